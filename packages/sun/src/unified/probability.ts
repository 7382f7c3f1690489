// The orthant probabilities whose ratios are the density, the cdf and the moment generating function.
import type { CommonOptions } from '@finetti/core';
import { type MatrixData, checkOptions, diagonal, resolveSeed } from '@finetti/core/internal';
import { Stream, Student, logCdfGivenBelow } from '@finetti/dists/internal';
import { mvnProbability, mvtProbability } from '@finetti/truncnorm';
import { type Accuracy, importanceWarnings, resolveAccuracy } from '@finetti/truncnorm/internal';

export interface SkewEstimateOptions extends CommonOptions {
  /** The relative standard error to reach: by default 0.001 for an integral of up to 20 dimensions, and 0.01 beyond. */
  tolerance?: number;
  /** The most samples for each integral. By default, a few seconds' worth. */
  maxSamples?: number;
}

/** How a number was found. */
export interface SkewEstimate {
  /** `'quadrature'` is deterministic, and right to about nine digits. */
  readonly diagnostics: {
    readonly method: 'quadrature' | 'tilting';
    readonly samples: number;
    readonly converged: boolean;
  };
  /** Pass this as the `seed` option to get the same result again. */
  readonly seed: number;
  /** Reasons not to trust the result. Empty when there are none. */
  readonly warnings: readonly string[];
}

export interface Settings extends Accuracy, CommonOptions {
  readonly seed: number;
}

/** A logarithm and its standard error. It is deterministic if it took no samples. */
export interface LogEstimate {
  readonly log: number;
  readonly error: number;
  readonly samples: number;
  readonly ess: number;
}

export function toSettings(
  owner: string,
  options: SkewEstimateOptions,
  dimension: number,
  tolerance: number = dimension <= 20 ? 0.001 : 0.01,
): Settings {
  checkOptions(owner, options, ['tolerance', 'maxSamples', 'seed', 'progress']);
  return {
    ...resolveAccuracy(options, tolerance),
    seed: resolveSeed(options.seed),
    progress: options.progress,
  };
}

/** For one of the two independent terms of a ratio. */
export function termSettings(settings: Settings, term: 'numerator' | 'denominator'): Settings {
  const seed = Stream.fromSeed(settings.seed)
    .split(term)
    .integer(2 ** 32);
  return { ...settings, seed, tolerance: settings.tolerance / Math.SQRT2 };
}

export function exactly(log: number): LogEstimate {
  return { log, error: 0, samples: 0, ess: Infinity };
}

export function ratio(a: LogEstimate, b: LogEstimate): LogEstimate {
  if (a.log === -Infinity) return a;
  return {
    log: a.log - b.log,
    error: Math.hypot(a.error, b.error),
    samples: a.samples + b.samples,
    ess: Math.min(a.ess, b.ess),
  };
}

export function report(
  what: string,
  { error, samples, ess }: Omit<LogEstimate, 'log'>,
  { seed, tolerance }: Settings,
): SkewEstimate {
  return {
    diagnostics: { method: samples > 0 ? 'tilting' : 'quadrature', samples, converged: error <= tolerance },
    seed,
    warnings: importanceWarnings(what, { relativeError: error, samples, ess }, tolerance),
  };
}

export type Orthant = (limits: Float64Array, settings: Settings) => LogEstimate;

export function isDiagonal({ rows, data }: MatrixData): boolean {
  return data.every((x, at) => x === 0 || at % (rows + 1) === 0);
}

/** Makes log P(U + limits > 0), for a centred normal or Student-t U with this scale matrix. */
export function createOrthant(scale: MatrixData, df: number): Orthant {
  const student = new Student(df);
  const sds = diagonal(scale).map(Math.sqrt);
  if (sds.length === 1 || (df === Infinity && isDiagonal(scale))) {
    return (limits) => exactly(limits.reduce((sum, limit, i) => sum + student.logCdf(limit / sds[i]), 0));
  }
  const rho = scale.data[1] / sds[0] / sds[1];
  return (limits, settings) => {
    if (sds.length === 2 && Math.abs(rho) < 1 && limits.every(Number.isFinite)) {
      const [h, k] = [limits[0] / sds[0], limits[1] / sds[1]];
      return exactly(
        student.logCdf(k) + logCdfGivenBelow(student, h, k, rho / Math.sqrt((1 - rho) * (1 + rho))),
      );
    }
    const { logProbability, relativeError, diagnostics } =
      df === Infinity
        ? mvnProbability({ cov: scale, upper: limits }, settings)
        : mvtProbability({ scale, df, upper: limits }, settings);
    return {
      log: logProbability,
      error: relativeError,
      samples: diagnostics.samples,
      ess: diagnostics.ess ?? Infinity,
    };
  };
}
