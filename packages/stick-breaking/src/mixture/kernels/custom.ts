import { InputError, Matrix } from '@finetti/core';
import { checkNumber, describeValue, toVector } from '@finetti/core/internal';
import type { CustomBase } from '../bases.js';
import type { ParametricKernel } from './types.js';

/** The user's functions, with their results checked. Points are copies, so the data are safe from them. */
export function customKernel(base: CustomBase, d: number): ParametricKernel {
  const point = new Float64Array(d);
  const vector = (name: string, value: unknown, length?: number): Float64Array =>
    toVector(`the result of base.${name}`, typeof value === 'number' ? [value] : value, { length }).slice();
  return {
    conjugate: false,
    logDensity(x, at, atom) {
      for (let j = 0; j < d; j++) point[j] = x[at + j];
      const log = base.logDensity(point, atom);
      if (typeof log === 'number' && log < Infinity) return log;
      throw new InputError(
        `base.logDensity must return a number or −Infinity, got ${describeValue(log)} at the point [${point.join(', ')}] and parameters [${atom.join(', ')}]`,
      );
    },
    cdf(value, column, atom) {
      if (!base.cdf)
        throw new InputError('for a cdf, give the base a function cdf(value, parameters, column)');
      return checkNumber('the result of base.cdf', base.cdf(value, atom, column), { min: 0, max: 1 });
    },
    sample(out, at, atom, rng) {
      if (!base.sample) throw new InputError('to simulate, give the base a function sample(parameters, rng)');
      out.set(vector('sample', base.sample(atom, rng), d), at);
    },
    samplePrior: (_, rng, atom) => vector('samplePrior', base.samplePrior(rng), atom?.length),
    update(atom, x, items, _, rng) {
      const members = new Matrix(items.length, d);
      for (let i = 0; i < items.length; i++)
        for (let j = 0; j < d; j++) members.data[i * d + j] = x[items[i] * d + j];
      atom.set(vector('update', base.update(atom, members, rng), atom.length));
    },
  };
}
