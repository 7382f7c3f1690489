import { type CommonOptions, InputError, Matrix, type MatrixLike, type RegressionData } from '@finetti/core';
import {
  type Plan,
  checkBoolean,
  checkCount,
  checkNumber,
  checkOptions,
  defineJob,
  formatNumber,
  resolveSeed,
} from '@finetti/core/internal';
import { Stream } from '../../random/rng.js';
import { type MultivariateRegressionData, type SkewData, toSkewData } from './data.js';
import { type Estimate, isAtLeastDf, toEstimate } from './estimate.js';
import { type SkewModel, toProblem } from './problem.js';
import { SkewFit } from './result.js';
import { DEFAULT_SETTINGS, type Optimum, climbTask, searchOptimum } from './search.js';
import { randomStart } from './starts.js';

export interface SkewNormalOptions extends CommonOptions {
  /** How often each row occurs. They need not be whole. */
  weights?: ArrayLike<number>;
  /** Adds the penalty of Azzalini and Arellano-Valle (2013), under which the shape is always finite. */
  penalized?: boolean;
  /** Fixes the shape: at 0 for a symmetric fit, or with one response at any number. */
  shape?: number;
  /** Random starts to try after those from the moments, 0 by default. */
  starts?: number;
  /** The gain in log likelihood at which to stop, 1e-10 by default. */
  tolerance?: number;
  /** The most Newton steps from each start, 500 by default. */
  maxIterations?: number;
}

export interface SkewTOptions extends SkewNormalOptions {
  /** Fixes the degrees of freedom. */
  df?: number;
}

/** A vector as the response gives numbers as the parameters, and a matrix gives vectors and matrices. */
export interface SkewFitter<Options> {
  (data: ArrayLike<number> | RegressionData, options?: Options): SkewFit<false>;
  (data: MatrixLike | MultivariateRegressionData, options?: Options): SkewFit<true>;
}

const OPTIONS = [
  'weights',
  'penalized',
  'shape',
  'starts',
  'tolerance',
  'maxIterations',
  'seed',
  'progress',
] as const;

function toModel({ shape, df, penalized = false }: SkewTOptions, responses: number): SkewModel {
  if (shape !== undefined && checkNumber('shape', shape, { min: -1e8, max: 1e8 }) !== 0 && responses > 1) {
    throw new InputError(`with several responses, shape can only be fixed at 0, got ${shape}`);
  }
  if (df !== undefined) checkNumber('df', df, { min: 0.01, infinite: true });
  return { shape, df, penalized: checkBoolean('penalized', penalized) };
}

/** One response on the boundary has a half-normal or half-t, which without predictors starts at an observation. */
function atLimit(estimate: Estimate, { y, weights, names, multivariate }: SkewData): Estimate {
  if (!estimate.boundary || multivariate) return estimate;
  const side = Math.sign(estimate.slant[0]);
  const edge = y.data.reduce(
    (most, x, i) => (weights[i] > 0 && side * x < side * most ? x : most),
    side * Infinity,
  );
  const coefficients = names ? estimate.coefficients : new Matrix(1, 1, Float64Array.of(edge));
  return { ...estimate, coefficients, slant: Float64Array.of(side * Infinity) };
}

function warningsOf(optimum: Optimum, { boundary, errors, slant, df }: Estimate, model: SkewModel): string[] {
  const singular = df === Infinity && model.shape === undefined && Math.hypot(...slant) < 0.5;
  const warnings: [boolean, string][] = [
    [
      optimum.outcome !== 'converged',
      'The search did not converge; raise maxIterations, or try penalized: true.',
    ],
    [
      boundary,
      'The likelihood rises without end as the shape goes to infinity; penalized: true gives a finite estimate.',
    ],
    [!boundary && !errors, 'The information is singular, so there are no standard errors; try shape: 0.'],
    [
      singular && errors !== undefined,
      "Near a shape of 0, only the centred parameters have meaningful standard errors; use summary({ parameters: 'centered' }).",
    ],
    [
      isAtLeastDf(optimum),
      `df stopped at ${formatNumber(df)}, as the likelihood is unbounded not far below; there are ties or few rows, so fix df.`,
    ],
  ];
  return warnings.flatMap(([applies, warning]) => (applies ? [warning] : []));
}

function* plan(owner: string, family: 'normal' | 't', given: unknown, options: SkewTOptions): Plan<SkewFit> {
  checkOptions(owner, options, family === 't' ? [...OPTIONS, 'df'] : OPTIONS);
  const data = toSkewData(owner, given, options.weights);
  const model = toModel(family === 't' ? options : { ...options, df: Infinity }, data.y.columns);
  const settings = {
    tolerance: checkNumber('tolerance', options.tolerance ?? DEFAULT_SETTINGS.tolerance, { above: 0 }),
    maxIterations: checkCount('maxIterations', options.maxIterations ?? DEFAULT_SETTINGS.maxIterations),
  };
  const seed = resolveSeed(options.seed);
  const problem = toProblem(data, model);
  const rng = Stream.fromSeed(seed);
  const count = checkNumber('starts', options.starts ?? 0, { integer: true, min: 0, max: 1e6 });
  const extra = Array.from({ length: model.shape === undefined ? count : 0 }, (_, k) =>
    randomStart(problem, rng.split(k)),
  );

  const optimum = yield* searchOptimum(problem, settings, extra);
  const estimate = atLimit(toEstimate(optimum), data);
  const { outcome, iterations, starts } = optimum;
  const diagnostics = { converged: outcome === 'converged', iterations, starts };
  return new SkewFit({
    seed,
    warnings: warningsOf(optimum, estimate, model),
    family,
    data,
    model,
    estimate,
    diagnostics,
  });
}

function defineFitter<Options extends SkewNormalOptions>(
  id: string,
  family: 'normal' | 't',
): SkewFitter<Options> {
  return defineJob({
    id,
    module: '@finetti/dists',
    tasks: [climbTask],
    plan: (data: unknown, options: Options) => plan(id, family, data, options),
  }) as SkewFitter<Options>;
}

/**
 * Fits a skew-normal by maximum likelihood, to a vector, to the rows of a matrix, or to the errors of a regression.
 *
 * @throws InputError for constant data, or predictors that depend on each other.
 * @example
 * fitSkewNormal([2.1, 2.4, 1.9, 3.8, 2.9, 2.2, 5.1, 2.6], { penalized: true }).summary();
 */
export const fitSkewNormal: SkewFitter<SkewNormalOptions> = /* @__PURE__ */ defineFitter(
  'fitSkewNormal',
  'normal',
);

/** As `fitSkewNormal`, for the skew-t. An estimated `df` is Infinity if the skew-normal fits as well. */
export const fitSkewT: SkewFitter<SkewTOptions> = /* @__PURE__ */ defineFitter('fitSkewT', 't');
