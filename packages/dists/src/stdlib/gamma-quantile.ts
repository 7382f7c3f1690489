import gammaincinv from '@stdlib/math-base-special-gammaincinv';

/** Only a starting value for the z with P(shape, z) = p: it is off by 0.5% for a large shape, and can be 0. */
export function roughGammaQuantile(shape: number, p: number): number {
  return gammaincinv(p, shape);
}
