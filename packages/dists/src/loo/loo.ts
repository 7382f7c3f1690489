import { InputError, type MatrixLike } from '@finetti/core';
import {
  broadcast,
  checkCount,
  checkOptions,
  formatList,
  formatNumber,
  isRecord,
  toMatrix,
} from '@finetti/core/internal';
import { mapColumns } from '../draws/columns.js';
import { essMean } from '../draws/mixing.js';
import { type Layout, meanError } from '../draws/summary.js';
import { logSumExp } from '../special/log-space.js';
import { MIN_DRAWS, isWild, paretoThreshold, smoothWeights } from './psis.js';
import { type LeaveOneOut, sumPointwise } from './total.js';

export interface PsisLooOptions {
  /** How many Markov chains the rows hold, one after another. By default, what a `Draws` says; a bare matrix is taken as independent draws. */
  chains?: number;
  /** The effective sample size of each likelihood over the number of draws. By default it comes from the chains. */
  relativeEfficiency?: number | ArrayLike<number>;
}

export interface PsisLeaveOneOut extends LeaveOneOut {
  /** How much better the fit predicts the data that it saw (p_loo). */
  readonly effectiveParameters: number;
  /** For each observation, as in `psis`. */
  readonly paretoK: readonly (number | undefined)[];
  readonly threshold: number;
  readonly ess: Float64Array;
  /** The observations whose values cannot be trusted. */
  readonly unreliable: readonly number[];
}

/** Calls `visit` with the log likelihood of each observation in turn, at every draw. */
export type EachObservation = (visit: (logLikelihoods: Float64Array) => void) => void;

function warningsOf(draws: number, unreliable: number[], paretoK: (number | undefined)[]): string[] {
  if (draws < MIN_DRAWS) return [`It takes ${MIN_DRAWS} draws to judge the importance weights; use more.`];
  if (unreliable.length === 0) return [];
  const worst = unreliable.reduce((most, i) => Math.max(most, paretoK[i] ?? Infinity), 0);
  const which = `observation${unreliable.length > 1 ? 's' : ''} ${formatList(unreliable.map(String))}`;
  const cure = worst <= 0.7 ? 'use more draws' : 'refit without each, or use a more robust model';
  return [
    `The importance weights are unreliable for ${which} (Pareto k up to ${formatNumber(worst, 3)}, above ${formatNumber(paretoThreshold(draws), 2)}), so elpd may be too high and its error too low; ${cure}.`,
  ];
}

/** PSIS-LOO on trusted log likelihoods, of which it holds one observation's at a time. */
export function smoothedLeaveOneOut(
  each: EachObservation,
  layout: Layout & { readonly rows: number },
  efficiencies?: Float64Array,
): PsisLeaveOneOut {
  const { rows } = layout;
  const [logWeights, weights, scaled, influence] = [0, 1, 2, 3].map(() => new Float64Array(rows));
  const points: { value: number; error: number; paretoK: number | undefined; ess: number }[] = [];
  let fitted = 0;
  each((logs) => {
    let top = -Infinity;
    for (let s = 0; s < rows; s++) if (logs[s] > top) top = logs[s];
    let sum = 0;
    for (let s = 0; s < rows; s++) {
      sum += scaled[s] = Math.exp(logs[s] - top);
      logWeights[s] = -logs[s];
    }
    fitted += top + Math.log(sum / rows);
    const efficiency =
      efficiencies?.[points.length] ??
      (layout.independent ? 1 : (essMean(scaled, layout.chains) ?? rows) / rows);
    const smoothed = smoothWeights(logWeights, weights, efficiency);
    for (let s = 0; s < rows; s++) logWeights[s] += logs[s];
    const value = logSumExp(logWeights);
    // What each draw adds to the error of the value, by the delta method.
    let variance = 0;
    for (let s = 0, log = NaN, share = 0; s < rows; s++) {
      // Outside the tail, weight times likelihood is a constant.
      if (logWeights[s] !== log) share = Math.exp((log = logWeights[s]) - value);
      const deviation = share - weights[s];
      influence[s] += deviation / Math.sqrt(efficiencies ? efficiency : 1);
      variance += deviation * deviation;
    }
    points.push({ value, error: Math.sqrt(variance / efficiency), ...smoothed });
  });

  const logPredictive = Float64Array.from(points, (point) => point.value);
  const total = sumPointwise(logPredictive);
  const paretoK = points.map((point) => point.paretoK);
  const unreliable = points.flatMap((point, i) => (rows < MIN_DRAWS || isWild(point, rows) ? [i] : []));
  // The observations share their draws, so their errors are summed draw by draw.
  const error =
    (efficiencies ? undefined : meanError(influence, layout)) ??
    meanError(influence, { chains: 1, independent: true });
  return Object.freeze({
    ...total,
    elpdError: rows * (error ?? 0),
    effectiveParameters: fitted - total.elpd,
    logPredictive,
    logPredictiveError: Float64Array.from(points, (point) => point.error),
    paretoK,
    threshold: paretoThreshold(rows),
    ess: Float64Array.from(points, (point) => point.ess),
    unreliable,
    warnings: warningsOf(rows, unreliable, paretoK),
  });
}

/**
 * Leave-one-out cross-validation from one fit, by Pareto-smoothed importance sampling (Vehtari, Gelman and
 * Gabry 2017).
 *
 * @param source - A fit that has `pointwiseLogLikelihood()`, or log likelihoods with a row for each posterior
 *   draw and a column for each observation.
 * @example
 * compareModels({ small: loo(smallFit), large: loo(largeFit) });
 */
export function loo(
  source: { pointwiseLogLikelihood(): MatrixLike } | MatrixLike,
  options: PsisLooOptions = {},
): PsisLeaveOneOut {
  checkOptions('loo', options, ['chains', 'relativeEfficiency']);
  const fit: Record<string, unknown> = isRecord(source) ? source : {};
  const given: unknown =
    typeof fit.pointwiseLogLikelihood === 'function' ? fit.pointwiseLogLikelihood() : source;
  if (isRecord(given) && !('rows' in given || 'length' in given)) {
    throw new InputError(
      'loo takes a fit with pointwiseLogLikelihood(), or a matrix of draws × observations',
    );
  }
  const logs = toMatrix('the log likelihoods', given);
  const { rows, columns } = logs;
  if (rows === 0 || columns === 0)
    throw new InputError(`the log likelihoods are empty (${rows} × ${columns})`);
  const own = given as Partial<Layout>;
  const chains = checkCount('chains', options.chains ?? own.chains ?? 1);
  if (rows % chains !== 0) throw new InputError(`${rows} draws do not make ${chains} chains of equal length`);
  const independent = options.chains === undefined && (own.independent ?? own.chains === undefined);
  const { relativeEfficiency } = options;
  return smoothedLeaveOneOut(
    (visit) => mapColumns(logs, visit),
    { rows, chains, independent },
    relativeEfficiency === undefined
      ? undefined
      : broadcast('relativeEfficiency', relativeEfficiency, columns, { above: 0 }),
  );
}
