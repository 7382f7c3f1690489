import { copyOf, diagonal, transpose } from '@finetti/core/internal';
import { type ChainTask, drawTruncated, sampleChiSquare } from '@finetti/dists/internal';
import {
  addScaled,
  backSolveRows,
  dot,
  forwardSolve,
  inverseTranspose,
  rowGram,
} from '@finetti/linalg/internal';
import type { Tilting } from '../tilting/tilt.js';
import { type Move, boxChain, roomAlong } from './chain.js';
import type { StandardBox } from './standard-box.js';

/** Draws each coordinate in turn from its truncated normal given the rest. */
export function createSweep(box: StandardBox): Move {
  const { factor, loadings, lower, upper } = box;
  const { rows: m, columns: d } = loadings;
  const precision = rowGram(inverseTranspose(factor));
  const sds = diagonal(precision).map((x) => 1 / Math.sqrt(x));
  // Row j is how the whole point moves with coordinate j.
  const slopes = m > d ? transpose(backSolveRows(factor, copyOf(loadings))).data : undefined;
  const isCone = [...lower, ...upper].every((limit) => limit === 0 || !Number.isFinite(limit));
  return (x, spread, rng) => {
    for (let j = 0; j < d; j++) {
      const before = x[j];
      const mean = before - dot(precision.data, x, d, j * d) * sds[j] * sds[j];
      if (!slopes) {
        x[j] = drawTruncated(lower[j], upper[j], mean, spread * sds[j], rng);
        continue;
      }
      const [from, to] = roomAlong(box, x, slopes, j * m, d);
      const [low, high] = [Math.max(lower[j], before + from), Math.min(upper[j], before + to)];
      if (low < high) x[j] = drawTruncated(low, high, mean, spread * sds[j], rng);
      addScaled(x, x[j] - before, slopes, m - d, d, j * m + d);
    }
    if (isCone) {
      // In a cone from the mean, the length of x is independent of its direction, and is the slowest to mix.
      const white = forwardSolve(factor, x.slice(0, d));
      const stretch = spread * Math.sqrt(sampleChiSquare(d, rng) / dot(white, white));
      for (let j = 0; j < m; j++) x[j] *= stretch;
    }
    // Scaling would otherwise let the rounding of the further rows grow.
    if (slopes) x.set(box.extend(x.subarray(0, d)));
  };
}

export const gibbsTask: ChainTask<Tilting, Float64Array> = /* @__PURE__ */ boxChain('gibbs', createSweep);
