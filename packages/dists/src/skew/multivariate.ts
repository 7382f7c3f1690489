import { InputError, Matrix, type MatrixLike } from '@finetti/core';
import {
  broadcast,
  checkNumber,
  checkOptions,
  copyOf,
  diagonal,
  range,
  selectRows,
  submatrix,
  toIndices,
  toMatrix,
  toVector,
  transpose,
} from '@finetti/core/internal';
import {
  addScaled,
  addToRows,
  backSolve,
  dot,
  forwardSolve,
  logDetOfFactor,
  lowerTimesRows,
  multiply,
  orthonormalize,
  rowGram,
  scaleRows,
  times,
  transposeTimes,
} from '@finetti/linalg/internal';
import { checkSampleSize, describeCall, seal } from '../distributions/define.js';
import {
  type MultivariateDistribution,
  lengthOf,
  toEllipse,
  whitenedDensities,
} from '../multivariate/elliptical.js';
import { type Rng, resolveRng } from '../random/rng.js';
import { Student } from '../special/student.js';
import { drawAlong, drawSelection, leanOf, selectionLogDensity, selectionMoments } from './selection.js';
import { type SkewDistribution, defineSkew } from './univariate.js';

export interface MultivariateSkewNormalParameters {
  /** A vector, or one number for every coordinate; 0 by default. */
  location?: number | ArrayLike<number>;
  /** A positive definite matrix. It is the covariance of a skew-normal only if `shape` is 0. */
  scale: MatrixLike;
  /** The slant of each coordinate, as in R's sn; 0 by default. */
  shape?: number | ArrayLike<number>;
  /** The τ of the extended family, 0 by default. */
  extension?: number;
}

export interface MultivariateSkewTParameters extends MultivariateSkewNormalParameters {
  df: number;
}

export interface MultivariateSkewDistribution<
  Missing extends undefined = undefined,
> extends MultivariateDistribution<Missing> {
  readonly location: Float64Array;
  readonly scale: Matrix;
  readonly shape: Float64Array;
  readonly extension: number;
  readonly df: number;
  /** The distribution of one coordinate, or of several in the given order. */
  readonly marginal: {
    (index: number): SkewDistribution<number | Missing>;
    (indices: ArrayLike<number>): MultivariateSkewDistribution<Missing>;
  };
  /** The distribution of the other coordinates, in their order, given the values of some. It is an extended one. */
  readonly conditional: (
    indices: ArrayLike<number>,
    values: ArrayLike<number>,
  ) => MultivariateSkewDistribution<Missing>;
  /** The distribution of matrix·X + offset. The rows of `matrix` must be linearly independent. */
  readonly affine: (
    matrix: MatrixLike,
    offset?: number | ArrayLike<number>,
  ) => MultivariateSkewDistribution<Missing>;
}

/** location + lower·Z, where Z is in standard form. In these terms no operation subtracts variances. */
export interface SkewForm {
  readonly location: Float64Array;
  readonly lower: Matrix;
  /** Its direction and length are those of the selection. */
  readonly slant: Float64Array;
  readonly extension: number;
  readonly df: number;
}

function mapForm({ location, lower, slant, ...rest }: SkewForm, matrix: Matrix): SkewForm {
  const ones = new Float64Array(lower.rows).fill(1);
  const { basis, lower: mapped, dependent } = orthonormalize(transpose(multiply(matrix, lower)), ones);
  if (dependent >= 0 || matrix.rows > lower.rows) {
    const row = dependent >= 0 ? dependent : lower.rows;
    throw new InputError(
      `the rows of matrix must be linearly independent, but row ${row} depends on the earlier ones`,
    );
  }
  const kept = transposeTimes(basis, slant);
  // The part of the slant that is mapped away becomes noise in the selection.
  const lost = times(basis, kept).map((x, j) => slant[j] - x);
  const dilution = matrix.rows === lower.rows ? 1 : Math.hypot(1, lengthOf(lost));
  return { ...rest, location: times(matrix, location), lower: mapped, slant: kept.map((x) => x / dilution) };
}

/** Given the leading coordinates. */
function conditionForm({ location, lower, slant, extension, df }: SkewForm, values: Float64Array): SkewForm {
  const [head, tail] = [range(values.length), range(lower.rows).subarray(values.length)];
  const z = forwardSolve(
    submatrix(lower, head),
    values.map((x, j) => x - location[j]),
  );
  const stretch = df === Infinity ? 1 : Math.hypot(Math.sqrt(df), lengthOf(z)) / Math.sqrt(df + z.length);
  const rest = slant.slice(z.length);
  const margin = extension * Math.hypot(1, lengthOf(slant)) + dot(z, slant);
  if (!Number.isFinite(margin + stretch))
    throw new InputError('values are too far from the location for a double');
  return {
    location: times(submatrix(lower, tail, head), z).map((x, j) => x + location[tail[j]]),
    lower: scaleRows(
      submatrix(lower, tail),
      rest.map(() => stretch),
    ),
    slant: rest,
    extension: margin / Math.hypot(1, lengthOf(rest)) / stretch,
    df: df + z.length,
  };
}

/** The scale matrix and the shape of a form. */
export function directOf({ lower, slant }: Pick<SkewForm, 'lower' | 'slant'>): {
  scale: Matrix;
  shape: Float64Array;
} {
  const scale = rowGram(lower);
  return { scale, shape: backSolve(lower, slant.slice()).map((x, j) => x * lengthOf(lower.row(j))) };
}

export function defineMultivariateSkew(
  form: SkewForm,
  direct: { scale: Matrix; shape: Float64Array } = directOf(form),
): MultivariateSkewDistribution {
  const { location, lower, slant, extension, df } = form;
  const dimension = location.length;
  const size = lengthOf(slant);
  const direction = slant.map((x, j) => (size > 0 ? x / size : Number(j === 0)));
  const selection = { student: new Student(df), slant: size, extension };
  const lean = leanOf(size);
  const family = df === Infinity ? 'SkewNormal' : 'SkewT';
  const logVolume = logDetOfFactor(lower) / 2;
  const logDensity = selectionLogDensity(selection, dimension);

  function logPdfAt(z: Float64Array, start: number): number {
    const along = dot(direction, z, dimension, 0, start);
    if (!Number.isFinite(along)) return -Infinity;
    addScaled(z, -along, direction, dimension, start);
    return logDensity(along, lengthOf(z, start, dimension)) - logVolume;
  }

  function sample(n: number, rng?: Rng): Matrix {
    const z = new Matrix(checkSampleSize(n, dimension), dimension);
    const stream = resolveRng(rng);
    const factors = new Float64Array(n);
    for (let i = 0, at = 0; i < n; i++, at += dimension) {
      const { selector, stretch } = drawSelection(selection, stream);
      for (let j = 0; j < dimension; j++) z.data[at + j] = stream.normal();
      const noise = dot(direction, z.data, dimension, 0, at);
      // The stretch goes on last, as it may overflow.
      addScaled(z.data, drawAlong(selector / stretch || 0, noise, lean) - noise, direction, dimension, at);
      factors[i] = stretch;
    }
    return addToRows(scaleRows(lowerTimesRows(lower, z), factors), location);
  }

  const moments = selectionMoments(selection);
  const axis = times(lower, direction);
  function covariance({ variance, spread }: { variance: number; spread: number }): Matrix {
    const root = scaleRows(
      copyOf(lower),
      axis.map(() => Math.sqrt(spread)),
    );
    const change =
      Math.hypot(lean.cosine * Math.sqrt(spread), lean.sine * Math.sqrt(variance)) - Math.sqrt(spread);
    axis.forEach((x, i) => addScaled(root.data, change * x, direction, dimension, i * dimension));
    return rowGram(root);
  }

  const pick = (indices: readonly number[]): SkewForm =>
    mapForm(form, selectRows(Matrix.identity(dimension), indices));

  function marginal(indices: number | ArrayLike<number>): SkewDistribution | MultivariateSkewDistribution {
    if (typeof indices !== 'number') {
      const list = toIndices(indices, dimension);
      if (list.length === 0) throw new InputError('indices must name at least one coordinate');
      return defineMultivariateSkew(pick(list));
    }
    const one = pick([checkNumber('index', indices, { integer: true, min: 0, below: dimension })]);
    const parameters = {
      location: one.location[0],
      scale: one.lower.data[0],
      shape: one.slant[0],
      extension,
      df,
    };
    return defineSkew(`s${family.slice(1)}`, parameters);
  }

  function conditional(indices: ArrayLike<number>, values: ArrayLike<number>): MultivariateSkewDistribution {
    const given = toIndices(indices, dimension);
    if (given.length === dimension) throw new InputError('indices must leave at least one coordinate free');
    const order = [...given, ...range(dimension).filter((j) => !given.includes(j))];
    return defineMultivariateSkew(
      conditionForm(pick(order), toVector('values', values, { length: given.length })),
    );
  }

  function affine(matrix: MatrixLike, offset: number | ArrayLike<number> = 0): MultivariateSkewDistribution {
    const a = toMatrix('matrix', matrix);
    if (a.rows === 0 || a.columns !== dimension) {
      throw new InputError(
        `matrix must have ${dimension} columns and a row or more, got ${a.rows} × ${a.columns}`,
      );
    }
    const mapped = mapForm(form, a);
    addScaled(mapped.location, 1, broadcast('offset', offset, a.rows));
    return defineMultivariateSkew(mapped);
  }

  const shown = {
    location,
    shape: direct.shape,
    ...(df < Infinity && { df }),
    ...(extension && { extension }),
  };
  return seal(
    {
      dimension,
      location: location.slice(),
      ...direct,
      extension,
      df,
      mean: moments && axis.map((x, j) => location[j] + x * lean.sine * moments.mean),
      cov: moments && df > 2 ? covariance(moments) : undefined,
      ...whitenedDensities(location, lower, logPdfAt),
      sample,
      marginal: marginal as MultivariateSkewDistribution['marginal'],
      conditional,
      affine,
    },
    () => describeCall(`multivariate${family}`, shown),
  );
}

/** The checked form of direct parameters. */
export function toSkewForm(parameters: MultivariateSkewTParameters): SkewForm & ReturnType<typeof directOf> {
  const { location = 0, extension = 0, df } = parameters;
  checkNumber('df', df, { above: 0, infinite: true });
  checkNumber('extension', extension);
  const { center, matrix: scale, lower } = toEllipse('location', location, 'scale', parameters.scale);
  const shape = broadcast('shape', parameters.shape ?? 0, center.length, { min: -1e290, max: 1e290 });
  const rates = diagonal(scale).map((variance) => 1 / Math.sqrt(variance));
  const slant = transposeTimes(scaleRows(copyOf(lower), rates), shape, true);
  return { location: center, lower, slant, extension, df, scale, shape };
}

function fromDirect(parameters: MultivariateSkewTParameters): MultivariateSkewDistribution {
  const { scale, shape, ...form } = toSkewForm(parameters);
  return defineMultivariateSkew(form, { scale, shape });
}

/**
 * The multivariate skew-normal of Azzalini and Capitanio (1999). Its density is 2·φ(x − location; scale)·Φ(shape·z),
 * where z is x − location over the square roots of the diagonal of `scale`.
 *
 * @example
 * multivariateSkewNormal({ scale: [[2, 1], [1, 2]], shape: [3, -1] }).marginal(0).quantile(0.5);
 */
export function multivariateSkewNormal(
  parameters: MultivariateSkewNormalParameters,
): MultivariateSkewDistribution<never> {
  checkOptions('multivariateSkewNormal', parameters, ['location', 'scale', 'shape', 'extension']);
  return fromDirect({ ...parameters, df: Infinity }) as MultivariateSkewDistribution<never>;
}

/** The multivariate skew-t of Azzalini and Capitanio (2003): a skew-normal vector over one √(χ²/df). */
export function multivariateSkewT(parameters: MultivariateSkewTParameters): MultivariateSkewDistribution {
  checkOptions('multivariateSkewT', parameters, ['location', 'scale', 'shape', 'df', 'extension']);
  return fromDirect(parameters);
}
