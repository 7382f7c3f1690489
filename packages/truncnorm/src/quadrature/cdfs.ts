import { InputError, Matrix } from '@finetti/core';
import { checkNumber, toVector } from '@finetti/core/internal';
import { logMass, standardCdf, toInterval } from '@finetti/dists/internal';
import { logSmallBox } from './small-box.js';

function cdf(upper: Float64Array, correlation: number[][]): number {
  if (upper.includes(-Infinity)) return 0;
  const mean = new Float64Array(upper.length);
  return Math.exp(
    logSmallBox({ mean, cov: Matrix.from(correlation), lower: mean.map(() => -Infinity), upper }),
  );
}

/**
 * P(X ≤ x, Y ≤ y) for standard normals with correlation `rho`, to about ten digits in any tail.
 * For other means, variances and limits, or for the logarithm, use `mvnProbability`.
 */
export function bivariateNormalCdf(x: number, y: number, rho: number): number {
  checkNumber('x', x, { infinite: true });
  checkNumber('y', y, { infinite: true });
  if (checkNumber('rho', rho, { min: -1, max: 1 }) === 1) return standardCdf(Math.min(x, y));
  if (rho === -1) return -y < x ? Math.exp(logMass(toInterval(-y, x, 0, 1))) : 0;
  return cdf(Float64Array.of(x, y), [
    [1, rho],
    [rho, 1],
  ]);
}

/** As `bivariateNormalCdf`, for three variables. `rho` holds the correlations of pairs (0, 1), (0, 2) and (1, 2). */
export function trivariateNormalCdf(x: ArrayLike<number>, rho: ArrayLike<number>): number {
  const [a, b, c] = toVector('rho', rho, { length: 3, above: -1, below: 1 });
  if (!((1 - a * a) * (1 - b * b) > (c - a * b) ** 2 + 1e-14)) {
    throw new InputError(`rho must make a positive definite matrix, and ${a}, ${b}, ${c} do not`);
  }
  return cdf(toVector('x', x, { length: 3, infinite: true }), [
    [1, a, b],
    [a, 1, c],
    [b, c, 1],
  ]);
}
