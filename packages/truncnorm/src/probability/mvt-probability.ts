import { type Plan, defineJob } from '@finetti/core/internal';
import type { StudentBox } from '../box/box.js';
import { type PreparedBox, toGeneralProblem } from '../box/prepared.js';
import { type MvnProbabilityOptions, PROBABILITY_TASKS, findProbability } from './mvn-probability.js';
import { MvtProbability } from './result.js';

export interface MvtProbabilityOptions extends Omit<MvnProbabilityOptions, 'method' | 'approximation'> {
  /** `'auto'` uses quadrature in one and two dimensions, and in three unless the probability is small. */
  method?: 'auto' | 'tilting';
}

/** `mvtProbability`, for another job to `yield*`. That job lists `PROBABILITY_TASKS`. */
export function* planMvtProbability(
  box: StudentBox | PreparedBox,
  options: MvtProbabilityOptions,
): Plan<MvtProbability> {
  const problem = toGeneralProblem('mvtProbability', box, 'student');
  return new MvtProbability(yield* findProbability('mvtProbability', problem, options));
}

/**
 * The probability that a multivariate Student-t falls in a box, or meets linear constraints, with its error. It is
 * `mvnProbability` with a tilt for the radius too (Botev and L'Ecuyer 2015), and holds for any `df` and in any tail.
 *
 * @throws InputError if `scale` is indefinite, or a lower limit is above its upper one.
 * @example
 * mvtProbability({ scale: [[1, 0.5], [0.5, 1]], df: 4, lower: -2, upper: 2 }).probability;
 */
export const mvtProbability: (
  box: StudentBox | PreparedBox,
  options?: MvtProbabilityOptions,
) => MvtProbability = /* @__PURE__ */ defineJob({
  id: 'mvtProbability',
  module: '@finetti/truncnorm',
  tasks: PROBABILITY_TASKS,
  plan: planMvtProbability,
});
