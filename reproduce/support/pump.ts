// Failures of ten pumps at a power plant, and thousands of hours run (Gaver and O'Muircheartaigh 1987).
// failuresᵢ ~ Poisson(λᵢ·hoursᵢ), λᵢ ~ Gamma(SHAPE, β) and β ~ Gamma(PRIOR_SHAPE, 1).
import { type GibbsKernel, gibbsKernel } from '@finetti/mcmc-coupling';

export const FAILURES = [5, 1, 5, 14, 3, 19, 1, 1, 4, 22];
export const HOURS = [94.3, 15.7, 62.9, 126, 5.24, 31.4, 1.05, 1.05, 2.1, 10.5];
export const SHAPE = 1.802;
export const PRIOR_SHAPE = 0.01;

/** The state is the ten λ and then β. */
export const PUMP: GibbsKernel = gibbsKernel([
  {
    indices: FAILURES.map((_, i) => i),
    family: 'gamma',
    shape: FAILURES.map((count) => SHAPE + count),
    rate: (x, i) => x[10] + HOURS[i],
  },
  {
    indices: [10],
    family: 'gamma',
    shape: PRIOR_SHAPE + 10 * SHAPE,
    rate(x) {
      let sum = 1;
      for (let i = 0; i < 10; i++) sum += x[i];
      return sum;
    },
  },
]);

/** The start and the lengths that Jacob, O'Leary and Atchadé (2020) use: k = 7 and m = 70. */
export const PUMP_RUN = { init: new Float64Array(11).fill(1), lag: 1, warmup: 7, draws: 64 };
