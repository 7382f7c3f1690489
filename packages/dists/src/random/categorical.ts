import type { Rng } from './rng.js';

/** An index below `count`, in proportion to its weight. Weights are at least 0, with a positive, finite sum. */
export function sampleCategorical(
  weights: ArrayLike<number>,
  rng: Rng,
  count: number = weights.length,
): number {
  let total = 0;
  for (let i = 0; i < count; i++) total += weights[i];
  const target = rng.uniform() * total;
  // The same sums in the same order, so rounding cannot carry the walk on to a weight of 0.
  let k = 0;
  for (let sum = weights[0]; k < count - 1 && (sum < target || sum === 0);) sum += weights[++k];
  return k;
}

/**
 * The same from log weights, of which the largest must be finite.
 *
 * @param scratch - Receives the weights over their largest. It may be `logWeights` itself.
 */
export function sampleLogCategorical(
  logWeights: ArrayLike<number>,
  rng: Rng,
  count: number = logWeights.length,
  scratch: Float64Array = new Float64Array(count),
): number {
  let top = -Infinity;
  for (let i = 0; i < count; i++) if (logWeights[i] > top) top = logWeights[i];
  for (let i = 0; i < count; i++) scratch[i] = Math.exp(logWeights[i] - top);
  return sampleCategorical(scratch, rng, count);
}

/** For many draws from the same probabilities: O(n) to set up, then O(1) each (Walker 1977; Vose 1991). */
export function aliasSampler(probabilities: Float64Array): (rng: Rng) => number {
  const n = probabilities.length;
  const keep = probabilities.map((p) => p * n);
  // A cell that rounding leaves unpaired sends its sliver to the likeliest index.
  const alias = new Uint32Array(n).fill(keep.reduce((best, p, k) => (p > keep[best] ? k : best), 0));
  const small: number[] = [];
  const large: number[] = [];
  keep.forEach((p, k) => (p < 1 ? small : large).push(k));
  while (small.length > 0 && large.length > 0) {
    const taker = small.pop()!;
    const giver = large[large.length - 1];
    alias[taker] = giver;
    keep[giver] = keep[giver] - 1 + keep[taker];
    if (keep[giver] < 1) small.push(large.pop()!);
  }
  return (rng) => {
    const k = Math.floor(rng.uniform() * n);
    return rng.uniform() < keep[k] ? k : alias[k];
  };
}
