import { type Interval, fall, logMass, moments, standardLogPdf, toInterval } from '@finetti/dists/internal';
import type { Box } from '../box/box.js';
import { crossings } from '../quadrature/log-integral.js';
import { formulaMoments } from './formulas.js';
import { type Moments, place } from './moments.js';
import { DROP, integrateMoments } from './panels.js';
import { sliceAlong } from './slice.js';

/** The most dependent coordinates whose moments are found without sampling. */
export const MOST_SMALL = 3;
// The formulas never pass their own check on a box with a margin less likely than this.
const LEAST_LOG_MASS = -9;

function marginOf({ mean, cov, lower, upper }: Box, i: number): Interval {
  return toInterval(lower[i], upper[i], mean[i], Math.sqrt(cov.data[i * (cov.rows + 1)]));
}

function univariate(box: Box): Moments {
  const margin = marginOf(box, 0);
  const { area, offset, variance } = moments(margin);
  const [mean, data] = [new Float64Array(1), new Float64Array(1)];
  mean[0] = margin.mode + Math.sqrt(box.cov.data[0]) * offset;
  data[0] = box.cov.data[0] * variance;
  const logProbability =
    margin.distance === 0 ? logMass(margin) : Math.log(area) + standardLogPdf(margin.distance);
  return { logProbability, mean, cov: { rows: 1, columns: 1, data } };
}

/** Integrates the moments of the rest over coordinate k. All terms are positive, in any tail. */
function byConditioning(box: Box, margin: Interval, k: number): Moments {
  const d = box.mean.length;
  const { mode, distance, low, high } = margin;
  const { rest, sd, slopes, cov, at } = sliceAlong(box, k);
  const integrand = (t: number, logWeight: number): Moments => {
    const given = smallMoments(at(distance, t));
    const all = {
      logProbability: given.logProbability - fall(distance, t) + logWeight,
      mean: new Float64Array(d),
      cov: { rows: d, columns: d, data: new Float64Array(d * d) },
    };
    place(given, rest, all);
    all.mean[k] = sd * t;
    return all;
  };
  // No probability exceeds 1, so beyond this reach the normal's own fall makes the integrand negligible.
  const depth = DROP - integrand(0, 0).logProbability;
  const reach = (2 * depth) / (Math.abs(distance) + Math.hypot(distance, Math.sqrt(2 * depth)));
  const origin = at(distance);
  const edges = rest.flatMap((_, a) =>
    crossings([origin.lower[a], origin.upper[a]], origin.mean[a], slopes[a], Math.sqrt(cov.data[a * d])),
  );
  const total = integrateMoments(integrand, Math.max(low, -reach), Math.min(high, reach), edges);
  total.mean[k] += mode;
  return { ...total, logProbability: total.logProbability + standardLogPdf(distance) };
}

/** The moments of a normal on a box of one to three dimensions and full rank, to about nine digits. */
export function smallMoments(box: Box): Moments {
  if (box.mean.length === 1) return univariate(box);
  const margins: Interval[] = [];
  for (let i = 0; i < box.mean.length; i++) margins.push(marginOf(box, i));
  const masses = margins.map(logMass);
  const k = masses.indexOf(Math.min(...masses));
  return (masses[k] > LEAST_LOG_MASS && formulaMoments(box)) || byConditioning(box, margins[k], k);
}
