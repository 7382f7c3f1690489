import { type MatrixData, broadcast, checkNumber, meanAndSd, rowBlock } from '@finetti/core/internal';
import { multiplyRows } from '@finetti/linalg/internal';
import type { Draws } from '../../draws/draws.js';
import { meanError } from '../../draws/summary.js';
import { logMeanExp } from '../../special/log-space.js';
import { logMass } from '../likelihood.js';
import { logSurvival, predictiveLaw } from '../predictive.js';

/** A probability for each row, with its Monte Carlo standard error. */
export interface PredictedProbability {
  readonly probability: Float64Array;
  readonly probabilityError: Float64Array;
  readonly logProbability: Float64Array;
}

/** The predictive laws of some rows. They have no mean, as the shape can be below 1. */
export interface YuleSimonPrediction {
  /** The posterior mean of x·β, its Monte Carlo error, and its posterior sd. */
  readonly logShape: Float64Array;
  readonly logShapeError: Float64Array;
  readonly logShapeSd: Float64Array;
  /** P(K = k), for one k or one for each row. */
  pmf(k: number | ArrayLike<number>): PredictedProbability;
  /** P(K > k). */
  sf(k: number | ArrayLike<number>): PredictedProbability;
  /** For each row, the smallest count whose cdf reaches p. */
  quantile(p: number): Float64Array;
}

const BLOCK = 64;

/** Applies `visit` to the draws of η for each row of X, of which it holds a few at a time. */
export function mapPredictors<T>(
  X: MatrixData,
  draws: Draws,
  visit: (etas: Float64Array, row: number) => T,
): T[] {
  const out: T[] = [];
  for (let start = 0; start < X.rows; start += BLOCK) {
    const etas = multiplyRows(rowBlock(X, start, Math.min(start + BLOCK, X.rows)), draws);
    for (let i = 0; i < etas.rows; i++) out.push(visit(etas.row(i), start + i));
  }
  return out;
}

/** For chains too short to judge, the error as if their draws were independent. */
export function errorOf(values: Float64Array, draws: Draws): number {
  return meanError(values, draws) ?? meanAndSd(values).sd / Math.sqrt(values.length);
}

export function predictRows(X: MatrixData, draws: Draws): YuleSimonPrediction {
  const average = (k: unknown, min: number, log: typeof logMass): PredictedProbability => {
    const counts = broadcast('k', k, X.rows, { min });
    counts.forEach((count) => Number.isInteger(count) || checkNumber('k', count, { integer: true }));
    const rows = mapPredictors(X, draws, (etas, i) => {
      const logs = etas.map((eta) => log(counts[i], eta));
      return { value: Math.min(logMeanExp(logs), 0), error: errorOf(logs.map(Math.exp), draws) };
    });
    const logProbability = Float64Array.from(rows, (row) => row.value);
    return {
      probability: logProbability.map(Math.exp),
      probabilityError: Float64Array.from(rows, (row) => row.error),
      logProbability,
    };
  };
  const moments = mapPredictors(X, draws, (etas) => ({ ...meanAndSd(etas), error: errorOf(etas, draws) }));
  return Object.freeze({
    logShape: Float64Array.from(moments, (row) => row.mean),
    logShapeError: Float64Array.from(moments, (row) => row.error),
    logShapeSd: Float64Array.from(moments, (row) => row.sd),
    pmf: (k: unknown) => average(k, 1, logMass),
    sf: (k: unknown) => average(k, 0, logSurvival),
    quantile(p: number) {
      checkNumber('p', p, { min: 0, max: 1 });
      const logWeights = new Float64Array(draws.rows).fill(-Math.log(draws.rows));
      return Float64Array.from(
        mapPredictors(X, draws, (nodes) => predictiveLaw({ nodes, logWeights }, false).quantile(p)),
      );
    },
  });
}
