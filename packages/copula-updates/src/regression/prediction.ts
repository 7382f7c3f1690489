import type { Matrix } from '@finetti/core';
import { standardQuantile } from '@finetti/dists/internal';
import type { Predictive } from '../density/predictive.js';
import { invert, searchLevels } from '../recursion/invert.js';
import type { Margin } from '../recursion/margins.js';
import { type Responses, byBlock } from './conditioned.js';
import { moments } from './moments.js';

/** A new response at each row. An error is that of averaging over a few random orders, and undefined for one order. */
export interface RegressionPrediction {
  /** Undefined if the initial distribution has no variance, as the Cauchy has none. */
  mean: Float64Array | undefined;
  sd: Float64Array | undefined;
  median: Float64Array;
  /** The ends of the equal-tailed interval. */
  lower: Float64Array;
  upper: Float64Array;
  meanError: Float64Array | undefined;
  sdError: Float64Array | undefined;
  medianError: Float64Array | undefined;
  lowerError: Float64Array | undefined;
  upperError: Float64Array | undefined;
}

const MOMENTS = ['mean', 'sd', 'meanError', 'sdError'] as const;
const QUANTILES = ['median', 'lower', 'upper'] as const;
const QUANTILE_ERRORS = ['medianError', 'lowerError', 'upperError'] as const;

/** A quantile at each point, and the error of the cdf there over the density. */
function quantile(responses: Responses, margin: Margin, probability: number): [Float64Array, Float64Array] {
  const { mixture, points } = responses;
  const evaluate = mixture.evaluate.bind(mixture);
  const constant = (p: number): Float64Array => new Float64Array(points.length).fill(standardQuantile(p));
  const targets = constant(probability);
  const levels = margin.probabilities?.length;
  const scores = levels ? searchLevels(evaluate, targets, levels) : invert(evaluate, targets, targets);
  const values = scores.map(margin.fromScore);
  const { error, outcomes } = responses.above(scores);
  if (levels) {
    const [low, high] = [-1, 1].map((side) => {
      const moved = error.map((e) => standardQuantile(Math.min(Math.max(probability + side * e, 0), 1)));
      return searchLevels(evaluate, moved, levels).map(margin.fromScore);
    });
    return [values, high.map((y, p) => (y - low[p]) / 2)];
  }
  const density = (p: number): number =>
    responses.average(p, (m) => Math.exp(outcomes[m].logRatios[p] + margin.logPdf(values[p])));
  return [values, error.map((e, p) => e && e / density(p))];
}

/** The last column of `rows` is ignored. */
export function predictResponse(predictive: Predictive, rows: Matrix, level: number): RegressionPrediction {
  const margin = predictive.margins[rows.columns - 1];
  const all = byBlock(predictive, rows, [...MOMENTS, ...QUANTILES, ...QUANTILE_ERRORS], (responses) => {
    const [[median, medianError], [lower, lowerError], [upper, upperError]] = [0, -level, level].map((side) =>
      quantile(responses, margin, (1 + side) / 2),
    );
    const spread = margin.hasVariance ? moments(responses, margin) : {};
    return { ...spread, median, lower, upper, medianError, lowerError, upperError };
  });
  const out: RegressionPrediction = all;
  if (!margin.hasVariance) for (const name of MOMENTS) out[name] = undefined;
  if (predictive.sets.length === 1)
    for (const name of ['meanError', 'sdError', ...QUANTILE_ERRORS] as const) out[name] = undefined;
  return out;
}
