import type { CommonOptions } from '@finetti/core';
import {
  type Plan,
  checkAllocation,
  checkChoice,
  checkCount,
  checkNumber,
  checkOptions,
  clamp,
  defineJob,
  foldRound,
  mapRound,
  resolveSeed,
} from '@finetti/core/internal';
import { Stream } from '@finetti/dists/internal';
import { addCounts } from '../kernels/model.js';
import { type Hypothesis, checkHypothesis } from './hypothesis.js';
import { type ConditionalState, ConditionalTest } from './result.js';
import { type Leg, MOST_STEPS, type Subject, settingsTask, simulationTask } from './tasks.js';

export interface ConditionalOptions extends CommonOptions {
  /** Samples to compare with the data; 999 by default. The least p-value is 1/(simulations + 1). */
  simulations?: number;
  /** Of the walk, for each sample. Too few cost power, but not exactness. A pilot run finds them. */
  steps?: number;
  /** That of `manifoldKernel`. */
  scale?: number;
  /**
   * `'serial'`, the default, puts the data at a random place in one chain. `'parallel'` runs every sample from one
   * hub, which suits many threads, but its p-value also varies with the hub, however many samples there are.
   */
  method?: 'parallel' | 'serial';
}

export const CONDITIONAL_OPTIONS = ['simulations', 'steps', 'scale', 'method', 'seed', 'progress'] as const;

// Coordinates that a part moves.
const [PART_WORK, MOST_PARTS] = [2e5, 1000];
const FEWEST_MOVES = 2;

export function* runTest(subject: Subject, options: ConditionalOptions): Plan<ConditionalState> {
  const simulations = checkCount('simulations', options.simulations ?? 999);
  checkAllocation(`${simulations} simulations`, simulations, 'ask for fewer');
  const method = checkChoice('method', options.method ?? 'serial', ['parallel', 'serial']);
  if (options.steps !== undefined) checkCount('steps', options.steps);
  if (options.scale !== undefined) checkNumber('scale', options.scale, { above: 0 });
  const seed = resolveSeed(options.seed);
  const rng = Stream.fromSeed(seed);
  const [{ scale, steps, exact, statistic }] = yield* mapRound({
    task: settingsTask,
    shared: { subject, scale: options.scale, steps: options.steps },
    parts: [rng.split('pilot').save()],
    stage: 'tuning',
  });

  const round = { task: simulationTask, shared: { subject, scale, steps } };
  const leg = (start: Float64Array, count: number, key: string | number): Leg => ({
    start,
    count,
    chained: method === 'serial',
    stream: rng.split(key).save(),
  });
  let parts: Leg[];
  if (method === 'serial') {
    const before = Math.floor(rng.split('place').uniform() * (simulations + 1));
    parts = [before, simulations - before].map((count, k) => leg(subject.observed, count, k));
  } else {
    const [hub] = yield* mapRound({ ...round, parts: [leg(subject.observed, 1, 'hub')], stage: 'hub' });
    const wanted = clamp(Math.ceil((simulations * steps * hub.end.length) / PART_WORK), 1, MOST_PARTS);
    const size = Math.ceil(simulations / wanted);
    parts = Array.from({ length: Math.ceil(simulations / size) }, (_, k) =>
      leg(hub.end, Math.min(size, simulations - k * size), k),
    );
  }
  const [simulated, counts] = [new Float64Array(simulations), { proposed: 0, accepted: 0 }];
  let filled = 0;
  yield* foldRound({
    ...round,
    parts,
    stage: 'simulations',
    fold(result) {
      simulated.set(result.statistics, filled);
      filled += result.statistics.length;
      addCounts(counts, result.counts);
    },
  });

  const warnings: string[] = [];
  if (!exact) {
    warnings.push(
      'The walk had to be tuned from the data, so the p-value is only nearly exact; give scale and steps.',
    );
  }
  if (counts.accepted < FEWEST_MOVES * simulations) {
    warnings.push('The chains seldom moved, so the test has little power; raise steps, or lower scale.');
  } else if (options.steps === undefined && steps === MOST_STEPS) {
    warnings.push(
      `The walk forgets slowly, so ${steps} steps may leave the test short of power; raise steps.`,
    );
  }
  const acceptance = counts.accepted / counts.proposed;
  return {
    seed,
    warnings,
    statistic,
    simulated,
    diagnostics: { method, simulations, steps, scale, exact, acceptance, counts },
  };
}

function* plan(hypothesis: Hypothesis, options: ConditionalOptions): Plan<ConditionalTest> {
  checkOptions('conditionalTest', options, CONDITIONAL_OPTIONS);
  const observed = checkHypothesis(hypothesis);
  return new ConditionalTest(yield* runTest({ type: 'custom', observed, hypothesis }, options));
}

/**
 * An exact test that a sample comes from an exponential family, whatever its parameters. It ranks the data among
 * samples with the same sufficient statistic (Besag and Clifford 1989; Bortolato 2024, section 4.3.5).
 *
 * @example
 * const sum = (x: Float64Array, power: number) => x.reduce((total, value) => total + value ** power, 0);
 * // Is the largest value too large for a normal sample?
 * conditionalTest({ observed, sufficient: (x) => [sum(x, 1), sum(x, 2)], statistic: (x) => Math.max(...x) }).pValue;
 */
export const conditionalTest: (hypothesis: Hypothesis, options?: ConditionalOptions) => ConditionalTest =
  /* @__PURE__ */ defineJob({
    id: 'conditionalTest',
    module: '@finetti/mcmc-coupling',
    tasks: [settingsTask, simulationTask],
    plan,
  });
