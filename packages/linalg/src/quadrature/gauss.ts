import type { QuadratureRule } from './legendre.js';

const MAX_SWEEPS = 50;

/**
 * The Gauss rule of a probability measure, from the Jacobi matrix of its orthogonal polynomials (Golub and Welsch
 * 1969). The nodes are the eigenvalues, found by implicit QL sweeps, in no fixed order. Both arguments are overwritten.
 *
 * @param beside - Element k joins rows k and k + 1. It is as long as `diagonal`, and its last element is ignored.
 */
export function gaussRule(diagonal: Float64Array, beside: Float64Array): QuadratureRule {
  const n = diagonal.length;
  // The first row of the eigenvectors.
  const first = new Float64Array(n);
  first[0] = 1;
  for (let top = 0; top < n - 1; top++) {
    for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      const size = Math.abs(diagonal[top]) + Math.abs(diagonal[top + 1]);
      if (Math.abs(beside[top]) <= Number.EPSILON * size) break;
      // Wilkinson's shift.
      const half = (diagonal[top + 1] - diagonal[top]) / 2;
      const shift =
        diagonal[top] - beside[top] ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, beside[top]));
      let x = diagonal[n - 1] - shift;
      let bulge = beside[n - 2];
      for (let k = n - 2; k >= top; k--) {
        const length = Math.sqrt(x * x + bulge * bulge);
        const c = x / length;
        const s = bulge / length;
        beside[k + 1] = length;
        const mixed = s * (diagonal[k] - diagonal[k + 1]) + 2 * c * beside[k];
        diagonal[k] -= s * mixed;
        diagonal[k + 1] += s * mixed;
        x = beside[k] = c * mixed - beside[k];
        const before = first[k];
        first[k] = c * before - s * first[k + 1];
        first[k + 1] = s * before + c * first[k + 1];
        if (k === top) break;
        bulge = s * beside[k - 1];
        beside[k - 1] *= c;
      }
    }
  }
  return { nodes: diagonal, weights: first.map((x) => x * x) };
}
