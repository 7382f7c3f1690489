import { integrate } from './integrate.js';

// Beyond this fall from its peak, the integrand adds less than the rounding.
const NEGLIGIBLE = 40;

/**
 * log ∫ exp f for a concave f, however narrow its peak.
 *
 * @param peak - Where f is within a few units of its largest value between the limits, which must be finite.
 * @param edges - Points around which f changes abruptly.
 */
export function logConcaveIntegral(
  f: (t: number) => number,
  { lower, peak, upper }: { lower: number; peak: number; upper: number },
  tolerance: number,
  edges: readonly number[] = [],
): number {
  const top = f(peak);
  if (top === -Infinity) return top;
  const end = (reach: number): number => {
    // Shrink until the stretch is at most four times what matters.
    while (peak + reach / 4 !== peak && f(peak + reach / 4) < top - NEGLIGIBLE) reach /= 4;
    return peak + reach;
  };
  const { value } = integrate((t) => Math.exp(Math.min(f(t) - top, NEGLIGIBLE)), {
    lower: end(lower - peak),
    upper: end(upper - peak),
    breakpoints: [peak, ...edges],
    // The integrand is only as exact as its logarithm.
    tolerance: Math.max(tolerance, 1e-14 * Math.abs(top)),
    maxIterations: 100,
  });
  // A peak narrower than the spacing of doubles still has the right logarithm, to rounding.
  return top + Math.log(Math.max(value, 1e-300));
}
