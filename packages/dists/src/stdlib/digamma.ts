import psi from '@stdlib/math-base-special-digamma';

/** ψ(x), the derivative of log Γ(x). */
export function digamma(x: number): number {
  return psi(x);
}
