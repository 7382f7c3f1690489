// Tangent planes and Newton's projection. No tangent basis is formed, so m functions in D dimensions cost O(Dm²).
import { addScaled, dot } from '@finetti/linalg/internal';
import { eliminate } from '../elimination.js';
import { type Point, type Surface, differenceJacobian, largestIn } from './surface.js';

/** Lengths are in units of `scale`, so nothing depends on the units of x or of the functions. */
export interface Precision {
  readonly scale: number;
  /** Of each coordinate. Normals, tangents and distances are those of x divided by these. */
  readonly units: Float64Array;
  readonly tolerance: number;
  readonly newtonSteps: number;
}

export interface Geometry {
  /** Finds the normals at a point. Returns the log of det(JJᵀ)^½, which is NaN unless J has full rank. */
  orient(point: Point): number;
  /** Fills in all that is known at a position on the surface, and returns whether a chain may be there. */
  evaluate(point: Point): boolean;
  /** The distance from the surface that these values imply, by the normals at `from`. Rounding counts as none. */
  distance(from: Point, values: Float64Array): number;
  /** Moves `position` onto the surface along the normals at `from`, and returns whether it could. */
  project(from: Point, position: Float64Array): boolean;
  /** Whether `position` is the point, but for the error of a projection. */
  isAt(point: Point, position: Float64Array): boolean;
}

// A row that keeps less of its length, after the others are taken out, is within the error of differences.
const DEPENDENT = 1e-7;

/** Takes the normal part out of v. */
export function flatten({ normals }: Point, v: Float64Array): void {
  const d = v.length;
  for (let row = 0; row < normals.length; row += d)
    addScaled(v, -dot(normals, v, d, row), normals, d, 0, row);
}

/** out ← ABᵀ, for two matrices with rows of length d. */
export function crossRows(a: Float64Array, b: Float64Array, d: number, out: Float64Array): Float64Array {
  for (let i = 0, k = 0; i < a.length; i += d)
    for (let j = 0; j < b.length; j += d) out[k++] = dot(a, b, d, i, j);
  return out;
}

export function createGeometry(
  surface: Surface,
  { scale, units, tolerance, newtonSteps }: Precision,
): Geometry {
  const { dimension: d, count: m } = surface;
  const jacobian = surface.jacobian ?? differenceJacobian(surface, scale, units);
  const isShaped = units.some((unit) => unit !== units[0]);
  // In a tail the full drift overshoots the manifold, and the chain would never move.
  const longestDrift = 2 * scale * Math.sqrt(d - m);
  const [values, nearby, whitened] = [0, 1, 2].map(() => new Float64Array(m));
  const [slopes, directions, system, moved] = [m * d, m * d, m * m, d].map(
    (length) => new Float64Array(length),
  );

  /** Gram-Schmidt on the rows. Returns the log of their volume. */
  function orthonormalize(rows: Float64Array, lower: Float64Array): number {
    let logVolume = 0;
    for (let i = 0, row = 0; i < m; i++, row += d) {
      const whole = dot(rows, rows, d, row, row);
      for (let k = 0; k < i; k++) {
        lower[i * m + k] = dot(rows, rows, d, row, k * d);
        addScaled(rows, -lower[i * m + k], rows, d, row, k * d);
      }
      const length = Math.sqrt(i === 0 ? whole : dot(rows, rows, d, row, row));
      if (!(length > DEPENDENT * Math.sqrt(whole))) return NaN;
      for (let j = 0; j < d; j++) rows[row + j] /= length;
      logVolume += Math.log((lower[i * m + i] = length));
    }
    return logVolume;
  }

  /** It leaves the Jacobian in `slopes`. */
  function orient({ position, level, normals, lower, rounding }: Point): number {
    jacobian(position, slopes);
    for (let i = 0, row = 0; i < m; i++, row += d) {
      let terms = Math.abs(level[i]);
      for (let j = 0; j < d; j++) {
        terms += Math.abs(slopes[row + j] * position[j]);
        normals[row + j] = slopes[row + j] * units[j];
      }
      rounding[i] = 8 * Number.EPSILON * terms;
    }
    return orthonormalize(normals, lower);
  }

  function distance({ level, lower, rounding }: Point, at: Float64Array): number {
    let squares = 0;
    for (let i = 0; i < m; i++) {
      let rest = Math.abs(at[i] - level[i]) <= rounding[i] ? 0 : at[i] - level[i];
      for (let k = 0; k < i; k++) rest -= lower[i * m + k] * whitened[k];
      whitened[i] = rest / lower[i * m + i];
      squares += whitened[i] * whitened[i];
    }
    return Math.sqrt(squares);
  }

  /** Newton's method needs the slopes along the normals alone: m differences, not 2D. */
  function differenceSystem(position: Float64Array, step: number): void {
    for (let k = 0; k < m; k++) {
      for (let j = 0; j < d; j++) moved[j] = position[j] + step * directions[k * d + j];
      surface.values(moved, nearby);
      for (let i = 0; i < m; i++) system[i * m + k] = (nearby[i] - values[i]) / step;
    }
  }

  return {
    orient,
    distance,
    evaluate(point) {
      point.logDensity = surface.logDensity(point);
      if (point.logDensity === -Infinity) return false;
      const logVolume = orient(point);
      if (surface.conditional || Number.isNaN(logVolume)) point.logDensity -= logVolume;
      // Units change areas, though not a conditional law.
      else if (isShaped) point.logDensity += orthonormalize(slopes, system) - logVolume;
      if (surface.gradient) {
        const { drift } = point;
        surface.gradient(point.position, drift);
        for (let j = 0; j < d; j++) drift[j] *= (units[j] * scale * scale) / 2;
        flatten(point, drift);
        // Any drift that is a function of the point is valid.
        const excess = Math.sqrt(dot(drift, drift)) / longestDrift;
        if (!(excess < Infinity)) drift.fill(0);
        else if (excess > 1) for (let j = 0; j < d; j++) drift[j] /= excess;
      }
      return point.logDensity > -Infinity;
    },
    project(from, position) {
      const { normals, level } = from;
      const extent = surface.jacobian ? 1 : Math.max(largestIn(units, position) / scale, 1);
      const nudge = scale * Math.sqrt(Number.EPSILON * extent);
      for (let row = 0; row < m * d; row += d)
        for (let j = 0; j < d; j++) directions[row + j] = units[j] * normals[row + j];
      for (let step = 0; ; step++) {
        surface.values(position, values);
        const gap = distance(from, values);
        if (gap <= tolerance * scale) return true;
        if (step === newtonSteps || !(gap < Infinity)) return false;
        if (surface.jacobian) {
          surface.jacobian(position, slopes);
          crossRows(slopes, directions, d, system);
        } else differenceSystem(position, nudge);
        for (let i = 0; i < m; i++) values[i] -= level[i];
        if (!eliminate(system, values)) return false;
        for (let i = 0; i < m; i++) addScaled(position, -values[i], directions, d, 0, i * d);
      }
    },
    isAt(point, position) {
      let radius = 1e3 * tolerance * scale;
      for (let i = 0; i < m; i++) radius += (100 * point.rounding[i]) / point.lower[i * m + i];
      let squares = 0;
      for (let j = 0; j < d; j++) squares += ((position[j] - point.position[j]) / units[j]) ** 2;
      return squares <= radius * radius;
    },
  };
}
