import type { RegressionData } from '@finetti/core';
import { type FitState, type Plan, rowBlock, toRegression } from '@finetti/core/internal';
import type { GaussianPrior } from '@finetti/dists';
import { rowGram } from '@finetti/linalg/internal';
import { mvnProbability } from '@finetti/truncnorm';
import { importanceWarnings } from '@finetti/truncnorm/internal';
import type { Settings } from '../engine/posterior.js';
import { checkMagnitude, latentMean, whiteRows } from '../linear/model.js';
import { toPrior } from '../linear/prior.js';
import { createSolver } from '../linear/solve.js';
import { type ProbitData, checkLabels, signRows } from './data.js';

export type ProbitPrior = GaussianPrior;

export type Problem = Omit<ProbitData, keyof FitState>;

export function toProblem(data: RegressionData, prior: ProbitPrior = {}): Problem {
  const { X, y, names, encoding } = toRegression('fitProbit', data);
  checkLabels(y, encoding);
  const model = { rows: signRows(X, y), prior: toPrior(prior, X.columns) };
  checkMagnitude(model);
  return { model, y, names, encoding };
}

// Orthants of so few dimensions have quadrature rules.
const FEW = 3;

/** The log probability that the prior's own latent values are positive, which divides the evidence (Fasano 2021, Corollary 4.5). */
export function* priorMass(
  { model, y }: Problem,
  settings: Settings,
): Plan<{ logMass: number; error: number; warnings: string[] }> {
  const own = { rows: rowBlock(model.rows, y.length, Infinity), prior: model.prior };
  const h = own.rows.rows;
  if (h === 0) return { logMass: 0, error: 0, warnings: [] };
  const rng = settings.rng.split('prior');
  if (h <= FEW) {
    const cov = rowGram(whiteRows(own));
    for (let i = 0; i < h; i++) cov.data[i * (h + 1)] += 1;
    // Beyond this, rounding has taken too much of the identity.
    if (cov.data.every((x) => x < 1e8)) {
      const box = { mean: latentMean(own), cov, lower: 0 };
      return { logMass: mvnProbability(box, { seed: rng.bits() }).logProbability, error: 0, warnings: [] };
    }
  }
  const result = yield* createSolver(own, 'auto', { ...settings, rng, chains: { draws: 1 } }).integrate();
  return {
    logMass: result.logEvidence,
    error: result.relativeError,
    warnings: importanceWarnings("prior's normalising constant", result, settings.tolerance),
  };
}
