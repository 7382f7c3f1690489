import { clamp } from '@finetti/core/internal';
import { type Interval, fall, standardLogPdf } from '@finetti/dists/internal';
import { logConcaveIntegral, minimizeScalar } from '@finetti/linalg/internal';

// This far from its peak, the integrand adds less than the rounding.
const REACH = 9;

/** The peak of a function whose second derivative is at most −1. */
function findPeak(f: (t: number) => number, low: number, high: number): number {
  const atZero = f(0);
  const bracket = (side: number): number => {
    let t = side;
    while (t > low && t < high && Math.abs(t) < 1e150 && f(t) > atZero) t *= 4;
    return clamp(t, low, high);
  };
  const { x, value } = minimizeScalar((t) => -f(t), {
    lower: bracket(-1),
    upper: bracket(1),
    maxIterations: 200,
  });
  return -value > atZero ? x : 0;
}

/**
 * log ∫ φ(x)·g(x) dx over an interval of the standard normal, for a log-concave g.
 *
 * @param logG - log g, as a function of the offset from the interval's mode.
 * @param edges - Offsets around which g changes abruptly.
 */
export function logNormalIntegral(
  interval: Interval,
  logG: (t: number) => number,
  edges: readonly number[],
): number {
  const { distance, low, high } = interval;
  const f = (t: number): number => logG(t) - fall(distance, t);
  const peak = findPeak(f, low, high);
  const limits = { lower: Math.max(low, peak - REACH), peak, upper: Math.min(high, peak + REACH) };
  return standardLogPdf(distance) + logConcaveIntegral(f, limits, 1e-11, edges);
}

/** Around the offsets where the mean `origin + slope·t` of a normal with a small `sd` crosses a limit. */
export function crossings(limits: readonly number[], origin: number, slope: number, sd: number): number[] {
  if (sd > 0.1 * Math.abs(slope)) return [];
  return limits
    .filter(Number.isFinite)
    .flatMap((limit) => [-8, 0, 8].map((z) => (limit + z * sd - origin) / slope));
}
