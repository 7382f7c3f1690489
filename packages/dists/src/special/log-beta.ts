import { logGamma } from '../stdlib/log-gamma.js';
import { log1pMinus, log1pRatio } from './log-space.js';
import { LOG_ROOT_TWO_PI } from './normal.js';
import { LARGE, stirlingError } from './stirling.js';

/** log(Γ(a + h)/Γ(a)) for a > 0 and h ≥ 0. It keeps its digits however small h is, and however large a. */
export function logRising(a: number, h: number): number {
  let shift = 0;
  for (; a < LARGE; a++) shift += log1pRatio(h, a);
  // Stirling's series at u = 1/a less that at v = 1/(a + h), with u − v taken out: sₙ = (uⁿ − vⁿ)/(u − v).
  const u = 1 / a;
  const v = 1 / (a + h);
  const [uu, vv] = [u * u, v * v];
  const s3 = uu + v * (u + v);
  const s5 = uu * s3 + v * vv * (u + v);
  const s7 = uu * s5 + v * vv * vv * (u + v);
  const s9 = uu * s7 + v * vv * vv * vv * (u + v);
  const series = h * v * u * (1 / 12 - s3 / 360 + s5 / 1260 - s7 / 1680 + s9 / 1188);
  return h * Math.log(a) + a * log1pMinus(h / a) + (h - 0.5) * Math.log1p(h / a) - series - shift;
}

/** log B(a, b) for positive a and b, without the cancellation of three log-gamma functions. */
export function logBeta(a: number, b: number): number {
  const small = Math.min(a, b);
  const large = Math.max(a, b);
  if (large < LARGE) return logGamma(small) + (logGamma(large) - logGamma(a + b));
  if (small < LARGE) return logGamma(small) - logRising(large, small);
  const errors = stirlingError(a) + stirlingError(b) - stirlingError(a + b);
  const powers = (small - 0.5) * Math.log1p(large / small) + large * Math.log1p(small / large);
  return LOG_ROOT_TWO_PI - Math.log(large) / 2 + errors - powers;
}
