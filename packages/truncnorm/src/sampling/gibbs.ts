import { diagonal } from '@finetti/core/internal';
import { type ChainTask, chainTask, drawTruncated, sampleChiSquare } from '@finetti/dists/internal';
import { dot, forwardSolve, inverseTranspose, rowGram } from '@finetti/linalg/internal';
import type { Tilting } from '../tilting/tilt.js';
import { standardBox } from './standard-box.js';

/** Draws each coordinate in turn from its truncated normal given the rest. */
export const gibbsTask: ChainTask<Tilting, Float64Array> = /* @__PURE__ */ chainTask({
  name: 'gibbs',
  prepare(tilting) {
    const { factor, lower, upper, start, restore } = standardBox(tilting);
    const d = lower.length;
    const precision = rowGram(inverseTranspose(factor));
    const sds = diagonal(precision).map((x) => 1 / Math.sqrt(x));
    const isCone = [...lower, ...upper].every((limit) => limit === 0 || !Number.isFinite(limit));
    return {
      init: start,
      step(x, rng) {
        for (let j = 0; j < d; j++) {
          const mean = x[j] - dot(precision.data, x, d, j * d) * sds[j] * sds[j];
          x[j] = drawTruncated(lower[j], upper[j], mean, sds[j], rng);
        }
        if (!isCone) return;
        // In a cone from the mean, the length of x is independent of its direction, and is the slowest to mix.
        const white = forwardSolve(factor, x.slice());
        const stretch = Math.sqrt(sampleChiSquare(d, rng) / dot(white, white));
        for (let j = 0; j < d; j++) x[j] *= stretch;
      },
      record: restore,
    };
  },
});
