// Tallis (1961), with two-sided limits as in Manjunath and Wilhelm (2021): the moments of a box from the densities
// on its faces and edges.
import { standardLogPdf } from '@finetti/dists/internal';
import type { Box } from '../box/box.js';
import { logSmallBox } from '../quadrature/small-box.js';
import type { Moments } from './moments.js';
import { sliceAlong } from './slice.js';

// The probabilities are right to 1e-15, so this leaves nine digits at worst.
const MOST_AMPLIFICATION = 1e6;
// A face this many sds away adds nothing to a box that is likely enough for the formulas.
const REMOTE = 10;

/** Visits each face across coordinate k: its distance in sds, its sign, its log density and its box. */
function forFaces(
  box: Box,
  k: number,
  visit: (z: number, sign: number, logPdf: number, face: Box) => void,
): void {
  const { sd, at } = sliceAlong(box, k);
  for (let sign = 1; sign >= -1; sign -= 2) {
    const z = ((sign > 0 ? box.lower : box.upper)[k] - box.mean[k]) / sd;
    if (Math.abs(z) < REMOTE) visit(z, sign, standardLogPdf(z) - Math.log(sd), at(z));
  }
}

/** For two or three dimensions. Undefined where the terms would cancel: in far tails and thin boxes. */
export function formulaMoments(box: Box): Moments | undefined {
  const d = box.mean.length;
  const s = box.cov.data;
  const logProbability = logSmallBox(box);
  const limit = MOST_AMPLIFICATION * Math.exp(logProbability);
  if (!(limit > 1)) return undefined;
  const ratio = (logPdf: number, face: Box): number =>
    Math.exp(logPdf + (face.mean.length > 0 ? logSmallBox(face) : 0) - logProbability);

  const [f, h] = [new Float64Array(d), new Float64Array(d * d)];
  let size = 1;
  for (let k = 0; k < d; k++) {
    const sd = Math.sqrt(s[k * (d + 1)]);
    forFaces(box, k, (z, sign, logPdf, face) => {
      const density = ratio(logPdf, face);
      f[k] += sign * density;
      h[k * (d + 1)] += (sign * z * density) / sd;
      size += density * sd * (1 + Math.abs(z) + density * sd);
      for (let q = k + 1; q < d; q++) {
        forFaces(face, q - 1, (_, side, logNext, edge) => {
          const corner = ratio(logPdf + logNext, edge);
          h[q * d + k] = h[k * d + q] += sign * side * corner;
          size += corner * sd * Math.sqrt(s[q * (d + 1)]);
        });
      }
    });
    for (let q = 0; q < d; q++) if (q !== k) h[k * (d + 1)] -= (s[k * d + q] * h[k * d + q]) / (sd * sd);
  }

  const [mean, data] = [box.mean.slice(), s.slice()];
  for (let i = 0; i < d; i++) {
    for (let k = 0; k < d; k++) mean[i] += s[i * d + k] * f[k];
    for (let j = 0; j <= i; j++) {
      for (let k = 0; k < d; k++)
        for (let q = 0; q < d; q++)
          data[i * d + j] += s[i * d + k] * (h[k * d + q] - f[k] * f[q]) * s[q * d + j];
      data[j * d + i] = data[i * d + j];
    }
    if (!(size < (limit * data[i * (d + 1)]) / s[i * (d + 1)])) return undefined;
  }
  return { logProbability, mean, cov: { rows: d, columns: d, data } };
}
