import { InputError } from '@finetti/core';
import { checkCount, checkNumber, checkOptions, clamp, formatNumber } from '@finetti/core/internal';
import { findRoot, minimizeScalar } from '@finetti/linalg/internal';
import { toFixedPrior, toPrior } from './factories.js';
import type { Moments } from './law.js';
import { countMoments, lawOf } from './resolve.js';
import type { DiscretePrior, Fixed } from './types.js';

export interface ElicitationTarget {
  /** The number of items. */
  n: number;
  /** The wanted prior mean of the number of clusters. */
  mean: number;
  /** Its wanted standard deviation, which takes a prior with a discount. */
  sd?: number;
}

const REACH = 25;
const DISCOUNTS = [0.25, 0.5, 0.7, 0.85, 0.95, 0.99, 0.999];

const momentsAt = (prior: Fixed, n: number): Moments => countMoments(lawOf(prior, n), n);

/** The prior with its free parameter set from a real x, in such a way that clusters become more as x rises. */
function dial(prior: Fixed, x: number): Fixed {
  if (prior.type === 'gnedin') return { ...prior, gamma: 1 / (1 + Math.exp(x)) };
  if (prior.type === 'quasiBernoulli') return { ...prior, p: 1 / (1 + Math.exp(-x)) };
  const shift = 'discount' in prior && !('tilt' in prior) ? prior.discount : 0;
  return { ...prior, concentration: Math.exp(x) - shift };
}

/** The prior with this mean, or else the nearest mean that can be had. */
function matchMean(prior: Fixed, n: number, mean: number): Fixed | number {
  const miss = (x: number): number => momentsAt(dial(prior, x), n).mean - mean;
  // A user's jumps can be integrated only at moderate concentrations.
  const least = prior.type === 'nidm' ? -3 : -REACH;
  let [x, gap, most] = [0, miss(0), prior.type === 'nidm' ? 12 : REACH];
  if (prior.type === 'truncatedSticks' && gap < 0) {
    // Beyond some concentration, the last stick takes ever more of the items.
    x = most = minimizeScalar((at) => -miss(at), {
      lower: -8,
      upper: Math.log(n * prior.components),
      tolerance: 1e-4,
    }).x;
    gap = miss(x);
  }
  for (let step = gap < 0 ? 1 : -1; gap !== 0; step *= 1.5) {
    const next = clamp(x + step, least, most);
    if (next === x) return mean + gap;
    const nextGap = miss(next);
    if (nextGap * gap <= 0) {
      return dial(
        prior,
        findRoot(miss, { lower: Math.min(x, next), upper: Math.max(x, next), tolerance: 1e-11 }).x,
      );
    }
    [x, gap] = [next, nextGap];
  }
  return dial(prior, x);
}

function requireMean(prior: Fixed, n: number, mean: number): Fixed {
  const found = matchMean(prior, n, mean);
  if (typeof found !== 'number') return found;
  const [words, cure] = found < mean ? ['at most', 'lower'] : ['at least', 'raise'];
  throw new InputError(
    `a mean of ${mean} clusters among ${n} items is out of reach: this ${prior.type} prior gives ${words} ${formatNumber(found)}; ${cure} the mean, or change its other parameters`,
  );
}

/** At a fixed mean the sd rises with the discount, as far as that mean can be had at all. */
function matchSd(prior: Fixed, n: number, mean: number, sd: number): Fixed {
  const at = (discount: number): Fixed => ({ ...prior, discount }) as Fixed;
  const sdAt = (discount: number): number => momentsAt(requireMean(at(discount), n, mean), n).sd;
  const solve = (lower: number, upper: number): Fixed =>
    requireMean(at(findRoot((d) => sdAt(d) - sd, { lower, upper, tolerance: 1e-10 }).x), n, mean);
  const refuse = (words: string, limit: number): InputError =>
    new InputError(
      `an sd of ${sd} is out of reach: with a mean of ${mean} clusters among ${n} items, this ${prior.type} prior gives ${words} ${formatNumber(limit)}`,
    );
  let [lower, widest, beyond] = [0, sdAt(0), Infinity];
  if (Math.abs(sd - widest) <= 1e-9 * sd) return requireMean(at(0), n, mean);
  if (sd < widest) throw refuse('at least', widest);
  for (let step = 0; beyond - lower > 1e-5; step++) {
    const upper = beyond < 1 ? (lower + beyond) / 2 : DISCOUNTS[step];
    if (upper === undefined) break;
    const found = matchMean(at(upper), n, mean);
    if (typeof found === 'number') {
      beyond = upper;
      continue;
    }
    widest = Math.max(widest, momentsAt(found, n).sd);
    if (widest >= sd) return solve(lower, upper);
    lower = upper;
  }
  if (prior.type === 'truncatedSticks' && lower > 0) {
    // Here the sd can peak between the discounts tried.
    const upper = minimizeScalar((d) => -sdAt(d), { lower: 0, upper: lower, tolerance: 1e-4 }).x;
    widest = Math.max(widest, sdAt(upper));
    if (widest >= sd) return solve(0, upper);
  }
  throw refuse('at most', widest);
}

/**
 * A prior like the given one, whose cluster count has the wanted mean. That sets the concentration (for `gnedin`,
 * gamma; for `quasiBernoulli`, p). A wanted sd sets the discount too.
 *
 * @throws InputError, saying what can be reached, if the target cannot.
 * @example
 * elicitPrior(pitmanYor(), { n: 100, mean: 15, sd: 7 }); // concentration 0.691, discount 0.438
 */
export function elicitPrior<P extends DiscretePrior>(prior: P, target: ElicitationTarget): Fixed<P> {
  checkOptions('elicitPrior', target, ['n', 'mean', 'sd']);
  const fixed = toFixedPrior('elicitPrior', prior);
  const n = checkCount('n', target.n, 2);
  const mean = checkNumber('mean', target.mean, { above: 1, below: Math.min(n, lawOf(fixed, n).components) });
  if (target.sd !== undefined && !('discount' in fixed)) {
    throw new InputError(
      `${fixed.type} has no discount with which to set the sd; leave sd out, or use pitmanYor`,
    );
  }
  const found =
    target.sd === undefined
      ? requireMean(fixed, n, mean)
      : matchSd(fixed, n, mean, checkNumber('sd', target.sd, { above: 0 }));
  return toPrior(found) as Fixed<P>;
}
