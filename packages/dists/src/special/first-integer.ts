import { clamp } from '@finetti/core/internal';

/**
 * The least integer from `lower` to `upper` at which `reached` holds, given that it holds from there on and at
 * `upper`. That is Infinity if no double is large enough. Any start will do, and a good one takes two calls.
 */
export function firstInteger(
  reached: (k: number) => boolean,
  start: number,
  lower: number,
  upper: number,
): number {
  const top = Math.min(upper, Number.MAX_VALUE);
  let low = clamp(Math.round(start) || 0, lower, top);
  let high = low;
  const down = reached(low);
  // Strides double at first, and then square, so that they cross all the doubles in 30 steps.
  const first = Math.max(1, Math.floor(Math.abs(low) * Number.EPSILON));
  for (let stride = 1; ; stride *= stride < 1e6 ? 2 : stride) {
    if (down) {
      if (low === lower) return lower;
      high = low;
      low = Math.max(low - first * stride, lower);
      if (!reached(low)) break;
    } else {
      if (high === top) return upper;
      low = high;
      high = Math.min(high + first * stride, top);
      if (reached(high)) break;
    }
  }
  for (;;) {
    const wide = low >= 0 && high > 4 * (low + 1);
    const middle = Math.floor(wide ? Math.sqrt(low + 1) * Math.sqrt(high) : low + (high - low) / 2);
    if (!(middle > low && middle < high)) return high + 0;
    if (reached(middle)) high = middle;
    else low = middle;
  }
}
