// From the parameters of the search back to the units of the data.
import { Matrix } from '@finetti/core';
import { type MatrixData, range, submatrix } from '@finetti/core/internal';
import { addScaled, backSolveRows, dot, inverseTranspose, multiply } from '@finetti/linalg/internal';
import { factorInformation, freeParameters } from './climb.js';
import { createLikelihood, dfOfTail, layoutOf, penaltyOf, tailOf } from './likelihood.js';
import type { Problem } from './problem.js';
import type { Optimum } from './search.js';

/** y = x·coefficients + lower·Z, where Z has the standard form with this slant. */
export interface Parameters {
  /** A row for each predictor, and a column for each response. */
  readonly coefficients: MatrixData;
  readonly lower: MatrixData;
  readonly slant: Float64Array;
  readonly df: number;
}

export interface Estimate extends Parameters {
  readonly logLikelihood: number;
  readonly penalty: number;
  /** Whether the likelihood still rises as the slant goes to infinity. */
  readonly boundary: boolean;
  /**
   * Each row is an independent error of the estimate, one standard error in size, laid out as by `flatten`. Undefined
   * if the information is singular.
   */
  readonly errors?: MatrixData;
}

export function flatten({ coefficients, lower, slant, df }: Parameters): Float64Array {
  return Float64Array.from([...coefficients.data, ...lower.data, ...slant, 1 / df]);
}

export function unflatten(values: Float64Array, p: number, d: number): Parameters {
  return {
    coefficients: new Matrix(p, d, values.slice(0, p * d)),
    lower: new Matrix(d, d, values.slice(p * d, (p + d) * d)),
    slant: values.slice((p + d) * d, -1),
    df: 1 / values[values.length - 1],
  };
}

// In standard errors.
const STEP = 1e-6;

/** The delta method: what each row of `errors` does to f at x. */
export function propagate(f: (x: Float64Array) => Float64Array, x: Float64Array, errors: MatrixData): Matrix {
  const rows = Array.from({ length: errors.rows }, (_, k) => {
    const [below, above] = [-STEP, STEP].map((step) =>
      f(x.map((value, j) => value + step * errors.data[k * x.length + j])),
    );
    return above.map((value, j) => (value === below[j] ? 0 : (value - below[j]) / (2 * STEP)));
  });
  return new Matrix(rows.length, rows[0].length, Float64Array.from(rows.flatMap((row) => [...row])));
}

/** Without `whole`, the coefficients are measured from those of the symmetric fit, which may be huge. */
function parametersAt(problem: Problem, theta: Float64Array, whole: boolean): Parameters {
  const { predictors: p, responses: d } = problem;
  const { starts, slant, tail } = layoutOf(problem);
  const [x, y] = [range(p), range(p + d).subarray(p)];
  const w = new Matrix(d, p + d);
  for (let j = 0; j < d; j++) w.data.set(theta.subarray(starts[j], starts[j + 1]), j * (p + d));
  const lower = backSolveRows(submatrix(w, range(d), y), submatrix(problem.lower, y));
  const effects = whole ? submatrix(problem.lower, y, x) : new Matrix(d, p);
  addScaled(effects.data, -1, multiply(lower, submatrix(w, range(d), x)).data);
  return {
    coefficients: backSolveRows(submatrix(problem.lower, x), effects).transpose(),
    lower,
    slant: theta.slice(slant, tail),
    df: problem.df ?? dfOfTail(theta[tail]),
  };
}

/** Whether every residual is on the long side, so that a steeper slant can only do better. */
function isOneSided(
  { rows, predictors: p, responses: d }: Problem,
  theta: Float64Array,
  starts: readonly number[],
): boolean {
  const normal = new Float64Array(p + d);
  for (let j = 0; j < d; j++) addScaled(normal, theta[starts[d] + j], theta, p + j + 1, 0, starts[j]);
  return range(rows.rows).every((i) => dot(normal, rows.data, p + d, 0, i * (p + d)) >= 0);
}

/** The log likelihood in the units of the data, with its penalty. */
export function objectiveOf({ problem, value }: Optimum): number {
  const { lower, total, predictors } = problem;
  let logVolume = 0;
  for (let j = predictors; j < lower.rows; j++) logVolume += Math.log(lower.data[j * (lower.rows + 1)]);
  return value - total * logVolume;
}

export function isAtLeastDf({ problem, theta }: Optimum): boolean {
  return problem.df === undefined && theta[theta.length - 1] >= tailOf(problem.leastDf);
}

/** From the observed information, which is that of the penalised likelihood if there is a penalty. */
function errorsOf(optimum: Optimum): Matrix | undefined {
  const { problem, theta } = optimum;
  const free = freeParameters(problem).subarray(0, isAtLeastDf(optimum) ? -1 : undefined);
  const factor = factorInformation(createLikelihood(problem).expand(theta).hessian, free, -1e-11);
  if (!factor) return undefined;
  const root = inverseTranspose(factor.lower);
  const errors = new Matrix(free.length, theta.length);
  free.forEach((index, j) => {
    for (let k = 0; k < free.length; k++)
      errors.data[k * theta.length + index] = factor.units[j] * root.data[j * free.length + k];
  });
  return propagate((at) => flatten(parametersAt(problem, at, false)), theta, errors);
}

export function toEstimate(optimum: Optimum): Estimate {
  const { problem, theta } = optimum;
  const parameters = parametersAt(problem, theta, true);
  const { weight, rate } = penaltyOf(parameters.df);
  const size = dot(parameters.slant, parameters.slant);
  const penalty = problem.penalized ? weight * Math.log1p(rate * size) : 0;
  const free = problem.shape === undefined && !problem.penalized;
  const boundary = free && size > 1 && isOneSided(problem, theta, layoutOf(problem).starts);
  const errors = boundary ? undefined : errorsOf(optimum);
  return { ...parameters, logLikelihood: objectiveOf(optimum) + penalty, penalty, boundary, errors };
}
