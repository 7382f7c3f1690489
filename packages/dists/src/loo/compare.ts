import { InputError, Matrix } from '@finetti/core';
import { checkNumber, describeValue, isRecord, toVector } from '@finetti/core/internal';
import { minimize, times, transposeTimes } from '@finetti/linalg/internal';
import { type LeaveOneOut, sumPointwise } from './total.js';

/** One model's row in a comparison. */
export interface ModelComparison {
  model: string;
  elpd: number;
  standardError: number;
  /** `elpd` less that of the best model. */
  difference: number;
  /** From the sampling of the observations. They are paired, so it is mostly far below `standardError`. */
  differenceStandardError: number;
  /** The Monte Carlo error of the difference. */
  differenceError: number;
  /** The model's share in the mixture that predicts best. */
  weight: number;
  /** False if the model's result carries warnings. */
  reliable: boolean;
}

/**
 * The mixture with the best leave-one-out score (Yao, Vehtari, Simpson and Gelman 2018). Over all w ≥ 0, the
 * minimum of Σw − mean log(Pw) sums to 1 by itself, so limits are the only constraint and a weight can be 0.
 */
function stackingWeights(scores: Float64Array[]): Float64Array {
  const [n, count] = [scores[0].length, scores.length];
  const densities = new Matrix(n, count);
  for (let i = 0; i < n; i++) {
    const top = scores.reduce((most, score) => Math.max(most, score[i]), -Infinity);
    scores.forEach((score, k) => (densities.data[i * count + k] = Math.exp(score[i] - top)));
  }
  const sum = (values: Float64Array): number => values.reduce((a, b) => a + b);
  const { x } = minimize((w) => sum(w) - sum(times(densities, w).map(Math.log)) / n, {
    start: new Float64Array(count).fill(1 / count),
    lower: 0,
    gradient: (w) =>
      transposeTimes(
        densities,
        times(densities, w).map((p) => 1 / p),
      ).map((total) => 1 - total / n),
  });
  return x.map((w) => w / sum(x));
}

/**
 * Ranks models of the same observations by their leave-one-out scores, the best first.
 *
 * @param results - For each model's name, what `loo(fit)` or `fit.loo()` returned.
 * @example
 * console.table(compareModels({ small: loo(smallFit), large: largeFit.loo() }));
 */
export function compareModels(results: Readonly<Record<string, LeaveOneOut>>): ModelComparison[] {
  if (!isRecord(results) || Object.keys(results).length === 0) {
    throw new InputError(
      `compareModels takes named results, as in { small: loo(fit) }, got ${describeValue(results)}`,
    );
  }
  const models = Object.entries(results).map(([model, result]) => {
    if (!isRecord(result) || !result.logPredictive?.length) {
      throw new InputError(`${model} is not a leave-one-out result; pass loo(fit) or fit.loo()`);
    }
    const scores = toVector(`${model}.logPredictive`, result.logPredictive);
    const error = checkNumber(`${model}.elpdError`, result.elpdError, { min: 0, infinite: true });
    return { model, scores, error, reliable: !result.warnings?.length, ...sumPointwise(scores) };
  });
  const [first] = models;
  const odd = models.find(({ scores }) => scores.length !== first.scores.length);
  if (odd) {
    throw new InputError(
      `models must be fitted to the same observations, but ${first.model} has ${first.scores.length} and ${odd.model} has ${odd.scores.length}`,
    );
  }
  const [best] = models.sort((a, b) => b.elpd - a.elpd);
  const weights = stackingWeights(models.map(({ scores }) => scores));
  return models.map(({ model, scores, elpd, standardError, error, reliable }, k) => {
    const gap = sumPointwise(scores.map((score, i) => score - best.scores[i]));
    return {
      model,
      elpd,
      standardError,
      difference: gap.elpd,
      differenceStandardError: gap.standardError,
      differenceError: k === 0 ? 0 : Math.hypot(error, best.error),
      weight: weights[k],
      reliable,
    };
  });
}
