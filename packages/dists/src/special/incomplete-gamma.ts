import { incompleteGamma } from '../stdlib/gamma-cdf.js';
import { continuedFraction } from './fraction.js';
import type { LogTail } from './invert-tail.js';
import { log1mExp } from './log-space.js';
import { gammaLogDensity } from './stirling.js';

/** Below here, P(a, z) is a power of z to the last digit, and z itself is about to lose digits. */
export const TINY = 1e-290;

/** Between these shapes, the rounding of z shows in the tails, and one linear step makes up for it. */
export const feelsRounding = (shape: number): boolean => shape > 100 && shape < 1e20;

/** z·f(z) over the tail that lies beyond z, seen from a (Abramowitz and Stegun 1964, 6.5.31, and its twin for P). */
function hazard(a: number, z: number): number {
  // Divided through by the gap, so that no term overflows.
  const gap = z < a ? a - z : z - a + 1;
  const [step, above] = z < a ? [1, (): number => z] : [2, (k: number): number => a - k];
  return (
    gap *
    continuedFraction(
      (k) => (k * (above(k) / gap)) / gap,
      (k) => 1 + (step * k) / gap,
    )
  );
}

/** The tails of the gamma with shape a and rate 1: log P(a, z), or with `upper` log Q(a, z). */
export function gammaLogTail(a: number): (z: number, upper: boolean, logZ?: number) => LogTail {
  const logDensity = gammaLogDensity(a);
  // Where z·f(z) is below this, a tail is under about 1e-5: the fractions are quick, and nothing underflows.
  const far = Math.log(a < 1 ? a : Math.sqrt(a)) - 10;

  function logTail(z: number, upper: boolean, logZ: number = Math.log(z)): LogTail {
    if (z === Infinity) return { value: upper ? -Infinity : 0, slope: upper ? -Infinity : 0 };
    const logHeight = logDensity(z, logZ) + logZ;
    let value: number;
    if (z < TINY) {
      const lower = logTail(TINY, false).value + a * (logZ - Math.log(TINY));
      value = upper ? log1mExp(lower) : lower;
    } else if (logHeight < far) {
      const rate = hazard(a, z);
      value = logHeight - Math.log(rate);
      if (upper !== z < a) return { value, slope: upper ? -rate : rate };
      value = log1mExp(value);
    } else {
      const p = incompleteGamma(a, z, upper);
      value = p < 0.9 ? Math.log(p) : Math.log1p(-incompleteGamma(a, z, !upper));
    }
    return { value, slope: (upper ? -1 : 1) * Math.exp(logHeight - value) };
  }
  return logTail;
}
