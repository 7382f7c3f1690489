import { InputError, type Matrix } from '@finetti/core';
import { toVector } from '@finetti/core/internal';
import { describeCall, seal } from '../distributions/define.js';
import { checkParameters } from '../distributions/parameters.js';
import { sampleDirichlet } from '../random/dirichlet.js';
import { logRatio } from '../special/log-space.js';
import type { MultivariateDistribution } from './elliptical.js';
import { exactSum, logMultinomialTerm, rowDensities, rowSampler, shareCovariance } from './shares.js';

/** How far from 1 the sum of a point may be. */
const SLACK = 1e-8;

/**
 * The Dirichlet distribution of proportions that sum to 1, with density proportional to Π xⱼ^(concentrationⱼ − 1).
 *
 * @example
 * dirichlet({ concentration: [2, 1, 1] }).pdf([0.5, 0.25, 0.25]); // 3
 */
export function dirichlet(parameters: { concentration: ArrayLike<number> }): MultivariateDistribution {
  checkParameters('dirichlet', parameters, ['concentration'], { 'alpha shape': 'concentration' });
  const concentration = toVector('concentration', parameters.concentration, { above: 0 });
  const dimension = concentration.length;
  if (dimension < 2) throw new InputError(`concentration must have at least 2 elements, got ${dimension}`);
  const [total] = exactSum(concentration);
  if (!(total <= 1e300)) throw new InputError('concentration must sum to at most 1e300');

  function logPdfAt(x: Float64Array): number {
    const [sum] = exactSum(x);
    if (
      !(Math.abs(sum - 1) <= SLACK) ||
      x.some((share, j) => share < 0 || (share === 0 && concentration[j] > 1))
    ) {
      return -Infinity;
    }
    if (x.some((share, j) => share === 0 && concentration[j] < 1)) return Infinity;
    // What is left at 0 has a concentration of 1. It counts as 0, and takes a factor from Γ(total) instead.
    const counts = concentration.map((a, j) => (x[j] === 0 ? 0 : a));
    let [rest] = exactSum(counts);
    let value = logMultinomialTerm(counts, x) - Math.log(rest);
    for (let j = 0; j < dimension; j++) {
      value += x[j] === 0 ? Math.log(rest++) : logRatio(concentration[j], x[j] / sum);
    }
    return value;
  }

  let cov: Matrix | undefined;
  return seal(
    {
      dimension,
      mean: concentration.map((a) => a / total),
      get cov(): Matrix {
        return (cov ??= shareCovariance(concentration, 1 / (total + 1)));
      },
      ...rowDensities(dimension, logPdfAt),
      sample: rowSampler(dimension, (rng, out) => sampleDirichlet(concentration, rng, out)),
    },
    () => describeCall('dirichlet', { concentration }),
  );
}
