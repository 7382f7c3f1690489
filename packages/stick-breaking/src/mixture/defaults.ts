import { InputError, Matrix } from '@finetti/core';
import {
  broadcast,
  checkAllocation,
  checkNumber,
  isArrayLike,
  isMatrixLike,
  isRecord,
  meanAndSd,
  toSymmetric,
} from '@finetti/core/internal';
import { OrderStatistics } from '@finetti/dists/internal';
import { factorChecked, tryFactor } from '@finetti/linalg/internal';
import type { GammaHyperprior } from '../priors/types.js';
import type { BuiltInBase } from './bases.js';

/** A built-in base with every parameter given in full. */
export type FullBase = { mean: number[] } & (
  | { type: 'normalInverseWishart'; kappa: number; df: number; scale: number[][] }
  | { type: 'normalInverseGamma'; kappa: number; shape: number; rate: number[] }
  | { type: 'independentNormalGamma'; variance: number[]; shape: number; rate: number[] | GammaHyperprior[] }
  | { type: 'independentNormalWishart'; cov: number[][]; df: number; scale: number[][] }
  | { type: 'independentLaplace'; variance: number[]; shape: number; scale: number[] }
);

/** A constant column is given an sd and a range of 1. */
export interface Column {
  mean: number;
  median: number;
  midrange: number;
  sd: number;
  range: number;
  constant: boolean;
  /** The mean and sd, unless a few far values have swamped those. */
  bulk: { mean: number; sd: number };
}

// The middle 90% of a normal spans this many sds. An sd that is this many times what it implies is the outliers'.
const [MIDDLE, SWAMPED] = [3.29, 10];

export function describeColumns(data: Matrix): Column[] {
  return Array.from({ length: data.columns }, (_, j) => {
    const values = data.column(j);
    const order = new OrderStatistics(values);
    const [low, from, median, to, high] = [0, 0.05, 0.5, 0.95, 1].map((p) => order.quantile(p));
    if (low === high)
      return {
        mean: low,
        median,
        midrange: low,
        sd: 1,
        range: 1,
        constant: true,
        bulk: { mean: low, sd: 1 },
      };
    const range = high - low;
    if (!(range > 1e-100 && range < 1e100))
      throw new InputError(
        `column ${j} of data has a range of ${range}; rescale it to between 1e-100 and 1e100`,
      );
    const [all, sd] = [meanAndSd(values), (to - from) / MIDDLE];
    const bulk = sd > 1e-12 * range && all.sd > SWAMPED * sd ? { mean: median, sd } : all;
    return { ...all, median, midrange: low + range / 2, range, constant: false, bulk };
  });
}

const diagonalOf = (values: number[]): number[][] =>
  values.map((x, i) => values.map((_, j) => (i === j ? x : 0)));

/** The sample covariance; or its diagonal, if a column is all but fixed by the others. */
function covariance({ rows, columns: d, data }: Matrix, columns: Column[]): number[][] {
  const cov = diagonalOf(columns.map(({ sd }) => sd * sd));
  if (rows <= d) return cov;
  const full = cov.map((row) => row.slice());
  for (let a = 0; a < d; a++) {
    for (let b = 0; b < a; b++) {
      let sum = 0;
      for (let i = 0; i < rows; i++)
        sum += (data[i * d + a] - columns[a].mean) * (data[i * d + b] - columns[b].mean);
      full[a][b] = full[b][a] = sum / (rows - 1);
    }
  }
  const root = Matrix.from(full);
  return tryFactor(root) < 0 && columns.every(({ sd }, j) => root.get(j, j) > 1e-5 * sd) ? full : cov;
}

/** Fills in the defaults, and checks the sizes against the data. */
export function completeBase(base: BuiltInBase, data: Matrix, columns: Column[]): FullBase {
  const d = data.columns;
  const each = (name: string, value: unknown, usual: (column: Column) => number): number[] =>
    value === undefined ? columns.map(usual) : Array.from(broadcast(`base.${name}`, value, d));
  function square(name: string, value: unknown, usual: () => number[][]): number[][] {
    checkAllocation(`clusters with ${d} × ${d} covariances`, 100 * d * d, 'use normalInverseGamma');
    if (value === undefined) return usual();
    if (!isMatrixLike(value)) return diagonalOf(Array.from(broadcast(`base.${name}`, value, d)));
    const matrix = toSymmetric(`base.${name}`, value, d).to2DArray();
    factorChecked(`base.${name}`, Matrix.from(matrix));
    return matrix;
  }
  const freedom = (usual: number): number =>
    checkNumber('base.df', Reflect.get(base, 'df') ?? usual, { above: d - 1 });
  // About three clusters of this variance cover the data.
  const within = ({ bulk: { sd } }: Column): number => (sd * sd) / 9 ** (1 / d);
  const ranged = base.type === 'independentNormalGamma' || base.type === 'independentLaplace';
  const mean = each('mean', base.mean, (column) => (ranged ? column.midrange : column.bulk.mean));
  const { type } = base;

  switch (type) {
    case 'normalInverseWishart': {
      const df = freedom(d + 2);
      const usual = (): number[][] =>
        diagonalOf(columns.map((column) => within(column) * Math.max(1, df - d - 1)));
      return { type, mean, kappa: base.kappa ?? 0.05, df, scale: square('scale', base.scale, usual) };
    }
    case 'normalInverseGamma': {
      const { kappa = 0.05, shape = 1.5 } = base;
      const rate = each('rate', base.rate, (column) => within(column) * Math.max(0.5, shape - 1));
      return { type, mean, kappa, shape, rate };
    }
    case 'independentNormalWishart': {
      const [df, sample] = [freedom(d), (): number[][] => covariance(data, columns)];
      const scale = square('scale', base.scale, () => sample().map((row) => row.map((x) => df * x)));
      return { type, mean, cov: square('cov', base.cov, sample), df, scale };
    }
  }
  const [variance, shape] = [each('variance', base.variance, ({ range }) => range * range), base.shape ?? 2];
  if (type === 'independentLaplace')
    return { type, mean, variance, shape, scale: each('scale', base.scale, ({ range }) => range / 30) };
  const { rate = columns.map(({ range }) => ({ type: 'gamma', shape: 0.2, rate: 10 / range ** 2 })) } = base;
  const list = isArrayLike(rate) ? Array.from<unknown>(rate) : columns.map(() => rate);
  if (list.length !== d)
    throw new InputError(`base.rate must have an element for each of ${d} columns, got ${list.length}`);
  const rates = list.map((value) => (isRecord(value) ? { ...value } : value)) as number[] | GammaHyperprior[];
  return { type, mean, variance, shape, rate: rates };
}
