import type { Rng } from '@finetti/dists';
import { OrderStatistics, createSlice, logRising, sliceStep } from '@finetti/dists/internal';
import { laplaceAtoms } from './atoms.js';
import { sampleRootGamma } from './triangle.js';
import { LOG_TWO_PI, type ParametricKernel } from './types.js';

function distance(values: Float64Array, location: number): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += Math.abs(values[i] - location);
  return sum;
}

/** In each column, the location is N(mean, variance) and the kernel's scale is inverse gamma. */
export function laplaceKernel(
  mean: Float64Array,
  variance: Float64Array,
  shape: number,
  scale: Float64Array,
  rows: number,
): ParametricKernel {
  const d = mean.length;
  const scratch = new Float64Array(rows);

  function gather(x: Float64Array, items: Int32Array, j: number): Float64Array {
    for (let i = 0; i < items.length; i++) scratch[i] = x[items[i] * d + j];
    return scratch.subarray(0, items.length);
  }

  /** Of the location, with the scale integrated out, less the terms that do not depend on it. */
  const logPosterior = (values: Float64Array, j: number, location: number): number =>
    -((location - mean[j]) ** 2) / (2 * variance[j]) -
    (shape + values.length) * Math.log(scale[j] + distance(values, location));

  /** Sets column j of the atom to the location, and a scale drawn given that. */
  function settle(atom: Float64Array, values: Float64Array, j: number, location: number, rng: Rng): void {
    const rate = sampleRootGamma(shape + values.length, rng) ** 2 / (scale[j] + distance(values, location));
    atom[0] = (j > 0 ? atom[0] : 0) + Math.log(rate / 2);
    atom[1 + j] = location;
    atom[1 + d + j] = rate;
  }

  const none = new Float64Array(0);
  return {
    conjugate: false,
    ...laplaceAtoms(d),
    samplePrior(_, rng, atom = new Float64Array(1 + 2 * d)) {
      for (let j = 0; j < d; j++) settle(atom, none, j, mean[j] + Math.sqrt(variance[j]) * rng.normal(), rng);
      return atom;
    },
    update(atom, x, items, _, rng) {
      for (let j = 0; j < d; j++) {
        const values = gather(x, items, j);
        const n = values.length;
        const average = values.reduce((a, b) => a + b) / n;
        const slice = createSlice({ width: (3 * (scale[j] + distance(values, average))) / n ** 1.5 });
        const location = sliceStep(slice, atom[1 + j], (at) => logPosterior(values, j, at), rng, 0);
        settle(atom, values, j, location, rng);
      }
    },
    logWeight(atom, x, items, _, rng) {
      const n = items.length;
      let log = d * (logRising(shape, n) - n * Math.LN2);
      for (let j = 0; j < d; j++) {
        // The proposal is a Student-t on 2 degrees of freedom, about the median.
        const values = gather(x, items, j);
        const median = new OrderStatistics(values).quantile(0.5);
        const width = (scale[j] + distance(values, median)) / ((shape + n - 1) * Math.sqrt(n));
        if (rng) settle(atom, values, j, median + (width * rng.normal()) / Math.sqrt(rng.exponential()), rng);
        const logProposal = -1.5 * Math.log(2 + ((atom[1 + j] - median) / width) ** 2) - Math.log(width);
        log += logPosterior(values, j, atom[1 + j]) - logProposal;
        log += shape * Math.log(scale[j]) - (LOG_TWO_PI + Math.log(variance[j])) / 2;
      }
      return log;
    },
  };
}
