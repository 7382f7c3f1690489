import { addScaled, dot } from './vectors.js';

/**
 * Solves A·x = b for a positive definite A, of which only products are needed. If the iterations run out, x is
 * still a direction of descent.
 *
 * @param tolerance - For the square of the residual, relative to that of b.
 * @param diagonal - Roughly that of A, as a preconditioner.
 */
export function conjugateGradients(
  product: (x: Float64Array) => Float64Array,
  b: Float64Array,
  {
    tolerance,
    maxIterations,
    diagonal,
  }: { tolerance: number; maxIterations: number; diagonal?: Float64Array },
): { x: Float64Array; converged: boolean } {
  const x = new Float64Array(b.length);
  const residual = b.slice();
  const precondition = (): Float64Array => (diagonal ? residual.map((r, k) => r / diagonal[k]) : residual);
  const direction = precondition().slice();
  let size = dot(residual, direction);
  const goal = tolerance * size;
  for (let iteration = 0; size > goal && iteration < maxIterations; iteration++) {
    const image = product(direction);
    const length = size / dot(direction, image);
    addScaled(x, length, direction);
    addScaled(residual, -length, image);
    const [before, next] = [size, precondition()];
    size = dot(residual, next);
    for (let k = 0; k < b.length; k++) direction[k] = next[k] + (size / before) * direction[k];
  }
  return { x, converged: size <= goal };
}
