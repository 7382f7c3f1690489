import { InputError } from '@finetti/core';
import {
  checkChoice,
  checkNumber,
  checkOptions,
  describeValue,
  isRecord,
  toVector,
} from '@finetti/core/internal';
import { type Kernel, toKernel } from '@finetti/linalg/internal';
import { type CustomInitial, isCustom } from '../recursion/initial.js';

/**
 * A model whose Bayesian updates are copula updates. A `mean` defaults to 0, and other numbers to 1.
 *
 * - `exponential`: the rate has a gamma prior.
 * - `normal`: the data has a known `sd`, and its mean is normal with the weight of `kappa` observations.
 * - `normalInverseGamma`: the same, but the precision has a gamma prior.
 * - `multinomial`: values 0, 1, … with a Dirichlet prior, which has a `concentration` for each.
 * - `gaussianProcess`: regression with noise of a known `sd`.
 */
export type ConjugateModel =
  | { type: 'exponential'; shape?: number; rate?: number }
  | { type: 'normal'; mean?: number; kappa?: number; sd?: number }
  | { type: 'normalInverseGamma'; mean?: number; kappa?: number; shape?: number; rate?: number }
  | { type: 'multinomial'; concentration: ArrayLike<number> }
  | { type: 'gaussianProcess'; kernel: Kernel; mean?: number; sd?: number };

/** A checked model, with its defaults filled in. */
export type ConjugateCopula = Required<ConjugateModel>;

/** Your own sequence of copulas. `u` is the cdf at a point, `v` that at the datum, and steps count from 1. */
export interface CustomCopula {
  /** The predictive before any data. */
  initial: CustomInitial;
  density(u: number, v: number, step: number): number;
  /** P(U ≤ u | V = v): the integral of the density over u. */
  cdf(u: number, v: number, step: number): number;
}

const NUMBERS = {
  exponential: ['shape', 'rate'],
  normal: ['mean', 'kappa', 'sd'],
  normalInverseGamma: ['mean', 'kappa', 'shape', 'rate'],
  gaussianProcess: ['mean', 'sd'],
} as const;
const TYPES = ['exponential', 'normal', 'normalInverseGamma', 'multinomial', 'gaussianProcess'] as const;

/**
 * The copulas that make `copulaUpdate` exactly Bayesian (Hahn, Martin and Walker 2018, section 2; Ghalebikesabi et al.
 * 2023, appendix A.2), as plain data.
 */
export function conjugateCopula(model: ConjugateModel): ConjugateCopula {
  if (!isRecord(model))
    throw new InputError(
      `conjugateCopula takes a model such as { type: 'normal' }, got ${describeValue(model)}`,
    );
  checkChoice('type', model.type, TYPES);
  if (model.type === 'multinomial') {
    checkOptions('conjugateCopula', model, ['type', 'concentration']);
    const concentration = Array.from(toVector('concentration', model.concentration, { above: 0 }));
    if (concentration.length === 0)
      throw new InputError('concentration is empty; it needs a number for each value');
    return { type: model.type, concentration };
  }
  const own = model.type === 'gaussianProcess' ? { kernel: toKernel(model.kernel) } : {};
  checkOptions('conjugateCopula', model, ['type', ...NUMBERS[model.type], ...Object.keys(own)] as never[]);
  const numbers = NUMBERS[model.type].map((name) => {
    const value: unknown = Reflect.get(model, name);
    return [
      name,
      name === 'mean' ? checkNumber(name, value ?? 0) : checkNumber(name, value ?? 1, { above: 0 }),
    ];
  });
  return { type: model.type, ...own, ...Object.fromEntries(numbers) };
}

export function isCustomCopula(copula: unknown): copula is CustomCopula {
  return isRecord(copula) && typeof copula.density === 'function' && typeof copula.cdf === 'function';
}

/** The checked option. A user's own comes back exactly as given. */
export function toCopula(copula: unknown): ConjugateCopula | CustomCopula {
  if (isRecord(copula) && 'type' in copula) return conjugateCopula(copula as ConjugateModel);
  if (isCustomCopula(copula) && isCustom(copula.initial)) return copula;
  throw new InputError(
    `copula must come from conjugateCopula, or be your own { initial, density, cdf }, got ${describeValue(copula)}`,
  );
}
