import { dot } from '@finetti/linalg/internal';
import { expectWithinError } from '../../../../testing/close.js';
import type { ManifoldTarget, TargetFit } from '../index.js';

/** The uniform law on a sphere. */
export function sphere(dimension: number): ManifoldTarget {
  const slopes = new Float64Array(dimension);
  return {
    dimension,
    logDensity: () => 0,
    constraint: (x) => dot(x, x) - 1,
    jacobian(x) {
      for (let j = 0; j < dimension; j++) slopes[j] = 2 * x[j];
      return slopes;
    },
    measure: 'surface',
  };
}

/** Its curvature varies, so every term of the proposal's density matters. */
export const ellipse: ManifoldTarget = {
  dimension: 2,
  logDensity: (x) => x[0],
  gradient: () => [1, 0],
  constraint: (x) => x[0] ** 2 + 9 * x[1] ** 2 - 1,
  jacobian: (x) => [[2 * x[0], 18 * x[1]]],
  measure: 'conditional',
};

/** Three positive numbers with sum 6 and product 2. */
export const sumProduct = (measure: ManifoldTarget['measure']): ManifoldTarget => ({
  dimension: 3,
  logDensity: (x) => (x[0] > 0 && x[1] > 0 && x[2] > 0 ? 0 : -Infinity),
  constraint: (x) => [x[0] + x[1] + x[2] - 6, x[0] * x[1] * x[2] - 2],
  measure,
});

/** Neal's funnel: x₁ ~ N(0, 9) and x₀ | x₁ ~ N(0, exp x₁). */
export const funnel = {
  dimension: 2,
  logDensity: (x: Float64Array) => -(x[1] ** 2 / 9 + x[0] ** 2 * Math.exp(-x[1]) + x[1]) / 2,
  gradient: (x: Float64Array) => [-x[0] * Math.exp(-x[1]), (x[0] ** 2 * Math.exp(-x[1]) - 1) / 2 - x[1] / 9],
};

export const extremes = (x: Float64Array) => [Math.max(...x), x[0] ** 2, Math.min(...x)];

/** The means of `extremes` in the case 'manifold-sum-product', by quadrature. */
export const SUM_PRODUCT = {
  start: [4.56155281, 0.438447187, 1],
  conditional: [4.05762851, 6.61512031, 0.362712702],
  surface: [3.88238, 6.37306, 0.32568],
};

export function expectMeans(fit: TargetFit, f: (x: Float64Array) => number[], truth: number[]) {
  fit.draws
    .derive(f)
    .summary()
    .forEach((row, j) => expectWithinError(row.mean, truth[j], row.meanError!));
}
