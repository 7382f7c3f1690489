import { NumericalError } from '@finetti/core';
import { type Plan, type Task, mapRound } from '@finetti/core/internal';
import { type ClimbSettings, LEAST_TAIL, type Summit, climb } from './climb.js';
import { createLikelihood, layoutOf } from './likelihood.js';
import type { Problem } from './problem.js';
import { STEEP, type Start, momentStarts, startingPoint, steepStarts } from './starts.js';

export const DEFAULT_SETTINGS = { tolerance: 1e-10, maxIterations: 500 };

export const climbTask: Task<{ problem: Problem; settings: ClimbSettings }, Start, Summit> = {
  name: 'climb',
  prepare({ problem, settings }) {
    const likelihood = createLikelihood(problem);
    const { slant } = layoutOf(problem);
    return (start) => {
      const target = Math.abs(problem.shape ?? 0);
      let size = problem.shape === undefined ? start.slant : Math.min(target, STEEP);
      let summit = climb(problem, likelihood, startingPoint(problem, { ...start, slant: size }), settings);
      // A fixed slant that is steep is reached in stages, each close to the last.
      while (size < target && summit.outcome === 'converged') {
        summit.theta[slant] = Math.sign(summit.theta[slant]) * (size = Math.min(10 * size, target));
        summit = climb(problem, likelihood, summit.theta, settings);
      }
      return summit;
    };
  },
};

/** The best summit, and the problem that it solves: if no finite df does better, that of the skew-normal. */
export interface Optimum extends Summit {
  readonly problem: Problem;
  readonly starts: number;
}

export function* searchOptimum(
  problem: Problem,
  settings: Omit<ClimbSettings, 'rival'>,
  extra: readonly Start[] = [],
): Plan<Optimum> {
  const summits: Summit[] = [];
  let best: Summit | undefined;
  function* attempt(parts: readonly Start[]): Plan<void> {
    const shared = { problem, settings: { ...settings, rival: best?.value ?? -Infinity } };
    summits.push(...(yield* mapRound({ task: climbTask, shared, parts, stage: 'fitting' })));
    for (const summit of summits) {
      if (summit.outcome !== 'collapsed' && summit.value > (best?.value ?? -Infinity)) best = summit;
    }
  }
  const [first, ...others] = momentStarts(problem);
  yield* attempt([first]);
  yield* attempt([...others, ...steepStarts(problem), ...extra]);
  if (!best) {
    throw new NumericalError(
      'the scale shrinks to 0 around a few points that are fitted exactly, such as ties; fix df at a larger value',
    );
  }
  const optimum = { ...best, problem, starts: summits.length };
  if (problem.df !== undefined || best.theta[layoutOf(problem).tail] > LEAST_TAIL) return optimum;
  const normal = { ...problem, df: Infinity };
  const limit = climb(normal, createLikelihood(normal), best.theta, { ...settings, rival: -Infinity });
  return {
    ...limit,
    iterations: best.iterations + limit.iterations,
    problem: normal,
    starts: summits.length,
  };
}
