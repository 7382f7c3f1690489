import type { Rng } from './rng.js';

/**
 * An inverse Gaussian draw (Michael, Schucany and Haas 1976), with the smaller root in a form that does not cancel.
 * A mean of Infinity gives the limit, Lévy's distribution.
 */
export function sampleInverseGaussian(mean: number, shape: number, rng: Rng): number {
  const z = rng.normal();
  const w = (mean / shape) * ((z * z) / 2);
  if (!(w < 1e100)) return shape / (z * z);
  const ratio = 1 + w + Math.sqrt(w * (2 + w));
  return rng.uniform() * (1 + ratio) <= ratio ? mean / ratio : mean * ratio;
}
