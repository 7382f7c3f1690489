// Priors with independent sticks that are not in size-biased order. A partition's probability is a sum over the orders
// of its clusters, which is taken over the sets of clusters that are still to be placed.
import { NumericalError } from '@finetti/core';
import { checkAllocation } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import {
  log1pExp,
  logAddExp,
  logGamma,
  sampleBinomial,
  sampleLogCategorical,
  shuffle,
} from '@finetti/dists/internal';
import { type Law, type Sizes, checkWork } from './law.js';

/** Independent sticks v₀, v₁, …: either finitely many, of which the last is 1, or infinitely many with one law. */
export interface Sticks {
  readonly components: number;
  /** log E vₕⁿ(1 − vₕ)ᵐ: n given items stop at stick h, and m pass it. */
  logMoment(h: number, n: number, m: number): number;
  /** The logit of vₕ, given that. */
  sampleLogit(h: number, n: number, m: number, rng: Rng): number;
  /** −log(1 − E(1 − v)ᵍ), which sums over the empty sticks before g ≥ 1 items. Only if they are infinitely many. */
  logSkip?(g: number): number;
}

const MAX_STICKS = 1e7;
const CURE = 'this prior sums over the orders of the clusters, so use fewer, or a prior such as pitmanYor';

function checkStick(h: number): void {
  if (h > MAX_STICKS) throw new NumericalError(`a draw passed ${MAX_STICKS} sticks; lower the concentration`);
}

/** The subsets of the clusters, where those of one size are alike, numbered in a mixed radix. */
class Subsets {
  readonly sizes: number[];
  /** What one cluster of each size adds to the number of a subset. */
  readonly strides: number[] = [1];
  readonly count: number;

  constructor(all: Sizes) {
    this.sizes = [...new Set(all)];
    this.sizes.forEach((size, d) =>
      this.strides.push(this.strides[d] * (1 + all.filter((x) => x === size).length)),
    );
    this.count = this.strides[this.sizes.length];
  }

  /** How many clusters of the d-th size the subset has. */
  copies(subset: number, d: number): number {
    return Math.floor((subset % this.strides[d + 1]) / this.strides[d]);
  }

  items(subset: number): number {
    return this.sizes.reduce((sum, size, d) => sum + size * this.copies(subset, d), 0);
  }
}

/** By stick and subset, the log probability that the sticks from there on make exactly those clusters. */
function placements(sticks: Sticks, subsets: Subsets): (h: number) => Float64Array {
  const { count, sizes, strides } = subsets;
  const { logSkip, logMoment } = sticks;
  const depth = logSkip ? 1 : sticks.components;
  checkWork(`summing over ${count} sets of clusters`, 200 * depth * count * (sizes.length + 1), CURE);
  checkAllocation('the sets of clusters', (depth + 1) * count, CURE);
  const table = new Float64Array((depth + 1) * count).fill(-Infinity);
  const layer = (h: number): Float64Array => (logSkip ? table : table.subarray(h * count, (h + 1) * count));
  layer(depth)[0] = 0;
  for (let h = depth - 1; h >= 0; h--) {
    const [here, next] = [layer(h), layer(h + 1)];
    here[0] = 0;
    for (let s = 1; s < count; s++) {
      const g = subsets.items(s);
      let sum = logSkip ? -Infinity : logMoment(h, 0, g) + next[s];
      for (let d = 0; d < sizes.length; d++) {
        const copies = subsets.copies(s, d);
        if (copies)
          sum = logAddExp(
            sum,
            Math.log(copies) + logMoment(h, sizes[d], g - sizes[d]) + next[s - strides[d]],
          );
      }
      here[s] = sum + (logSkip?.(g) ?? 0);
    }
  }
  return layer;
}

/**
 * The same sum with m more items, over the probability of the sizes: the log of the expected number of new
 * clusters, or with `none` the log probability that there is none.
 */
function logFurther(sticks: Sticks, all: Sizes, m: number, none: boolean): number {
  const subsets = new Subsets(all);
  const { count, sizes, strides } = subsets;
  const { logSkip, logMoment } = sticks;
  const depth = logSkip ? 1 : sticks.components;
  const steps = 100 * depth * count * (sizes.length + 1) * (m + 1) ** 2;
  checkWork(`placing ${m} more items`, steps, 'ask about fewer, or use a prior such as pitmanYor');
  const layer = placements(sticks, subsets);
  const factorial = Float64Array.from({ length: m + 1 }, (_, i) => logGamma(i + 1));
  const blank = (): Float64Array[] =>
    Array.from({ length: count }, (_, s) => factorial.map((_, r) => (none && s + r === 0 ? 0 : -Infinity)));
  let next = blank();
  for (let h = depth - 1; h >= 0; h--) {
    const here = logSkip ? next : blank();
    const placed = layer(h + 1);
    for (let s = 0; s < count; s++) {
      const g = subsets.items(s);
      for (let r = s === 0 ? 1 : 0; r <= m; r++) {
        let sum = logSkip ? -Infinity : logMoment(h, 0, g + r) + next[s][r];
        // The stick takes i of the r further items, with an old cluster or on their own.
        for (let i = 0; i <= r; i++) {
          const ways = factorial[r] - factorial[i] - factorial[r - i];
          if (i > 0 && !none)
            sum = logAddExp(sum, ways + logMoment(h, i, g + r - i) + logAddExp(next[s][r - i], placed[s]));
          for (let d = 0; d < sizes.length; d++) {
            const [copies, n] = [subsets.copies(s, d), sizes[d] + i];
            if (copies)
              sum = logAddExp(
                sum,
                ways + Math.log(copies) + logMoment(h, n, g + r - n) + next[s - strides[d]][r - i],
              );
          }
        }
        here[s][r] = sum + (logSkip?.(g + r) ?? 0);
      }
    }
    next = here;
  }
  return next[count - 1][m] - layer(0)[count - 1];
}

/** Draws the place of each cluster among the sticks, and each stick given the items at and beyond it. */
function weightSampler(sticks: Sticks, all: Sizes): (logWeights: Float64Array, rng: Rng) => void {
  const subsets = new Subsets(all);
  const { sizes, strides } = subsets;
  const layer = placements(sticks, subsets);
  const choices = new Float64Array(sizes.length + 1);
  return (logWeights, rng) => {
    const waiting = sizes.map((size) =>
      shuffle(
        all.flatMap((x, j) => (x === size ? [j] : [])),
        rng,
      ),
    );
    const last = logWeights.length - 1;
    logWeights.fill(-Infinity);
    let [s, free, logLeft] = [subsets.count - 1, all.length, 0];
    for (let h = 0; s > 0 || (free < last && logLeft > -Infinity); h++) {
      if (s > 0) checkStick(h);
      const [g, next] = [subsets.items(s), layer(h + 1)];
      sizes.forEach((size, d) => {
        const copies = waiting[d].length;
        choices[d] = copies
          ? Math.log(copies) + sticks.logMoment(h, size, g - size) + next[s - strides[d]]
          : -Infinity;
      });
      choices[sizes.length] = sticks.logMoment(h, 0, g) + next[s];
      const d = sampleLogCategorical(choices, rng, choices.length, choices);
      const size = sizes[d] ?? 0;
      const place = size ? waiting[d].pop()! : Math.min(free++, last);
      if (size) s -= strides[d];
      const logit = sticks.sampleLogit(h, size, g - size, rng);
      logWeights[place] = logAddExp(logWeights[place], logLeft - log1pExp(-logit));
      logLeft -= log1pExp(logit);
    }
    logWeights[last] = logAddExp(logWeights[last], logLeft);
  };
}

export function orderedLaw(sticks: Sticks, countPmf: Law['countPmf']): Law {
  return {
    components: sticks.components,
    countPmf,
    logProbability(sizes: Sizes): number {
      const subsets = new Subsets(sizes);
      return placements(sticks, subsets)(0)[subsets.count - 1];
    },
    expectedNew: (sizes, m) => Math.exp(logFurther(sticks, sizes, m, false)),
    logNoNew: (sizes, m) => logFurther(sticks, sizes, m, true),
    partitionSampler: (n) => (labels, rng) => {
      for (let h = 0, seated = 0, k = 0; seated < n; h++) {
        checkStick(h);
        const size = sampleBinomial(n - seated, 1 / (1 + Math.exp(-sticks.sampleLogit(h, 0, 0, rng))), rng);
        if (size > 0) labels.fill(k++, seated, (seated += size));
      }
      shuffle(labels, rng);
    },
    weightSampler: (sizes) => weightSampler(sticks, sizes),
  };
}
