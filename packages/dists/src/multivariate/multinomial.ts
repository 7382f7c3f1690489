import { InputError, type Matrix } from '@finetti/core';
import { checkNumber, toVector } from '@finetti/core/internal';
import { describeCall, seal } from '../distributions/define.js';
import { checkParameters } from '../distributions/parameters.js';
import { sampleBinomial } from '../random/binomial.js';
import type { Rng } from '../random/rng.js';
import { log1pRatio } from '../special/log-space.js';
import type { Density, MultivariateDistribution } from './elliptical.js';
import {
  exactSum,
  logMultinomialTerm,
  otherSums,
  rowDensities,
  rowSampler,
  shareCovariance,
} from './shares.js';

/** The distribution of a vector of counts. `pdf` and `logPdf` are the mass. */
export interface DiscreteMultivariateDistribution extends MultivariateDistribution {
  readonly pmf: Density;
  readonly logPmf: Density;
}

/** Scales by a power of 2, which does not round, until the sum is near 1. */
function toWeights(probabilities: unknown): Float64Array {
  let weights = toVector('probabilities', probabilities, { min: 0 });
  const largest = weights.reduce((top, weight) => Math.max(top, weight), 0);
  if (largest === 0) throw new InputError('probabilities must have at least one element above 0');
  // The whole factor could overflow.
  const half = 2 ** -Math.trunc(Math.log2(largest) / 2);
  weights = weights.map((weight) => weight * half * half);
  const rest = 2 ** -Math.floor(Math.log2(exactSum(weights)[0]));
  return weights.map((weight) => weight * rest);
}

/**
 * The counts in each category after independent trials. The probabilities are divided by their sum, so weights will do.
 *
 * @example
 * multinomial({ trials: 4, probabilities: [0.25, 0.5, 0.25] }).pmf([1, 2, 1]); // 0.1875
 */
export function multinomial(parameters: {
  trials: number;
  probabilities: ArrayLike<number>;
}): DiscreteMultivariateDistribution {
  checkParameters('multinomial', parameters, ['trials', 'probabilities'], {
    'n size': 'trials',
    'p prob probs weights': 'probabilities',
  });
  const trials = checkNumber('trials', parameters.trials, {
    integer: true,
    min: 0,
    max: Number.MAX_SAFE_INTEGER,
  });
  const weights = toWeights(parameters.probabilities);
  const dimension = weights.length;
  const [total] = exactSum(weights);
  const probabilities = weights.map((weight) => weight / total);
  const others = otherSums(weights);
  const after = new Float64Array(dimension);
  for (let j = dimension - 1; j > 0; j--) after[j - 1] = after[j] + weights[j];

  const { pdf, logPdf } = rowDensities(dimension, (counts) => {
    if (!counts.every((k) => Number.isInteger(k) && k >= 0) || exactSum(counts)[0] !== trials)
      return -Infinity;
    if (trials === 0) return 0;
    // Only with every trial in one category can the mass be near 1, where its logarithm needs care.
    const only = counts.indexOf(trials);
    return only < 0
      ? logMultinomialTerm(counts, weights)
      : 0 - trials * log1pRatio(others[only], weights[only]);
  });

  function draw(rng: Rng, out: Float64Array): void {
    for (let j = 0, left = trials; j < dimension; left -= out[j++]) {
      const smaller = Math.min(weights[j], after[j]);
      const count = smaller > 0 ? sampleBinomial(left, smaller / (weights[j] + after[j]), rng) : 0;
      out[j] = weights[j] <= after[j] ? count : left - count;
    }
  }

  let cov: Matrix | undefined;
  return seal(
    {
      dimension,
      mean: probabilities.map((p) => trials * p),
      // Made on request, as there may be too many categories for a square matrix.
      get cov(): Matrix {
        return (cov ??= shareCovariance(weights, trials));
      },
      pdf,
      logPdf,
      pmf: pdf,
      logPmf: logPdf,
      sample: rowSampler(dimension, draw),
    },
    () => describeCall('multinomial', { trials, probabilities }),
  );
}
