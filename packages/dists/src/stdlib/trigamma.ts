import psi1 from '@stdlib/math-base-special-trigamma';

/** ψ′(x), the second derivative of log Γ(x). */
export function trigamma(x: number): number {
  return psi1(x);
}
