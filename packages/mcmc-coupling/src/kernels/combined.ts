// Mixtures and cycles of coupled kernels are coupled kernels, as both chains make the same choice.
import { InputError } from '@finetti/core';
import { checkNumber, checkOptions, describeValue, toVector } from '@finetti/core/internal';
import { type Stream, sampleCategorical } from '@finetti/dists/internal';
import type { Pilot } from '../tuning/pilot.js';
import { type Kernel, bindMover, tuneKernel } from './kernel.js';
import type { Model } from './model.js';
import { type Family, type Mover, type State, isSame } from './mover.js';

export interface MixtureKernel {
  readonly type: 'mixture';
  readonly kernels: readonly Kernel[];
  readonly weights?: ArrayLike<number>;
}

export interface CycleKernel {
  readonly type: 'cycle';
  readonly kernels: readonly Kernel[];
}

/** Each step is one of the kernels, chosen in proportion to `weights`, which are equal by default. */
export function mixtureKernel(
  kernels: readonly Kernel[],
  options: { weights?: ArrayLike<number> } = {},
): MixtureKernel {
  checkOptions('mixtureKernel', options, ['weights']);
  return { type: 'mixture', kernels, ...options };
}

/** Each step is all the kernels in turn. */
export function cycleKernel(kernels: readonly Kernel[]): CycleKernel {
  return { type: 'cycle', kernels };
}

/** A state for each kernel. One that lags behind x is loaded again when its turn comes. */
interface Combined extends State {
  readonly parts: State[];
}

function combine(
  movers: readonly Mover[],
  dimension: number,
): Pick<Mover<Combined>, 'create' | 'load'> & {
  stepWith(k: number, state: Combined, rng: Stream): void;
  coupleWith(k: number, a: Combined, b: Combined, rng: Stream): void;
} {
  const current = (k: number, { x, parts }: Combined): State => {
    if (!isSame(x, parts[k].x)) movers[k].load(parts[k], x, false);
    return parts[k];
  };
  const stepWith = (k: number, state: Combined, rng: Stream): void => {
    movers[k].step(current(k, state), rng);
    state.x.set(state.parts[k].x);
  };
  return {
    create: () => ({ x: new Float64Array(dimension), parts: movers.map((mover) => mover.create()) }),
    load(state, x, start) {
      state.x.set(x);
      for (let k = 0; k < movers.length; k++) {
        movers[k].load(state.parts[k], state.x, start);
        state.x.set(state.parts[k].x);
      }
    },
    stepWith,
    coupleWith(k, a, b, rng) {
      if (isSame(a.x, b.x)) {
        stepWith(k, a, rng);
        b.x.set(a.x);
        return;
      }
      movers[k].coupledStep(current(k, a), current(k, b), rng);
      a.x.set(a.parts[k].x);
      b.x.set(b.parts[k].x);
    },
  };
}

/** @param chances - They sum to 1. */
export function mixMovers(
  movers: readonly Mover[],
  chances: Float64Array,
  dimension: number,
): Mover<Combined> {
  const { create, load, stepWith, coupleWith } = combine(movers, dimension);
  return {
    cost: movers.reduce((sum, mover, k) => sum + chances[k] * mover.cost, 0),
    create,
    load,
    step: (state, rng) => stepWith(sampleCategorical(chances, rng), state, rng),
    coupledStep: (a, b, rng) => coupleWith(sampleCategorical(chances, rng), a, b, rng),
  };
}

function bindAll({ kernels }: MixtureKernel | CycleKernel, model: Model): Mover[] {
  if (Array.isArray(kernels) && kernels.length > 0) return kernels.map((kernel) => bindMover(kernel, model));
  throw new InputError(`kernels must be an array of at least one kernel, got ${describeValue(kernels)}`);
}

function tuneAll<K extends MixtureKernel | CycleKernel>(whole: K, pilot: Pilot): K {
  return { ...whole, kernels: whole.kernels.map((kernel) => tuneKernel(kernel, pilot)) };
}

export const mixtureFamily: Family<MixtureKernel> = {
  bind(kernel, model) {
    const movers = bindAll(kernel, model);
    const weights = toVector('weights', kernel.weights ?? movers.map(() => 1), {
      min: 0,
      length: movers.length,
    });
    const total = weights.reduce((sum, weight) => sum + weight);
    checkNumber('the sum of weights', total, { above: 0 });
    const chances = weights.map((weight) => weight / total);
    return mixMovers(movers, chances, model.dimension);
  },
  tune: tuneAll,
};

export const cycleFamily: Family<CycleKernel> = {
  bind(kernel, model): Mover<Combined> {
    const movers = bindAll(kernel, model);
    const { create, load, stepWith, coupleWith } = combine(movers, model.dimension);
    return {
      cost: movers.reduce((sum, mover) => sum + mover.cost, 0),
      create,
      load,
      step(state, rng) {
        for (let k = 0; k < movers.length; k++) stepWith(k, state, rng);
      },
      coupledStep(a, b, rng) {
        for (let k = 0; k < movers.length; k++) coupleWith(k, a, b, rng);
      },
    };
  },
  tune: tuneAll,
};
