import { InputError } from '@finetti/core';
import {
  broadcast,
  checkChoice,
  checkNumber,
  checkOptions,
  describeValue,
  isRecord,
  toIndices,
} from '@finetti/core/internal';
import { type Stream, checkCallback, gammaSampler } from '@finetti/dists/internal';
import { type ScalarLaw, type VectorLaw, scalarLaw, vectorLaw } from '../couplings/laws.js';
import { type Law, partnerOf } from '../couplings/rejection.js';
import { Conditional, type FamilyName, PARAMETERS } from './conditionals.js';
import { type Family, uncached } from './mover.js';

/** A number, one for each coordinate of the block, or a function of the state and the place i in the block. */
export type GibbsParameter = number | ArrayLike<number> | ((x: Float64Array, i: number) => number);

type NamedBlock = {
  [F in FamilyName]: { family: F } & Record<(typeof PARAMETERS)[F][number], GibbsParameter>;
}[FamilyName];

/**
 * The full conditionals of some coordinates: a `family` with its parameters, which is quickest; any `law` of one
 * coordinate; or the `jointLaw` of them all. The functions must not change x.
 */
export type GibbsBlock = { indices: ArrayLike<number> } & (
  NamedBlock | { law(x: Float64Array, i: number): ScalarLaw } | { jointLaw(x: Float64Array): VectorLaw }
);

export interface GibbsKernel {
  readonly type: 'gibbs';
  readonly blocks: readonly GibbsBlock[];
  readonly names?: readonly string[];
}

/**
 * A Gibbs sweep through the blocks in order. Two chains couple each conditional maximally.
 *
 * @example
 * gibbsKernel([
 *   { indices: [0], family: 'normal', mean: (x) => 0.6 * x[1], sd: 0.8 },
 *   { indices: [1], law: (x) => normal({ mean: 0.6 * x[0], sd: 0.8 }) },
 * ]);
 */
export function gibbsKernel(
  blocks: readonly GibbsBlock[],
  options: { names?: readonly string[] } = {},
): GibbsKernel {
  checkOptions('gibbsKernel', options, ['names']);
  return { type: 'gibbs', blocks, ...options };
}

/** Updates x, and also y if there is one. */
type Update = (x: Float64Array, y: Float64Array | undefined, rng: Stream) => void;

function namedUpdate(name: string, block: Record<string, unknown>, indices: number[]): Update {
  const family = checkChoice(`${name}.family`, block.family, Object.keys(PARAMETERS) as FamilyName[]);
  const keys = PARAMETERS[family];
  checkOptions(name, block, ['indices', 'family', ...keys]);
  const floor = family === 'normal' ? -Infinity : 0;
  const rules = [floor === 0 ? { above: 0 } : {}, { above: 0 }];
  const [firstOf, secondOf] = keys.map((key) =>
    typeof block[key] === 'function' ? (block[key] as (x: Float64Array, i: number) => number) : undefined,
  );
  const [firsts, seconds] = keys.map((key, k) =>
    broadcast(`${name}.${key}`, typeof block[key] === 'function' ? 1 : block[key], indices.length, rules[k]),
  );
  const [p, q] = [new Conditional(family), new Conditional(family)];
  function refuse(x: Float64Array, i: number): void {
    [firstOf, secondOf].forEach(
      (of, k) => of && checkNumber(`${name}.${keys[k]}(x, ${i})`, of(x, i), rules[k]),
    );
  }

  function condition(law: Conditional, x: Float64Array, i: number): void {
    // Without the plus, V8 would box the constants to match what a function might return.
    const first = firstOf ? +firstOf(x, i) : firsts[i];
    const second = secondOf ? +secondOf(x, i) : seconds[i];
    if (!(first > floor && first < Infinity && second > 0 && second < Infinity)) refuse(x, i);
    law.first = first;
    law.second = second;
  }

  // Gammas of fixed shapes, the usual conjugate case, can all be drawn before their rates are known.
  const inverse = family === 'inverseGamma';
  const drawGammas = (inverse || family === 'gamma') && !firstOf ? gammaSampler(firsts) : undefined;

  return (x, y, rng) => {
    const gammas = drawGammas?.(rng);
    for (let i = 0; i < indices.length; i++) {
      condition(p, x, i);
      if (gammas) x[indices[i]] = inverse ? p.second / gammas[i] : gammas[i] / p.second;
      else x[indices[i]] = p.draw(rng);
      if (!y) continue;
      condition(q, y, i);
      const alike = p.first === q.first && p.second === q.second;
      y[indices[i]] = alike ? x[indices[i]] : partnerOf(x[indices[i]], p, q, rng);
    }
  };
}

function toUpdate(name: string, block: GibbsBlock, dimension: number): Update {
  if (!isRecord(block) || !('family' in block || 'law' in block || 'jointLaw' in block)) {
    throw new InputError(`${name} must be an object with indices, and a family, a law or a jointLaw`);
  }
  const indices = toIndices(block.indices, dimension);
  if ('law' in block) {
    checkOptions(name, block, ['indices', 'law']);
    checkCallback(`${name}.law`, block.law);
    const lawAt = (x: Float64Array, i: number): Law<number> => scalarLaw(`${name}.law(x)`, block.law(x, i));
    return (x, y, rng) =>
      indices.forEach((index, i) => {
        const p = lawAt(x, i);
        x[index] = p.draw(rng);
        if (y) y[index] = partnerOf(x[index], p, lawAt(y, i), rng);
      });
  }
  if (!('jointLaw' in block)) return namedUpdate(name, block, indices);
  checkOptions(name, block, ['indices', 'jointLaw']);
  checkCallback(`${name}.jointLaw`, block.jointLaw);
  const lawAt = (x: Float64Array): Law<Float64Array> =>
    vectorLaw(`${name}.jointLaw(x)`, block.jointLaw(x), indices.length);
  return (x, y, rng) => {
    const p = lawAt(x);
    const values = p.draw(rng);
    if (y) partnerOf(values, p, lawAt(y), rng).forEach((value, i) => (y[indices[i]] = value));
    values.forEach((value, i) => (x[indices[i]] = value));
  };
}

export const gibbsFamily: Family<GibbsKernel> = {
  bind({ blocks }, { dimension }) {
    if (!Array.isArray(blocks) || blocks.length === 0) {
      throw new InputError(`blocks must be an array of at least one block, got ${describeValue(blocks)}`);
    }
    const updates = blocks.map((block, k) => toUpdate(`blocks[${k}]`, block, dimension));
    return {
      ...uncached(dimension),
      cost: blocks.length,
      step({ x }, rng) {
        for (let k = 0; k < updates.length; k++) updates[k](x, undefined, rng);
      },
      coupledStep(a, b, rng) {
        for (let k = 0; k < updates.length; k++) updates[k](a.x, b.x, rng);
      },
    };
  },
};
