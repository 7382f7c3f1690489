import { InputError } from '@finetti/core';
import { checkChoice, describeValue, isRecord } from '@finetti/core/internal';
import { type ContourStep, contourFamily } from '../level-sets/contour.js';
import { type GraphKernel, graphFamily } from '../level-sets/graph.js';
import { type HopKernel, hopFamily } from '../level-sets/hop.js';
import { type ManifoldKernel, manifoldFamily } from '../manifold/kernel.js';
import type { Pilot } from '../tuning/pilot.js';
import { type CycleKernel, type MixtureKernel, cycleFamily, mixtureFamily } from './combined.js';
import { type CustomKernel, customFamily } from './custom.js';
import { type GibbsKernel, gibbsFamily } from './gibbs.js';
import { type HmcKernel, hmcFamily } from './hmc.js';
import { type LogisticKernel, logisticFamily } from './logistic.js';
import { type MalaKernel, malaFamily } from './mala.js';
import type { Model } from './model.js';
import type { Family, Mover } from './mover.js';
import { type RandomWalkKernel, randomWalkFamily } from './random-walk.js';

type BuiltIn =
  | RandomWalkKernel
  | MalaKernel
  | HmcKernel
  | GibbsKernel
  | LogisticKernel
  | ManifoldKernel
  | GraphKernel
  | ContourStep
  | HopKernel
  | MixtureKernel
  | CycleKernel;

/** A Markov kernel together with a coupling of it: a built-in one, as plain data, or your own. */
export type Kernel = BuiltIn | CustomKernel;

function isCustom(value: unknown): value is CustomKernel {
  return isRecord(value) && ('step' in value || 'coupledStep' in value);
}

export function isKernel(value: unknown): value is Kernel {
  return isCustom(value) || (isRecord(value) && typeof value.type === 'string' && !('logDensity' in value));
}

function familyOf(kernel: Kernel): Family<Kernel> {
  if (isCustom(kernel)) return customFamily;
  if (!isKernel(kernel)) {
    throw new InputError(
      `kernel must come from a factory such as randomWalkKernel(), or have step and coupledStep, got ${describeValue(kernel)}`,
    );
  }
  const families: { [K in BuiltIn as K['type']]: Family<K> } = {
    randomWalk: randomWalkFamily,
    mala: malaFamily,
    hmc: hmcFamily,
    gibbs: gibbsFamily,
    logistic: logisticFamily,
    manifold: manifoldFamily,
    graph: graphFamily,
    contour: contourFamily,
    hop: hopFamily,
    mixture: mixtureFamily,
    cycle: cycleFamily,
  };
  return families[checkChoice('kernel.type', kernel.type, Object.keys(families) as BuiltIn['type'][])];
}

export function bindMover(kernel: Kernel, model: Model): Mover {
  const family = familyOf(kernel);
  const type = isCustom(kernel) ? 'custom' : kernel.type;
  if (model.surface && !['manifold', 'mixture', 'cycle'].includes(type)) {
    throw new InputError(`a ${type} kernel would ignore the target's constraint; use manifoldKernel()`);
  }
  return family.bind(kernel, model);
}

export function tuneKernel(kernel: Kernel, pilot: Pilot): Kernel {
  return familyOf(kernel).tune?.(kernel, pilot) ?? kernel;
}
