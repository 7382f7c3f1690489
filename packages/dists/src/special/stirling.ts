// Log densities whose gamma functions would cancel at a large shape, and so use Stirling's series there.
import { logGamma } from '../stdlib/log-gamma.js';
import { log1pMinus, log1pSquare } from './log-space.js';
import { LOG_ROOT_TWO_PI } from './normal.js';

export const LARGE = 15;

/** log Γ(a) less Stirling's formula, for a ≥ LARGE. */
export function stirlingError(a: number): number {
  const w = 1 / (a * a);
  return (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w * (1 / 1680 - w / 1188)))) / a;
}

/** log(Γ(a + h)/(Γ(a) aʰ)) for h ≥ 0, which tends to 0 as a grows. */
function logGammaGrowth(a: number, h: number): number {
  if (a < LARGE) return logGamma(a + h) - logGamma(a) - h * Math.log(a);
  return a * log1pMinus(h / a) + (h - 0.5) * Math.log1p(h / a) + stirlingError(a + h) - stirlingError(a);
}

/** The log density of the gamma with rate 1 (Loader 2000). It takes log z too, as z may have underflowed. */
export function gammaLogDensity(shape: number): (z: number, logZ: number) => number {
  if (shape < LARGE) {
    const constant = logGamma(shape);
    return (z, logZ) => (shape - 1) * logZ - z - constant;
  }
  const logShape = Math.log(shape);
  const constant = logShape / 2 - LOG_ROOT_TWO_PI - stirlingError(shape);
  return (z, logZ) => {
    const excess = (z - shape) / shape;
    const ratio = z / shape;
    const logRatio = ratio > 1e-300 ? Math.log(ratio) : logZ - logShape;
    return shape * (excess > -0.25 ? log1pMinus(excess) : logRatio - excess) + constant - logZ;
  };
}

/** The log density of the standard Student-t in some dimension, by the distance from 0. `df` may be Infinity. */
export function studentLogDensity(df: number, dimension: number): (radius: number) => number {
  if (df === Infinity) return (radius) => -0.5 * radius * radius - dimension * LOG_ROOT_TWO_PI;
  const constant = logGammaGrowth(df / 2, dimension / 2) - dimension * LOG_ROOT_TWO_PI;
  const root = Math.sqrt(df);
  return (radius) => constant - ((df + dimension) / 2) * log1pSquare(radius, root);
}
