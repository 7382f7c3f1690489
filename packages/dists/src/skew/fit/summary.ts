import { InputError, Matrix } from '@finetti/core';
import { type Combination, formatNumber, originalUnits, range } from '@finetti/core/internal';
import {
  addScaled,
  backSolve,
  dot,
  orthonormalize,
  rowGram,
  times,
  transposeTimes,
} from '@finetti/linalg/internal';
import { lengthOf } from '../../multivariate/elliptical.js';
import { standardQuantile } from '../../special/normal-quantile.js';
import { standardMoment } from '../centered.js';
import { directOf } from '../multivariate.js';
import { leanOf } from '../selection.js';
import { type Parameters, flatten, propagate, unflatten } from './estimate.js';
import type { SkewState } from './state.js';

export const PARAMETERISATIONS = ['direct', 'centered', 'pseudoCentered'] as const;
export type Parameterisation = (typeof PARAMETERISATIONS)[number];

/** A parameter that is fixed, or on the edge of its range, has no standard error or interval. */
export interface EstimateSummary {
  parameter: string;
  estimate: number;
  standardError: number | undefined;
  /** A Wald interval, on the log scale for a positive parameter. */
  lower: number | undefined;
  upper: number | undefined;
}

interface Entry {
  name: string;
  value: number;
  positive?: boolean;
}

/** The entries that follow the coefficients, and what is added to each response's intercept. */
type Description = { entries: Entry[]; shifts?: Float64Array };

function describeDirect({ family, data }: SkewState, parameters: Parameters): Description {
  const { lower, slant, df } = parameters;
  const tail = family === 't' ? [{ name: 'df', value: df, positive: true }] : [];
  if (!data.multivariate) {
    return {
      entries: [
        { name: 'scale', value: lower.data[0], positive: true },
        { name: 'shape', value: slant[0] },
        ...tail,
      ],
    };
  }
  const { scale, shape } = directOf({ lower: new Matrix(lower.rows, lower.rows, lower.data), slant });
  return {
    entries: [
      ...triangle('scale', scale),
      ...Array.from(shape, (value, j) => ({ name: `shape[${j}]`, value })),
      ...tail,
    ],
  };
}

function triangle(name: string, matrix: Matrix): Entry[] {
  return [...range(matrix.rows)].flatMap((i) =>
    Array.from(range(i + 1), (j) => ({
      name: `${name}[${i},${j}]`,
      value: matrix.get(i, j),
      positive: i === j,
    })),
  );
}

function describeCentered(
  { family, data }: SkewState,
  { lower, slant, df }: Parameters,
  pseudo: boolean,
): Description {
  const d = lower.rows;
  const at = (k: number): number => (pseudo ? df + k : df);
  const size = lengthOf(slant);
  const direction = slant.map((x) => (size === Infinity ? Math.sign(x) : size && x / size));
  const leaning = times(lower, direction).map((x) => x * leanOf(size).sine);
  const deltas = leaning.map((x, j) => x / lengthOf(lower.data, j * d, d));
  const moments = (name: string, k: number): Entry[] =>
    Array.from(deltas, (delta, j) => ({
      name: data.multivariate ? `${name}[${j}]` : name,
      value: standardMoment(k, delta, at(k)),
    }));
  let spread: Entry[] = [
    { name: 'sd', value: lower.data[0] * standardMoment(2, deltas[0], at(2)), positive: true },
  ];
  if (data.multivariate) {
    const cov = rowGram(lower);
    cov.data.forEach((x, k) => (cov.data[k] = x / (1 - 2 / at(2))));
    leaning.forEach((x, i) => addScaled(cov.data, -x * standardMoment(1, 1, at(2)) ** 2, leaning, d, i * d));
    spread = triangle('cov', cov);
  }
  return {
    entries: [...spread, ...moments('skewness', 3), ...(family === 't' ? moments('excessKurtosis', 4) : [])],
    shifts: leaning.map((x) => x * standardMoment(1, 1, at(1))),
  };
}

/** The c with X·c = 1. */
function interceptOf({ data: { X } }: SkewState): Float64Array {
  const { rows: n, columns: p } = X;
  const constant = range(p).find((j) => range(n).every((i) => X.data[i * p + j] === X.data[j]));
  if (constant !== undefined) return new Float64Array(p).map((_, j) => (j === constant ? 1 / X.data[j] : 0));
  const shares = new Float64Array(n).fill(1 / n);
  const { basis, lower } = orthonormalize(X, shares);
  const c = transposeTimes(basis, shares);
  if (dot(c, c) > 1 - 1e-9) return backSolve(lower, c);
  throw new InputError('centred parameters move the mean of the errors into the intercept, but X has none');
}

/** The parameters in one form, and their errors as in `Estimate`. */
export function tabulate(
  state: SkewState,
  form: Parameterisation,
  units: 'original' | 'design',
): { entries: Entry[]; errors?: Matrix } {
  const { data, estimate } = state;
  const { rows: p, columns: d } = estimate.coefficients;
  if (form === 'centered' && estimate.df <= 4) {
    throw new InputError(
      `centred parameters need df above 4, but it is ${formatNumber(estimate.df)}; use 'pseudoCentered'`,
    );
  }
  const intercept = form === 'direct' ? undefined : interceptOf(state);
  const combinations: Combination[] =
    data.encoding && units === 'original'
      ? originalUnits(data.encoding)
      : Array.from(range(p), (j) => ({ indices: [j], weights: [1] }));
  const names = data.names ?? [form === 'direct' ? 'location' : 'mean'];

  function entriesAt(parameters: Parameters): Entry[] {
    const { entries, shifts } =
      form === 'direct'
        ? describeDirect(state, parameters)
        : describeCentered(state, parameters, form !== 'centered');
    const coefficient = (k: number, j: number): number =>
      parameters.coefficients.data[k * d + j] + (intercept && shifts ? intercept[k] * shifts[j] : 0);
    const leading = combinations.flatMap(({ indices, weights }, row) =>
      Array.from(range(d), (j) => ({
        name: data.multivariate ? `${names[row]}[${j}]` : names[row],
        value: indices.reduce((sum, k, term) => sum + weights[term] * coefficient(k, j), 0),
      })),
    );
    return [...leading, ...entries];
  }
  const values = (x: Float64Array): Float64Array =>
    Float64Array.from(entriesAt(unflatten(x, p, d)), ({ value }) => value);
  // Coefficients enter linearly, so they can be set to 0, where differences keep their digits.
  const errors = estimate.errors && propagate(values, flatten(estimate).fill(0, 0, p * d), estimate.errors);
  return { entries: entriesAt(estimate), errors };
}

export function summarizeEstimates(
  { entries, errors }: ReturnType<typeof tabulate>,
  level: number,
): EstimateSummary[] {
  const z = -standardQuantile((1 - level) / 2);
  return entries.map(({ name, value, positive }, j) => {
    const column = errors?.column(j);
    const top = column?.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    const standardError = top ? top * lengthOf(column!.map((x) => x / top)) : undefined;
    const end = (side: number): number | undefined =>
      standardError &&
      (positive ? value * Math.exp((side * standardError) / value) : value + side * standardError);
    return { parameter: name, estimate: value, standardError, lower: end(-z), upper: end(z) };
  });
}
