import { type Encoding, InputError, type RegressionData } from '@finetti/core';
import { type Plan, isRecord, rowBlock, toRegression } from '@finetti/core/internal';
import type { GaussianPrior } from '@finetti/dists';
import { rowGram } from '@finetti/linalg/internal';
import { mvnProbability } from '@finetti/truncnorm';
import { importanceWarnings } from '@finetti/truncnorm/internal';
import type { Settings } from '../engine/posterior.js';
import { type LinearModel, checkMagnitude, latentMean, whiteRows } from '../linear/model.js';
import { toPrior } from '../linear/prior.js';
import { modelOfForm, stackRows } from '../linear/selection.js';
import { createSolver } from '../linear/solve.js';
import { type UnifiedSkewNormal, formOf, unifiedSkewNormal } from '../unified/distribution.js';
import { PARAMETER_NAMES, type UnifiedSkewNormalParameters } from '../unified/parameters.js';
import { type Problem, checkLabels, signRows } from './data.js';
import { problemBehind } from './posterior.js';

/** A Gaussian, or a unified skew-normal as a distribution or as its parameters. */
export type ProbitPrior = GaussianPrior | UnifiedSkewNormal | UnifiedSkewNormalParameters;

function isSkew(prior: unknown): prior is UnifiedSkewNormalParameters {
  return isRecord(prior) && PARAMETER_NAMES.some((name) => name in prior);
}

/** The model whose posterior is this prior, if that is a unified skew-normal. */
function skewPrior(
  prior: ProbitPrior,
  size: number,
  encoding: Encoding | undefined,
): LinearModel | undefined {
  const checkSize = (dimension: number): void => {
    if (dimension !== size)
      throw new InputError(`prior has dimension ${dimension}, but X has ${size} columns`);
  };
  const earlier = problemBehind(prior);
  if (earlier) {
    checkSize(earlier.names.length);
    const recipe = ({ variables, columns }: Encoding): string => JSON.stringify([variables, columns]);
    if (encoding && earlier.encoding && recipe(encoding) !== recipe(earlier.encoding)) {
      throw new InputError(
        'the prior is the posterior of a design with other centres, scales or levels; encode the new rows alike, as { X: designMatrix(rows, fit.encoding), y, encoding: fit.encoding }',
      );
    }
    return earlier.model;
  }
  if (isRecord(prior) && 'diagnostics' in prior)
    throw new InputError("prior is a fit; give an exact fit's posterior, as { prior: fit.posterior }");
  if (!isSkew(prior)) return undefined;
  if ('shape' in prior)
    throw new InputError('give a skewed prior as unifiedSkewNormal({ location, scale, skewness })');
  const form = formOf(prior) ?? formOf(unifiedSkewNormal(prior))!;
  if (form.df < Infinity)
    throw new InputError('prior must be Gaussian or a unified skew-normal, not a skew-t');
  checkSize(form.location.length);
  return modelOfForm(form);
}

export function toProblem(data: RegressionData, prior: ProbitPrior = {}): Problem {
  const { X, y, names, encoding } = toRegression('fitProbit', data);
  checkLabels(y, encoding);
  const [rows, skew] = [signRows(X, y), skewPrior(prior, X.columns, encoding)];
  const model = skew ? stackRows(rows, skew) : { rows, prior: toPrior(prior as GaussianPrior, X.columns) };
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
  const solver = yield* createSolver(own, 'auto', { ...settings, rng, chains: { draws: 1 } });
  const result = yield* solver.integrate();
  return {
    logMass: result.logEvidence,
    error: result.relativeError,
    warnings: importanceWarnings("prior's normalising constant", result, settings.tolerance),
  };
}
