// Pinned at 0.2.2: version 0.3.1 is off by up to 30% from a shape of 1000.
import gammainc from '@stdlib/math-base-special-gammainc';

/** The regularised incomplete gamma function P(shape, z), or with `upper` its complement Q. */
export function incompleteGamma(shape: number, z: number, upper: boolean): number {
  return gammainc(z, shape, true, upper);
}
