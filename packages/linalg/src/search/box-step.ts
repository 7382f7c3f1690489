// The minimum of the quadratic model gᵀz + zᵀBz/2 over steps z that stay in a box (Byrd et al. 1995).
import { clamp } from '@finetti/core/internal';
import { addScaled, dot } from '../dense/vectors.js';
import type { CompactHessian, Curvature } from './curvature.js';

/** A limit on each coordinate, which may be infinite. */
export interface Box {
  lower: Float64Array;
  upper: Float64Array;
}

/** The longest multiple of `direction` that coordinate i can move from `from`. */
export function room({ lower, upper }: Box, from: number, direction: number, i: number): number {
  return direction === 0 ? Infinity : ((direction > 0 ? upper[i] : lower[i]) - from) / direction;
}

/** The first minimum along the projected path of steepest descent (algorithm CP), and what is still free there. */
function cauchyStep(
  { theta, vectors, signs }: CompactHessian,
  gradient: Float64Array,
  box: Box,
): { z: Float64Array; free: number[] } {
  const times = gradient.map((g, i) =>
    g === 0 && box.lower[i] * box.upper[i] === 0 ? 0 : room(box, 0, -g, i),
  );
  const d = gradient.map((g, i) => (times[i] > 0 ? -g : 0));
  const moving = Array.from(times.keys()).filter((i) => times[i] > 0);
  moving.sort((i, j) => times[i] - times[j] || 0);
  // Summed from the end, so that the small coordinates are not lost when the large ones stop.
  const squares = new Float64Array(moving.length + 1);
  for (let k = moving.length - 1; k >= 0; k--) squares[k] = squares[k + 1] + d[moving[k]] ** 2;
  // The products of each uₖ with the direction, and with the step so far.
  const p = Float64Array.from(vectors, (u) => dot(u, d));
  const c = new Float64Array(p.length);
  const signed = (a: Float64Array): number => a.reduce((sum, x, k) => sum + signs[k] * x * p[k], 0);
  const z = new Float64Array(d.length);
  let [time, stopped] = [0, 0];
  for (; squares[stopped] > 0; stopped++) {
    const i = moving[stopped];
    const slope = (theta * time - 1) * squares[stopped] + signed(c);
    const bend = Math.max(theta * squares[stopped] + signed(p), Number.EPSILON * theta * squares[stopped]);
    const toMinimum = Math.max(-slope / bend, 0);
    if (!(toMinimum >= times[i] - time)) {
      time += toMinimum;
      break;
    }
    addScaled(c, times[i] - time, p);
    time = times[i];
    z[i] = d[i] > 0 ? box.upper[i] : box.lower[i];
    for (let k = 0; k < p.length; k++) p[k] -= d[i] * vectors[k][i];
  }
  const free = moving.slice(stopped);
  for (const i of free) z[i] = time * d[i];
  return { z, free };
}

/** Solves a quasi-definite system, which needs no pivoting. Overwrites both arguments. */
function eliminate(rows: Float64Array[], b: Float64Array): Float64Array {
  for (let k = 0; k < b.length; k++) {
    for (let i = k + 1; i < b.length; i++) {
      const factor = -rows[i][k] / rows[k][k];
      addScaled(rows[i], factor, rows[k]);
      b[i] += factor * b[k];
    }
  }
  for (let k = b.length - 1; k >= 0; k--) {
    b[k] = (b[k] - dot(rows[k], b, b.length - k - 1, k + 1, k + 1)) / rows[k][k];
  }
  return b;
}

/** The model's minimum when only the `free` coordinates of z move, by the direct primal method of section 5.1. */
function subspaceStep(
  { theta, vectors, signs }: CompactHessian,
  gradient: Float64Array,
  z: Float64Array,
  free: number[],
): Float64Array {
  const out = z.slice();
  for (const i of free) out[i] = 0;
  const restrict = (a: Float64Array): Float64Array => {
    const part = new Float64Array(free.length);
    for (let k = 0; k < part.length; k++) part[k] = a[free[k]];
    return part;
  };
  const reduced = vectors.map(restrict);
  const residual = restrict(gradient);
  vectors.forEach((u, k) => addScaled(residual, signs[k] * dot(u, out), reduced[k]));
  // Woodbury's identity.
  const rows = reduced.map(() => new Float64Array(reduced.length));
  reduced.forEach((u, k) => {
    for (let l = 0; l <= k; l++) rows[k][l] = rows[l][k] = dot(u, reduced[l]);
    rows[k][k] += signs[k] * theta;
  });
  const amounts = eliminate(
    rows,
    Float64Array.from(reduced, (u) => dot(u, residual)),
  );
  reduced.forEach((u, k) => addScaled(residual, -amounts[k], u));
  free.forEach((i, k) => (out[i] = -residual[k] / theta));
  return out;
}

/** The step of one L-BFGS-B iteration from x. Rounding in B may leave it uphill or NaN. */
export function boxStep(
  curvature: Curvature,
  x: Float64Array,
  gradient: Float64Array,
  limits: Box,
): Float64Array {
  const box = { lower: limits.lower.map((l, i) => l - x[i]), upper: limits.upper.map((u, i) => u - x[i]) };
  const newton = curvature.newtonStep(gradient);
  if (newton.every((step, i) => step >= box.lower[i] && step <= box.upper[i])) return newton;
  const hessian = curvature.compact();
  const { z, free } = cauchyStep(hessian, gradient, box);
  const goal = free.length === x.length ? newton : subspaceStep(hessian, gradient, z, free);
  // Morales and Nocedal (2011): project, unless that turns the step uphill.
  const projected = goal.map((step, i) => clamp(step, box.lower[i], box.upper[i]));
  if (dot(projected, gradient) < 0) return projected;
  const share = free.reduce((least, i) => Math.min(least, room(box, z[i], goal[i] - z[i], i)), 1);
  return z.map((step, i) => step + share * (goal[i] - step));
}
