import type { Rng } from './rng.js';

/** `count` indices in ascending order, each as often as its weight deserves, to within one (Kitagawa 1996). */
export function systematicResample(weights: Float64Array, count: number, rng: Rng): Int32Array {
  const picks = new Int32Array(count);
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i];
  // Rounding must not carry the walk on to a weight of 0.
  let last = weights.length - 1;
  while (last > 0 && weights[last] === 0) last--;
  const [step, start] = [total / count, rng.uniform()];
  for (let k = 0, i = 0, reached = weights[0]; k < count; k++) {
    while (reached < (start + k) * step && i < last) reached += weights[++i];
    picks[k] = i;
  }
  return picks;
}
