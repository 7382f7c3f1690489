// The chains of an exact Monte Carlo test (Besag and Clifford 1989). The kernel is reversible, so to run it
// backwards from the data is to run it forwards.
import { InputError } from '@finetti/core';
import { type Task, clamp } from '@finetti/core/internal';
import { type RngState, Stream } from '@finetti/dists/internal';
import { bindMover } from '../kernels/kernel.js';
import { type Counts, type Init, type Model, takeCounts, toModel } from '../kernels/model.js';
import { type ManifoldKernel, manifoldFamily } from '../manifold/kernel.js';
import { checkJacobian, lengthAt } from '../manifold/start.js';
import type { Point } from '../manifold/surface.js';
import { createPilot } from '../tuning/pilot.js';
import { type GammaSample, gammaHypothesis } from './gamma-family.js';
import { type Hypothesis, conditionalLaw, measureMisfit } from './hypothesis.js';

/** What is tested: plain data, and the user's own object as given. */
export type Subject =
  | { readonly type: 'custom'; readonly observed: Float64Array; readonly hypothesis: Hypothesis }
  | ({ readonly type: 'gamma' } & GammaSample);

function realize(subject: Subject): { hypothesis: Hypothesis; model: Model } {
  const { observed } = subject;
  const hypothesis = subject.type === 'gamma' ? gammaHypothesis(subject) : subject.hypothesis;
  const target = conditionalLaw(hypothesis, observed);
  const names: string[] = [];
  return { hypothesis, model: toModel({ target, init: observed, dimension: observed.length, names }) };
}

export interface Settings {
  readonly scale: number;
  readonly steps: number;
  /** False if the pilot had to start from the data. */
  readonly exact: boolean;
  readonly statistic: number;
}

export const MOST_STEPS = 5000;
// A simulated sample is twice this many relaxation times from the data.
const RELAXATIONS = 2;
const [FEWEST_STEPS, PILOT_STEPS] = [10, 2000];

function squaredDistance(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < x.length; j++) sum += (x[j] - y[j]) ** 2;
  return sum;
}

/** The steps that a chain takes to forget: the squared distance between chains over that of one step. */
function relaxationTime(kernel: ManifoldKernel, model: Model, rng: Stream): number {
  const mover = bindMover(kernel, model);
  const [a, b] = [mover.create(), mover.create()];
  const before = new Float64Array(model.dimension);
  for (const state of [a, b]) mover.load(state, model.drawStart(rng), true);
  let [apart, moved] = [0, 0];
  for (let t = -PILOT_STEPS; t < PILOT_STEPS; t++) {
    before.set(a.x);
    mover.step(a, rng);
    mover.step(b, rng);
    if (t < 0) continue;
    apart += squaredDistance(a.x, b.x);
    moved += squaredDistance(a.x, before);
  }
  return moved > 0 ? apart / moved : Infinity;
}

/** Starts that owe nothing to the data: of any size, and often positive. The gamma's logs need only the default. */
function anywhere({ type, observed }: Subject): Init | undefined {
  if (type === 'gamma') return undefined;
  return (rng) => {
    const [size, least] = [10 ** (3 * rng.normal()), rng.uniform() < 0.5 ? 0 : -1];
    return observed.map(() => size * (least + (1 - least) * rng.uniform()));
  };
}

/** Refuses data from which no chain can start. */
function checkObserved({ observed }: Subject, model: Model, scale: number): void {
  const mover = bindMover({ type: 'manifold', scale }, model);
  const point = mover.create() as Point;
  mover.load(point, observed, false);
  if (point.logDensity > -Infinity) return;
  throw new InputError(
    'the gradients of the sufficient statistics are zero, dependent or not finite at observed; drop any that is redundant, and check that the data are not all equal',
  );
}

/** The test is exact only if its kernel depends on the data through their sufficient statistic alone. */
export const settingsTask: Task<{ subject: Subject; scale?: number; steps?: number }, RngState, Settings> = {
  name: 'conditionalSettings',
  prepare: (given) => (stream) => {
    const { subject } = given;
    const { hypothesis, model: atData } = realize(subject);
    checkJacobian('jacobian', atData.surface!, subject.observed.slice());
    const statistic = measureMisfit(hypothesis, subject.observed);
    atData.target('conditionalTest').checkStart('observed', subject.observed);

    function choose(model: Model): Omit<Settings, 'exact'> {
      const rng = new Stream(stream);
      const open: ManifoldKernel = { type: 'manifold', scale: given.scale, cov: 1 };
      const kernel = manifoldFamily.tune!(open, createPilot(model, open, rng));
      const steps =
        given.steps ??
        clamp(Math.ceil(RELAXATIONS * relaxationTime(kernel, model, rng)), FEWEST_STEPS, MOST_STEPS);
      checkObserved(subject, atData, kernel.scale!);
      return { scale: kernel.scale!, steps, statistic };
    }

    try {
      return { ...choose(toModel({ ...atData.problem, init: anywhere(subject) })), exact: true };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      checkObserved(subject, atData, given.scale ?? lengthAt(subject.observed));
      return { ...choose(atData), exact: false };
    }
  },
};

/** `count` samples, each `steps` from `start`, or in a chain each that far from the last. */
export interface Leg {
  readonly start: Float64Array;
  readonly count: number;
  readonly chained: boolean;
  readonly stream: RngState;
}

export interface Simulated {
  readonly statistics: Float64Array;
  readonly end: Float64Array;
  readonly counts: Counts;
}

export const simulationTask: Task<{ subject: Subject; scale: number; steps: number }, Leg, Simulated> = {
  name: 'conditionalSamples',
  prepare({ subject, scale, steps }) {
    const { hypothesis, model } = realize(subject);
    const mover = bindMover({ type: 'manifold', scale }, model);
    const state = mover.create();
    return ({ start, count, chained, stream }, report) => {
      const rng = new Stream(stream);
      const statistics = new Float64Array(count);
      state.x.set(start);
      for (let k = 0; k < count; k++) {
        if (k === 0 || !chained) mover.load(state, start, false);
        for (let t = 0; t < steps; t++) mover.step(state, rng);
        statistics[k] = measureMisfit(hypothesis, state.x);
        report((k + 1) / count);
      }
      return { statistics, end: state.x.slice(), counts: takeCounts(model) };
    };
  },
};
