// A Student-t is a normal over s, where df·s² is χ². Its moments are integrated over y = log s by the trapezoidal
// rule. The heavy tail is then no part of any sampling, whose errors stay valid however small df is.
import { Matrix, NumericalError } from '@finetti/core';
import { diagonal } from '@finetti/core/internal';
import { gammaLogDensity } from '@finetti/dists/internal';
import type { Box } from '../box/box.js';
import { type Group, logBoundOf, toGroups } from './groups.js';
import { type Moments, sharesOf } from './moments.js';

/** One normal of the mixture. */
export interface ScaleNode {
  readonly groups: readonly Group[];
  readonly logWeight: number;
  /** Its part of the sampling effort. */
  readonly share: number;
  /** Present if the node also stands for all wider ones. */
  readonly tail?: Tail;
}

/** Once the limits are small beside the normal's scale, each step multiplies mass and moments by constants. */
interface Tail {
  /** The sums of those powers: for the mass, and for moments of order 1 and 2 in the open coordinates. */
  readonly sums: readonly number[];
  /** 1 for a coordinate that is open on one side, and 0 for one with two limits. */
  readonly open: readonly number[];
}

// The logarithms of the relative errors to allow, without and with sampling.
const FINE = 24;
const COARSE = 14;
const WIDEST = -300;

/** Moments exist up to, but not including, this order. Each coordinate with two limits lightens the tail. */
export function tailIndex({ lower, upper }: Box, df: number): number {
  const closed = lower.filter((limit, i) => limit > -Infinity && upper[i] < Infinity).length;
  return closed === lower.length ? Infinity : df + closed;
}

/**
 * At any point of the box the integrand is a shifted log-gamma density of this shape, so the rule's relative error
 * is at most 2|Γ(shape + iπ/step)|/Γ(shape).
 */
function stepFor(shape: number, depth: number): number {
  const logError = (w: number): number =>
    ((shape - 0.5) / 2) * Math.log1p((w / shape) ** 2) - w * Math.atan(w / shape);
  let frequency = Math.sqrt(2 * shape * depth);
  while (logError(frequency) > -depth) frequency *= 1.03;
  return Math.PI / frequency;
}

/** The peak of a function of the integers that has only one. */
function climb(f: (k: number) => number, start: number): number {
  let [k, stride, growing] = [start, 1, true];
  while (stride >= 1) {
    const next = [k - stride, k + stride].find((j) => f(j) > f(k));
    growing &&= next !== undefined;
    k = next ?? k;
    stride *= growing ? 2 : next === undefined ? 0.5 : 1;
  }
  return k;
}

/** The moments of all the nodes that are wider than the last. */
export function tailMoments(last: Moments, { sums, open }: Tail): Moments {
  const d = open.length;
  const gains = sums.map((sum) => sum / sums[0]);
  const data = last.cov.data.map((x, at) => {
    const [i, j] = [Math.floor(at / d), at % d];
    const gain = gains[open[i] + open[j]];
    return gain * x + (gain - gains[open[i]] * gains[open[j]]) * (last.mean[i] * last.mean[j]);
  });
  return {
    logProbability: last.logProbability + Math.log(sums[0]),
    mean: last.mean.map((x, i) => x * gains[open[i]]),
    cov: new Matrix(d, d, data),
    ess: last.ess,
  };
}

/** For a box whose coordinates all have a limit. `sampled` says that some group is too large for quadrature. */
export function scaleNodes(
  box: Box,
  df: number,
  { sampled, reorder }: { sampled: boolean; reorder: boolean },
): ScaleNode[] {
  const d = box.mean.length;
  const depth = sampled ? COARSE : FINE;
  const step = stepFor((df + d) / 2, depth);
  let [reach, distance] = [0, 0];
  diagonal(box.cov).forEach((variance, i) => {
    const [a, b] = [box.lower[i], box.upper[i]].map((limit) => (limit - box.mean[i]) / Math.sqrt(variance));
    reach = Math.max(reach, ...[a, b].filter(Number.isFinite).map(Math.abs));
    distance = Math.max(distance, a, -b);
  });

  const logPeak = Math.log(2 * step) + gammaLogDensity(df / 2)(df / 2, Math.log(df / 2)) + Math.log(df / 2);
  const known = new Map<number, { groups: Group[]; logWeight: number; logMass: number }>();
  function nodeAt(k: number): { groups: Group[]; logWeight: number; logMass: number } {
    const y = k * step;
    if (!(y > WIDEST))
      throw new NumericalError('a limit is too far away for so small a df; use ±Infinity for no limit');
    if (!known.has(k)) {
      const cov = new Matrix(
        d,
        d,
        box.cov.data.map((x) => x * Math.exp(-2 * y)),
      );
      const groups = toGroups({ ...box, cov }, reorder);
      const logWeight = logPeak - (df / 2) * (Math.expm1(2 * y) - 2 * y);
      known.set(k, { groups, logWeight, logMass: logWeight + logBoundOf(groups) });
    }
    return known.get(k)!;
  }

  const peak = climb(
    (k) => nodeAt(k).logMass,
    Math.round(-Math.log(Math.hypot(1, distance / Math.sqrt(df))) / step),
  );
  const open = Array.from(box.lower, (limit, i) => Number(limit === -Infinity || box.upper[i] === Infinity));
  const index = tailIndex(box, df);
  const order = index > 2 ? 2 : index > 1 ? 1 : 0;
  // A wider normal counts for more in a moment than in the mass.
  const logMoment = (k: number): number => nodeAt(k).logMass + order * step * Math.max(peak - k, 0);
  const settled = (k: number): boolean =>
    Math.max(Math.log(reach) + k * step, Math.log(df) + 2 * k * step) < 3 - depth;
  const floor = nodeAt(peak).logMass - depth;
  let [first, last] = [peak, peak];
  while (logMoment(last) > floor + 3) last++;
  while (logMoment(first) > floor && !settled(first)) first--;

  const decay = df + open.filter((side) => side === 0).length;
  const sums = [0, 1, 2].map((power) => 1 / Math.expm1(step * (decay > power ? decay - power : decay)));
  const tail = settled(first) ? { sums, open } : undefined;
  const steps = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const more = (k: number, power: number): number => (tail && k === first ? Math.log1p(sums[power]) : 0);
  const byMass = sharesOf(steps.map((k) => nodeAt(k).logMass + more(k, 0)));
  const byMoment = index < Infinity ? sharesOf(steps.map((k) => logMoment(k) + more(k, order))) : byMass;
  return steps.map((k, i) => {
    const { groups, logWeight } = nodeAt(k);
    return { groups, logWeight, share: (byMass[i] + byMoment[i]) / 2, tail: i === 0 ? tail : undefined };
  });
}
