import type { Rng } from '@finetti/dists';
import { type CustomKernel, discreteCoupling, gibbsKernel } from '../index.js';

/** Independent normals with mean 0. */
export function normals(sds: number[]) {
  const slopes = new Float64Array(sds.length);
  return {
    dimension: sds.length,
    logDensity(x: Float64Array) {
      let sum = 0;
      for (let i = 0; i < x.length; i++) sum += (x[i] / sds[i]) ** 2;
      return -sum / 2;
    },
    gradient(x: Float64Array) {
      for (let i = 0; i < x.length; i++) slopes[i] = -x[i] / sds[i] ** 2;
      return slopes;
    },
  };
}

export const withoutGradient = <T extends object>(target: T) => ({ ...target, gradient: undefined });

/** x₀ ~ N(1, 1/2) and x₁ | x₀ ~ N(x₀², 1/20), so the means are 1 and 1.5. */
export const banana = {
  dimension: 2,
  logDensity: (x: Float64Array) => -((1 - x[0]) ** 2) - 10 * (x[1] - x[0] ** 2) ** 2,
  gradient: (x: Float64Array) => [2 * (1 - x[0]) + 40 * x[0] * (x[1] - x[0] ** 2), -20 * (x[1] - x[0] ** 2)],
};

/** The logs of Gamma(2) and Gamma(5) variables. The means of their exponentials are 2 and 5. */
export const logGammas = {
  dimension: 2,
  logDensity: (x: Float64Array) => 2 * x[0] - Math.exp(x[0]) + 5 * x[1] - Math.exp(x[1]),
  gradient: (x: Float64Array) => [2 - Math.exp(x[0]), 5 - Math.exp(x[1])],
};

// Gaver and O'Muircheartaigh (1987).
const failures = [5, 1, 5, 14, 3, 19, 1, 1, 4, 22];
const times = [94.3, 15.7, 62.9, 126, 5.24, 31.4, 1.05, 1.05, 2.1, 10.5];

/** Ten failure rates, and then their rate parameter. */
export const pump = gibbsKernel([
  {
    indices: failures.map((_, i) => i),
    family: 'gamma',
    shape: failures.map((count) => 1.802 + count),
    rate: (x, i) => x[10] + times[i],
  },
  {
    indices: [10],
    family: 'gamma',
    shape: 0.01 + 18.02,
    rate: (x) => x.reduce((sum, v) => sum + v, 1) - x[10],
  },
]);

export const TRANSITION = [
  [0.8, 0.15, 0.05, 0],
  [0.2, 0.6, 0.15, 0.05],
  [0, 0.1, 0.7, 0.2],
  [0.05, 0, 0.15, 0.8],
];

function nextState(x: Float64Array, rng: Rng) {
  let u = rng.uniform();
  return [TRANSITION[x[0]].findIndex((p) => (u -= p) < 1e-15)];
}

export const finiteChain: CustomKernel = {
  step: nextState,
  coupledStep(x, y, rng) {
    const pair = discreteCoupling(TRANSITION[x[0]], TRANSITION[y[0]], rng);
    return { x: [pair.x], y: [pair.y], met: pair.met };
  },
};
