// The arithmetic of one point, one datum and one column.
import { LEAST_LOG_SIMILARITY } from './layout.js';

/** 1/√(1 − ρ²). */
export function gainOf(rho: number): number {
  return 1 / Math.sqrt((1 - rho) * (1 + rho));
}

/** The log of the Gaussian copula density at the scores z and w, less the log of the gain. */
export function copulaExponent(z: number, w: number, rho: number, gain: number): number {
  return rho * (gain * gain) * (z * w - 0.5 * rho * (z * z + w * w));
}

/** The derivative in ρ, from those in t = (z − ρw)/s and in the log of the odds that leave the cell. */
export function byRho(rho: number, gain: number, z: number, w: number, tBar: number, share: number): number {
  return gain * gain * (tBar * gain * (rho * z - w) + share * rho);
}

/** The kernel at a squared distance: rational quadratic, or exp(−distance) if the shape is 0. */
export function similarityAt(distance: number, shape: number): number {
  const power = shape > 0 ? -shape * Math.log1p(distance / (2 * shape)) : -distance;
  return power > LEAST_LOG_SIMILARITY ? Math.exp(power) : 0;
}

export function similarityByDistance(similarity: number, distance: number, shape: number): number {
  return shape > 0 ? -similarity / (2 + distance / shape) : -similarity;
}

/** The derivative in the log of a positive shape. */
export function similarityByShape(similarity: number, distance: number, shape: number): number {
  const a = distance / (2 * shape);
  return similarity * shape * (a / (1 + a) - Math.log1p(a));
}
