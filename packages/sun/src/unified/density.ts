import { InputError, Matrix } from '@finetti/core';
import { copyMatrix, isArrayLike, isMatrixLike, toVector } from '@finetti/core/internal';
import { studentLogDensity } from '@finetti/dists/internal';
import { addToRows, dot, forwardSolveRows, logDetOfFactor, times } from '@finetti/linalg/internal';
import { stretchGiven } from './form.js';
import { type Law, once } from './law.js';
import { createMixture } from './mixture.js';
import {
  type Settings,
  type SkewEstimate,
  createOrthant,
  exactly,
  ratio,
  report,
  termSettings,
} from './probability.js';

export interface SkewDensity extends SkewEstimate {
  /** One value for each point. */
  readonly pdf: Float64Array;
  readonly logPdf: Float64Array;
  /** One Monte Carlo standard error over each density, which is also the error of its logarithm. */
  readonly relativeError: Float64Array;
}

// From this many points, one shared sample is tried before an integral for each.
const MANY = 8;

/** A fresh matrix with a point in each row. In one dimension a point may be a number. */
export function toPoints(x: unknown, dimension: number): Matrix {
  if (isArrayLike(x) && x.length === 0) return new Matrix(0, dimension);
  if (!isMatrixLike(x)) return new Matrix(1, dimension, toPoint('x', x, dimension, true));
  const points = copyMatrix('x', x);
  if (points.columns === dimension) return points;
  throw new InputError(`x must have ${dimension} columns, with a point in each row, got ${points.columns}`);
}

export function toPoint(name: string, x: unknown, dimension: number, infinite: boolean): Float64Array {
  return toVector(name, typeof x === 'number' ? [x] : x, { length: dimension, infinite });
}

/** The symmetric density, times the probability of the selection given the point, over its probability. */
export function createDensity(law: Law): (points: Matrix, settings: Settings) => SkewDensity {
  const { location, lower, slant, truncation, noise, df } = law.form;
  const d = location.length;
  const symmetric = studentLogDensity(df, d);
  const logVolume = logDetOfFactor(lower) / 2;
  const orthant = createOrthant(noise, df + d);

  return (points, settings) => {
    const spherical = forwardSolveRows(lower, addToRows(points, location, -1));
    const [logPdf, relativeError] = [new Float64Array(points.rows), new Float64Array(points.rows)];
    // Every point takes the same random numbers, so that their errors differ little.
    const own = termSettings(settings, 'numerator');
    const normalizer = once(() => law.normalizer(settings));
    const effort = { error: 0, samples: 0, ess: Infinity };
    let mixture: ReturnType<typeof createMixture> | undefined;
    for (let i = 0; i < points.rows; i++) {
      const z = spherical.data.subarray(i * d, (i + 1) * d);
      const square = dot(z, z);
      // A Student-t still has a log density where the square overflows.
      const length = square < Infinity || df === Infinity ? Math.sqrt(square) : Math.hypot(...z);
      let found = length < Infinity ? mixture?.(z) : exactly(-Infinity);
      if (!found) {
        const stretch = stretchGiven(df, length, d);
        const given = orthant(
          times(slant, z).map((x, k) => (x + truncation[k]) / stretch),
          own,
        );
        found = ratio({ ...given, log: given.log + symmetric(length) }, normalizer());
        if (given.samples > 0 && df === Infinity && points.rows - i >= MANY)
          mixture ??= createMixture(law, settings);
      }
      logPdf[i] = found.log - logVolume;
      relativeError[i] = found.error;
      effort.error = Math.max(effort.error, found.error);
      effort.samples = Math.max(effort.samples, found.samples);
      effort.ess = Math.min(effort.ess, found.ess);
    }
    return Object.freeze({
      pdf: logPdf.map(Math.exp),
      logPdf,
      relativeError,
      ...report('log density', effort, settings),
    });
  };
}
