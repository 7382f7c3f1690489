// Let Φ(tᵢ) be the probability of row i given a state that does not use its label. Then the posterior mean of
// 1/Φ(tᵢ) is 1/p(yᵢ | the other rows), so one fit serves every row whose weights 1/Φ(tᵢ) are tame.
import { Matrix } from '@finetti/core';
import { type Plan, formatList, range, rowBlock, selectRows } from '@finetti/core/internal';
import type { LeaveOneOut as Scores } from '@finetti/dists';
import { applyNormal, standardCdf, standardLogCdf, sumPointwise } from '@finetti/dists/internal';
import {
  addScaled,
  dot,
  inverseTranspose,
  rowGram,
  rowSquares,
  scaleRows,
  times,
} from '@finetti/linalg/internal';
import { type Average, MIN_ESS, type WeightedSample, average } from '@finetti/truncnorm/internal';
import { drawLatent, integrateLatent } from '../engine/latent.js';
import { type Settings, betterSample, effectiveSizeOf } from '../engine/posterior.js';
import { type Mixture, type Projection, mapMixtures } from '../engine/projection.js';
import { project } from '../linear/basis.js';
import { type LinearModel, latentMean, whiteRows } from '../linear/model.js';
import { createSolver } from '../linear/solve.js';

/** Leave-one-out cross-validation of the labels, which `compareModels` takes. */
export interface LeaveOneOut extends Scores {
  /** For each row, P(y = 1 | all other rows). */
  readonly probability: Float64Array;
  /** The rows that had too much influence to reweight, and were fitted again without. */
  readonly refitted: readonly number[];
}

/** The tᵢ, as quantities of a posterior sample. */
function* scores(
  model: LinearModel,
  observed: number,
  settings: Settings,
): Plan<{ sample: WeightedSample; projection: Projection }> {
  const solver = yield* createSolver(model, 'auto', settings);
  const { integrate, draw } = solver.route;
  if ('proposal' in integrate) {
    const { sample, basis } = yield* solver.integrate();
    return { sample, projection: project(basis, rowBlock(model.rows, 0, observed)) };
  }
  // With precision Q, zᵢ given the others has mean zᵢ − [Q(z − m)]ᵢ/Qᵢᵢ and variance 1/Qᵢᵢ.
  const { order, factor, whiteMean } = integrate.normal;
  const n = order.length;
  const position = new Int32Array(n);
  order.forEach((i, k) => (position[i] = k));
  const root = selectRows(inverseTranspose(factor), position);
  const sds = rowSquares(root).map((precision) => 1 / Math.sqrt(precision));
  const offset = times(root, whiteMean).map((x, i) => x * sds[i]);
  const toScore = scaleRows(rowGram(root), sds);
  for (let i = 0; i < n; i++) toScore.data[i * (n + 1)] = 0;
  let { sample } = yield* integrateLatent(integrate, toScore, settings);
  if (effectiveSizeOf(sample) < 10 * MIN_ESS) {
    if ('tilting' in draw)
      sample = betterSample(sample, yield* drawLatent(draw, toScore, draw.method, settings));
    else if (draw.method === 'coefficientHmc') {
      const drawn = yield* solver.draw();
      const better = betterSample(sample, drawn);
      if (better !== sample)
        return { sample: better, projection: project(drawn.basis, rowBlock(model.rows, 0, observed)) };
    }
  }
  const loadings = scaleRows(Matrix.identity(n), new Float64Array(n).fill(-1));
  return {
    sample,
    projection: { offset, loadings: rowBlock(loadings, 0, observed), variance: new Float64Array(n) },
  };
}

/** log E Φ(t)ˢⁱᵍⁿ, and each point's share of that mean over its weight. Overwrites t. */
function logMeanPower(weights: Float64Array, t: Float64Array, sign: number): Average {
  const logs = applyNormal('logCdf', t);
  let top = -Infinity;
  for (let i = 0; i < t.length; i++)
    top = Math.max(top, (logs[i] = weights[i] > 0 ? sign * logs[i] : -Infinity));
  for (let i = 0; i < t.length; i++) t[i] = Math.exp(logs[i] - top);
  const { value, error } = average(weights, t);
  for (let i = 0; i < t.length; i++) t[i] /= value;
  return { value: top + Math.log(value), error: error / value };
}

// The share of the posterior without a row that may lie where the posterior with it has no point.
const UNSEEN = 0.005;

/** Adds each point's influence on the result to `influence`, unless the row needs a refit. */
function reweigh({ weights, means: t }: Mixture, influence: Float64Array): Average & { tame: boolean } {
  const shares = t.slice();
  const { value, error } = logMeanPower(weights, shares, -1);
  const without = shares.map((share, i) => share * weights[i]);
  const mean = dot(without, t);
  let [variance, least] = [0, Infinity];
  for (let i = 0; i < t.length; i++) {
    variance += without[i] * (t[i] - mean) ** 2;
    if (weights[i] * t.length > 1e-3 && t[i] < least) least = t[i];
  }
  const sd = Math.sqrt(variance);
  // A row that never comes near its wall does not shape the posterior at all.
  const covered = least > 4 + sd / 4 || !(standardCdf((least - mean) / sd) > UNSEEN) || sd < 0.01;
  const tame = covered && dot(without, without) < 10 * dot(weights, weights);
  if (tame) addScaled(influence, 1, shares);
  return { value: Math.min(-value, 0), error, tame };
}

function* refit(model: LinearModel, row: number, settings: Settings): Plan<Average> {
  const own = rowBlock(model.rows, row, row + 1);
  if (model.rows.rows === 1) {
    return {
      value: standardLogCdf(latentMean(model)[0] / Math.sqrt(1 + rowSquares(whiteRows(model))[0])),
      error: 0,
    };
  }
  const others = {
    rows: selectRows(
      model.rows,
      range(model.rows.rows).filter((i) => i !== row),
    ),
    prior: model.prior,
  };
  const solver = yield* createSolver(others, 'auto', { ...settings, chains: { draws: 1 } });
  const { sample, basis } = yield* solver.integrate();
  return mapMixtures(sample, project(basis, own), ({ weights, means, variance }) =>
    logMeanPower(
      weights,
      means.map((mean) => mean / Math.sqrt(1 + variance)),
      1,
    ),
  )[0];
}

export function* leaveOneOut(
  model: LinearModel,
  y: Float64Array,
  settings: Settings,
  maxRefits: number,
): Plan<LeaveOneOut> {
  const { sample, projection } = yield* scores(model, y.length, settings);
  const influence = new Float64Array(sample.weights.length);
  const rows = mapMixtures(sample, projection, (mixture) => reweigh(mixture, influence));
  const wild = [...range(y.length)]
    .filter((i) => !rows[i].tame)
    .sort((a, b) => rows[a].value - rows[b].value);
  const refitted = wild.slice(0, maxRefits).sort((a, b) => a - b);
  for (const i of refitted) {
    const rng = settings.rng.split('refit').split(i);
    rows[i] = {
      ...(yield* refit(model, i, { ...settings, tolerance: 3 * settings.tolerance, rng })),
      tame: true,
    };
  }
  // Reweighted rows share one sample, so their errors are summed point by point.
  const variance = wild.reduce(
    (sum, i) => sum + rows[i].error ** 2,
    average(sample.weights, influence).error ** 2,
  );
  const logPredictive = Float64Array.from(rows, (row) => Math.min(row.value, 0));
  const warnings: string[] = [];
  if (wild.length > maxRefits) {
    warnings.push(
      `Rows ${formatList(wild.slice(maxRefits).map(String))} are too influential to reweight, so their values may be too high; raise maxRefits.`,
    );
  }
  if (effectiveSizeOf(sample) < MIN_ESS)
    warnings.push('The importance weights have collapsed, so the errors are probably understated.');
  return Object.freeze({
    ...sumPointwise(logPredictive),
    elpdError: Math.sqrt(variance),
    logPredictive,
    logPredictiveError: Float64Array.from(rows, (row) => row.error),
    probability: logPredictive.map((value, i) => (y[i] === 1 ? Math.exp(value) : 0 - Math.expm1(value))),
    refitted,
    warnings,
  });
}
