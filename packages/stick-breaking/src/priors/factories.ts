import { InputError } from '@finetti/core';
import {
  checkChoice,
  checkCount,
  checkNumber,
  checkOptions,
  describeValue,
  isRecord,
} from '@finetti/core/internal';
import type * as T from './types.js';

/** The parameters of a prior, of which those in `Needed` have no default. */
type Given<P, Needed extends keyof P = never> = Partial<Omit<P, 'type'>> & Pick<P, Needed>;

function toConcentration(value: unknown = 1, above: number = 0): T.Concentration {
  if (!isRecord(value)) return checkNumber('concentration', value, { above });
  const type = checkChoice('concentration.type', value.type, ['gamma']);
  checkOptions('concentration', value, ['type', 'shape', 'rate']);
  return {
    type,
    shape: checkNumber('concentration.shape', value.shape, { above: 0 }),
    rate: checkNumber('concentration.rate', value.rate, { above: 0 }),
  };
}

function toDiscount(value: unknown): T.Discount {
  if (!isRecord(value)) return checkNumber('discount', value, { min: 0, below: 1 });
  const type = checkChoice('discount.type', value.type, ['beta']);
  checkOptions('discount', value, ['type', 'a', 'b']);
  return {
    type,
    a: checkNumber('discount.a', value.a, { above: 0 }),
    b: checkNumber('discount.b', value.b, { above: 0 }),
  };
}

function stickParameters(given: Given<T.PitmanYor>, usual: number): Omit<T.PitmanYor, 'type'> {
  const { concentration, discount: asked = usual } = given;
  const discount = toDiscount(asked);
  // A random discount is positive, but comes as near to 0 as one likes.
  if (typeof discount !== 'number' && concentration === 0) return { concentration, discount };
  const least = typeof discount === 'number' ? -discount : 0;
  return { concentration: toConcentration(concentration, least), discount };
}

function nggParameters({ concentration, discount = 0.5, tilt = 1 }: Given<T.Ngg>): Omit<T.Ngg, 'type'> {
  if (discount === 0 && tilt === 0) throw new InputError('discount and tilt cannot both be 0; raise either');
  return {
    concentration: toConcentration(concentration),
    discount: toDiscount(discount),
    tilt: checkNumber('tilt', tilt, { min: 0 }),
  };
}

/** The Dirichlet process, whose clusters grow in number like concentration × log n. The default is 1. */
export function dirichletProcess(parameters: Given<T.DirichletProcess> = {}): T.DirichletProcess {
  checkOptions('dirichletProcess', parameters, ['concentration']);
  return { type: 'dirichletProcess', concentration: toConcentration(parameters.concentration) };
}

/**
 * The Pitman-Yor process, whose clusters grow in number like n^discount.
 *
 * @param parameters.concentration - Above −discount; 1 by default.
 * @param parameters.discount - From 0 to below 1; 0.25 by default.
 */
export function pitmanYor(parameters: Given<T.PitmanYor> = {}): T.PitmanYor {
  checkOptions('pitmanYor', parameters, ['concentration', 'discount']);
  return { type: 'pitmanYor', ...stickParameters(parameters, 0.25) };
}

/** Pitman-Yor sticks, of which the last takes all that is left. By default, concentration 1 and discount 0. */
export function truncatedSticks(parameters: Given<T.TruncatedSticks, 'components'>): T.TruncatedSticks {
  checkOptions('truncatedSticks', parameters, ['components', 'concentration', 'discount']);
  const components = checkCount('components', parameters.components);
  return { type: 'truncatedSticks', ...stickParameters(parameters, 0), components };
}

/**
 * The normalised generalised gamma process, with Laplace exponent concentration·((tilt + u)^σ − tilt^σ)/σ for
 * discount σ. The defaults, 1, 0.5 and a tilt of 1, give the inverse Gaussian process; tilt 0 gives the stable.
 */
export function ngg(parameters: Given<T.Ngg> = {}): T.Ngg {
  checkOptions('ngg', parameters, ['concentration', 'discount', 'tilt']);
  return { type: 'ngg', ...nggParameters(parameters) };
}

/** Gnedin's (2010) finite but random number of components, which is 1 with probability `gamma`, 0.5 by default. */
export function gnedin(parameters: Given<T.Gnedin> = {}): T.Gnedin {
  checkOptions('gnedin', parameters, ['gamma']);
  const { gamma = 0.5 } = parameters;
  return { type: 'gnedin', gamma: checkNumber('gamma', gamma, { above: 0, below: 1 }) };
}

/**
 * Dirichlet process sticks, each of which with probability 1 − p shrinks what is left by `epsilon` (Zeng 2025).
 * By default p is 0.9, the concentration 1, and epsilon n^−(1.1 + ⌈concentration⌉) for n items.
 */
export function quasiBernoulli(parameters: Given<T.QuasiBernoulli> = {}): T.QuasiBernoulli {
  checkOptions('quasiBernoulli', parameters, ['p', 'concentration', 'epsilon']);
  const { p = 0.9, concentration, epsilon } = parameters;
  return {
    type: 'quasiBernoulli',
    p: checkNumber('p', p, { above: 0, max: 1 }),
    concentration: toConcentration(concentration),
    ...(epsilon !== undefined && { epsilon: checkNumber('epsilon', epsilon, { min: 0, max: 1 }) }),
  };
}

/** Symmetric Dirichlet weights, each with parameter concentration/components. */
export function dirichletMultinomial(
  parameters: Given<T.DirichletMultinomial, 'components'>,
): T.DirichletMultinomial {
  checkOptions('dirichletMultinomial', parameters, ['components', 'concentration']);
  const components = checkCount('components', parameters.components);
  return {
    type: 'dirichletMultinomial',
    concentration: toConcentration(parameters.concentration),
    components,
  };
}

/** Ratio-stable weights: the atoms of `pitmanYor`, thrown at random into `components` cells (Rigon 2020). */
export function pitmanYorMultinomial(
  parameters: Given<T.PitmanYorMultinomial, 'components'>,
): T.PitmanYorMultinomial {
  checkOptions('pitmanYorMultinomial', parameters, ['components', 'concentration', 'discount']);
  const components = checkCount('components', parameters.components);
  return { type: 'pitmanYorMultinomial', ...stickParameters(parameters, 0.25), components };
}

/** The atoms of `ngg`, thrown at random into `components` cells (Rigon 2020). */
export function nggMultinomial(parameters: Given<T.NggMultinomial, 'components'>): T.NggMultinomial {
  checkOptions('nggMultinomial', parameters, ['components', 'concentration', 'discount', 'tilt']);
  const components = checkCount('components', parameters.components);
  return { type: 'nggMultinomial', ...nggParameters(parameters), components };
}

/** Your own normalised infinitely divisible multinomial: jumps of mass concentration/components, over their sum. */
export function nidm(parameters: Given<T.Nidm, 'jumps'>): T.Nidm {
  checkOptions('nidm', parameters, ['jumps', 'components', 'concentration']);
  const { jumps, components, concentration } = parameters;
  for (const name of ['laplaceExponent', 'logCumulant', 'sample'] as const) {
    const value = jumps?.[name];
    if (typeof value === 'function' || (name === 'sample' && value === undefined)) continue;
    throw new InputError(`jumps.${name} must be a function, got ${describeValue(value)}`);
  }
  return {
    type: 'nidm',
    concentration: toConcentration(concentration),
    ...(components !== undefined && { components: checkCount('components', components) }),
    jumps,
  };
}

const FACTORIES = {
  dirichletProcess,
  pitmanYor,
  truncatedSticks,
  ngg,
  gnedin,
  quasiBernoulli,
  dirichletMultinomial,
  pitmanYorMultinomial,
  nggMultinomial,
  nidm,
};

/** A checked copy, with its defaults, of a prior that may have been written by hand or read from JSON. */
export function toPrior(value: unknown): T.DiscretePrior {
  if (!isRecord(value)) {
    throw new InputError(`prior must be one such as dirichletProcess(), got ${describeValue(value)}`);
  }
  const { type, ...parameters } = value;
  const types = Object.keys(FACTORIES) as T.DiscretePrior['type'][];
  return FACTORIES[checkChoice('prior.type', type, types)](parameters as never);
}

/** As `toPrior`, for an `owner` that cannot average over a hyperprior. */
export function toFixedPrior(owner: string, value: unknown): T.Fixed {
  const prior = toPrior(value);
  for (const name of ['concentration', 'discount']) {
    if (isRecord(Reflect.get(prior, name))) {
      throw new InputError(
        `${owner} needs a number for prior.${name}, but it has a hyperprior; give one value`,
      );
    }
  }
  return prior as T.Fixed;
}
