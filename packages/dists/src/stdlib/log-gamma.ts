import gammaln from '@stdlib/math-base-special-gammaln';

/** log Γ(x). */
export function logGamma(x: number): number {
  return gammaln(x);
}
