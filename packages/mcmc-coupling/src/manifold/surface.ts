// A surface is where some functions take given values, with a density on it.

/** A point of a surface, and what is known there. The arrays are views of `data`. */
export interface Point {
  readonly data: Float64Array;
  readonly position: Float64Array;
  /** The chain's state: the position, or its first coordinates if they fix the rest. */
  readonly x: Float64Array;
  /** The values that the functions keep. */
  readonly level: Float64Array;
  /** In the walk's units, the Jacobian is `lower` times `normals`, whose rows are orthonormal. */
  readonly normals: Float64Array;
  readonly lower: Float64Array;
  /** How much rounding may change each function. */
  readonly rounding: Float64Array;
  /** The mean of a tangent step. */
  readonly drift: Float64Array;
  /** With respect to area, in those units. −Infinity outside the support, and NaN where the surface has no tangent plane. */
  logDensity: number;
}

export interface Surface {
  /** Of the space around it. */
  readonly dimension: number;
  /** How many functions there are. */
  readonly count: number;
  /** Whether the density is of the space around it, given the functions' values. */
  readonly conditional: boolean;
  values(position: Float64Array, out: Float64Array): void;
  /** A row for each function. Asked only where they are finite. Without it, differences are taken. */
  readonly jacobian?: (position: Float64Array, out: Float64Array) => void;
  /** It may also set the point's level, or the coordinates that x fixes. */
  logDensity(point: Point): number;
  /** Of `logDensity`, for steps that drift. */
  readonly gradient?: (position: Float64Array, out: Float64Array) => void;
}

export function createPoint({ dimension, count }: Surface, stateSize: number = dimension): Point {
  const data = new Float64Array((count + 2) * (dimension + count));
  let end = 0;
  const take = (length: number): Float64Array => data.subarray(end, (end += length));
  return {
    data,
    position: take(dimension),
    x: data.subarray(0, stateSize),
    level: take(count),
    normals: take(count * dimension),
    lower: take(count * count),
    rounding: take(count),
    drift: take(dimension),
    logDensity: -Infinity,
  };
}

export function largest(v: Float64Array): number {
  let most = 0;
  for (let i = 0; i < v.length; i++) most = Math.max(most, Math.abs(v[i]));
  return most;
}

/** The largest coordinate, in these units. */
export function largestIn(units: Float64Array, x: Float64Array): number {
  let most = 0;
  for (let j = 0; j < x.length; j++) most = Math.max(most, Math.abs(x[j]) / units[j]);
  return most;
}

/** The Jacobian by central differences, of functions that bend over about `length` units. */
export function differenceJacobian(
  surface: Surface,
  length: number,
  units: Float64Array,
): NonNullable<Surface['jacobian']> {
  const { dimension, count } = surface;
  const [above, below] = [new Float64Array(count), new Float64Array(count)];
  return (x, out) => {
    const blur = Number.EPSILON * Math.max(largestIn(units, x), length);
    for (let j = 0; j < dimension; j++) {
      const center = x[j];
      // A log or a root has a pole at 0, so steps are shorter near it.
      const reach = Math.min(Math.max(Math.abs(center) / units[j], 1e-3 * length), length);
      const step = units[j] * Math.max(reach * Math.cbrt(blur / reach), 4 * blur);
      x[j] = center + step;
      surface.values(x, above);
      x[j] = center - step;
      surface.values(x, below);
      x[j] = center;
      const width = center + step - (center - step);
      for (let i = 0; i < count; i++) out[i * dimension + j] = (above[i] - below[i]) / width;
    }
  };
}
