// A normal form's density is the average of a normal density over the latent U. One weighted sample of U then
// serves all points, where the ratio of probabilities would take an integral for each.
import { Matrix } from '@finetti/core';
import { type MatrixData, runPlan, transpose } from '@finetti/core/internal';
import { LOG_ROOT_TWO_PI, Stream } from '@finetti/dists/internal';
import { logDetOfFactor, multiply, multiplyRows, transposeTimes } from '@finetti/linalg/internal';
import {
  type ImportanceTask,
  type Tilting,
  average,
  createWeigher,
  importanceTask,
  orderAndFactor,
  proposalCost,
  sampleImportance,
  tilt,
} from '@finetti/truncnorm/internal';
import type { Law } from './law.js';
import type { LogEstimate, Settings } from './probability.js';

// With fewer effective terms than this, a point is in a tail that the sample has not seen.
const LEAST_TERMS = 300;
const MOST_DOUBLES = 2 ** 23;
const MOST_STATES = 2 ** 18;

const centersTask: ImportanceTask<{ tilting: Tilting; map: MatrixData }> = /* @__PURE__ */ importanceTask(
  'centers',
  ({ tilting, map }) => {
    const weigh = createWeigher(tilting);
    return {
      dimension: map.columns,
      propose(lattice, first, count) {
        const points = new Matrix(count, map.columns);
        return { logWeights: weigh(lattice, first, count, points), states: multiplyRows(points, map) };
      },
    };
  },
);

/** Makes the log density of the spherical Z, which is undefined at a point where it would miss the tolerance. */
export function createMixture(law: Law, settings: Settings): (z: Float64Array) => LogEstimate | undefined {
  const { truncation } = law.form;
  const { gain, root } = law.given();
  const [d, m] = [gain.rows, gain.columns];
  const box = {
    mean: new Float64Array(m),
    cov: law.latent(),
    lower: truncation.map((x) => -x),
    upper: truncation.map(() => Infinity),
  };
  const ordering = orderAndFactor(box);
  if (!ordering) return () => undefined;
  const keep = Math.min(MOST_DOUBLES / d, MOST_STATES);
  const plan = sampleImportance(
    centersTask,
    { tilting: tilt(box, ordering), map: multiply(transpose(root), gain) },
    {
      rng: Stream.fromSeed(settings.seed).split('mixture'),
      cost: proposalCost(m) + m * d,
      tolerance: settings.tolerance / 3,
      maxSamples: Math.min(settings.maxSamples ?? Infinity, keep),
      keep,
    },
  );
  const { sample, ess } = runPlan(plan, settings.progress);
  if (!sample) return () => undefined;
  const { states, weights } = sample;
  const constant = logDetOfFactor(root) / 2 - d * LOG_ROOT_TWO_PI;
  const values = new Float64Array(states.rows);
  return (z) => {
    const white = transposeTimes(root, z, true);
    let nearest = Infinity;
    for (let i = 0, at = 0; i < values.length; i++) {
      let square = 0;
      for (let j = 0; j < d; j++) square += (white[j] - states.data[at++]) ** 2;
      values[i] = square;
      if (square < nearest) nearest = square;
    }
    let squares = 0;
    for (let i = 0; i < values.length; i++) {
      values[i] = Math.exp((nearest - values[i]) / 2);
      squares += (weights[i] * values[i]) ** 2;
    }
    const { value, error } = average(weights, values);
    // The error that independent points would have cannot be low by luck, so choosing by it biases nothing.
    const terms = value ** 2 / squares;
    const plain = Math.sqrt(values.reduce((sum, x, i) => sum + (weights[i] * (x - value)) ** 2, 0)) / value;
    if (!(terms > LEAST_TERMS && Math.max(plain, error / value) <= settings.tolerance)) return undefined;
    return {
      log: constant - nearest / 2 + Math.log(value),
      error: error / value,
      samples: values.length,
      ess,
    };
  };
}
