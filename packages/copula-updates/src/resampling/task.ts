import { InputError } from '@finetti/core';
import { type Task, checkNumber, isArrayLike, isRecord, toVector } from '@finetti/core/internal';
import { createRng } from '@finetti/dists';
import { type SequenceSource, sequenceResampler } from '../conjugate/futures.js';
import type { Axis } from './axis.js';
import { type CustomSource, customResampler } from './custom.js';
import { type RecursionSource, recursionResampler } from './recursion.js';
import type { DistributionDraw, Horizon, Resampler } from './resampler.js';

/** A predictive and its points, as plain data. A new kind of predictive joins here and in `open`. */
export type Source = RecursionSource | SequenceSource | CustomSource;

/** A number, a vector, or numbers by name. */
export type StatisticValue = number | ArrayLike<number> | Record<string, number>;

export interface Shared extends Horizon {
  source: Source;
  seed: number;
  /** The values that the cdf is of, and their order, if they trace out one distribution. */
  axis: Axis | undefined;
  statistic: ((draw: never) => StatisticValue) | undefined;
}

export interface Drawn extends DistributionDraw {
  statistic: { names: string[]; values: Float64Array } | undefined;
}

function resamplerOf({ source, steps, remainder, batched }: Shared): Resampler {
  if (source.type === 'custom') return customResampler(source, steps);
  if (source.type === 'sequence') return sequenceResampler(source, steps);
  return recursionResampler(source, { steps, remainder, batched });
}

function toNamed(value: unknown): Drawn['statistic'] {
  if (isArrayLike(value)) {
    const values = toVector('statistic(…)', value).slice();
    return { names: Array.from(values, (_, k) => `statistic[${k}]`), values };
  }
  if (!isRecord(value))
    return { names: ['statistic'], values: Float64Array.of(checkNumber('statistic(…)', value)) };
  const names = Object.keys(value);
  if (names.length === 0) throw new InputError('statistic(…) must return at least one number');
  return {
    names,
    values: Float64Array.from(names, (name) => checkNumber(`statistic(…).${name}`, value[name])),
  };
}

/** Across a gap with no mass, rounding and interpolation could let a cdf fall by a hair. */
function keepRising(cdf: Float64Array, order: Int32Array): void {
  for (let k = 1; k < order.length; k++) cdf[order[k]] = Math.max(cdf[order[k]], cdf[order[k - 1]]);
}

/** Simulates the draws from one index up to another. Each has its own stream. */
export const resampleTask: Task<Shared, readonly [number, number], Drawn[]> = {
  name: 'resample',
  prepare(shared) {
    const { source, axis, statistic } = shared;
    const resampler = resamplerOf(shared);
    const rng = createRng(shared.seed);
    return ([from, to], report) =>
      Array.from({ length: to - from }, (_, k): Drawn => {
        const { pdf, cdf, state } = resampler(rng.split(from + k));
        if (cdf && axis && source.type !== 'custom') keepRising(cdf, axis.order);
        report((k + 1) / (to - from));
        if (!statistic) return { pdf, cdf, statistic };
        const draw =
          source.type === 'custom'
            ? state
            : { points: axis?.values.slice(), pdf: pdf?.slice(), cdf: cdf?.slice() };
        return { pdf, cdf, statistic: toNamed(statistic(draw as never)) };
      });
  },
};
