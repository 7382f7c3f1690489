// Given its sufficient statistic, a sample has a law on a manifold that is free of the family's parameters.
import { InputError } from '@finetti/core';
import { checkOptions, describeValue, isArrayLike, toVector } from '@finetti/core/internal';
import { checkCallback } from '@finetti/dists/internal';
import { describePoint } from '@finetti/linalg/internal';
import { type ManifoldTarget, countValues } from '../manifold/constraint.js';

/** A sample, an exponential family with density h(x)·exp(θ·sufficient(x)), and a measure of misfit. */
export interface Hypothesis {
  readonly observed: ArrayLike<number>;
  /** Of a whole sample: fewer values than it has. The array is reused, so copy it to keep it. */
  sufficient(x: Float64Array): ArrayLike<number> | number;
  /** Of `sufficient`, as for a constraint. Without it, differences are taken. */
  jacobian?: ManifoldTarget['jacobian'];
  /** log h, and −Infinity outside the support; 0 by default. The log density of any member of the family serves. */
  logDensity?(x: Float64Array): number;
  /** Large values count against the family. */
  statistic(x: Float64Array): number;
}

/** Checks a hypothesis, and returns a copy of its sample. */
export function checkHypothesis(hypothesis: Hypothesis): Float64Array {
  checkOptions('the hypothesis', hypothesis, [
    'observed',
    'sufficient',
    'jacobian',
    'logDensity',
    'statistic',
  ]);
  checkCallback('sufficient', hypothesis.sufficient);
  checkCallback('statistic', hypothesis.statistic);
  checkCallback('jacobian', hypothesis.jacobian, true);
  checkCallback('logDensity', hypothesis.logDensity, true);
  return toVector('observed', hypothesis.observed).slice();
}

/** The law of a sample that has the sufficient statistic of `observed`. */
export function conditionalLaw(hypothesis: Hypothesis, observed: Float64Array): ManifoldTarget {
  const first = hypothesis.sufficient(observed.slice());
  const count = countValues('sufficient', first, observed.length);
  const level = toVector('sufficient(observed)', typeof first === 'number' ? [first] : first).slice();
  const gaps = new Float64Array(count);
  return {
    dimension: observed.length,
    measure: 'conditional',
    logDensity: hypothesis.logDensity?.bind(hypothesis) ?? (() => 0),
    jacobian: hypothesis.jacobian?.bind(hypothesis),
    constraint(x) {
      const values = hypothesis.sufficient(x);
      if (typeof values === 'number') return values - level[0];
      if (!isArrayLike(values) || values.length !== count) return values;
      for (let i = 0; i < count; i++) gaps[i] = values[i] - level[i];
      return gaps;
    },
  };
}

export function measureMisfit(hypothesis: Hypothesis, x: Float64Array): number {
  const value = hypothesis.statistic(x.slice());
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  throw new InputError(
    `statistic must return a number, but at ${describePoint(x)} it is ${describeValue(value)}`,
  );
}
