// The cdf, the moment generating function and the moments.
import type { Matrix } from '@finetti/core';
import { copyOf, range, runPlan, select } from '@finetti/core/internal';
import { dot, multiplyRows, rowGram, times, transposeTimes } from '@finetti/linalg/internal';
import { joinLimited, planMoments } from '@finetti/truncnorm/internal';
import { toPoint } from './density.js';
import { latentScale, restrictForm } from './form.js';
import type { Law } from './law.js';
import {
  type LogEstimate,
  type SkewEstimate,
  type SkewEstimateOptions,
  createOrthant,
  exactly,
  ratio,
  report,
  termSettings,
  toSettings,
} from './probability.js';

export interface SkewProbability extends SkewEstimate {
  readonly probability: number;
  readonly logProbability: number;
  /** One Monte Carlo standard error over the probability, which is also the error of its logarithm. */
  readonly relativeError: number;
}

export interface SkewMgf extends SkewEstimate {
  readonly value: number;
  readonly logValue: number;
  readonly relativeError: number;
}

/** `Missing` is `undefined` for a family whose moments may not exist. */
export interface SkewMoments<Missing extends undefined = never> extends SkewEstimate {
  readonly mean: Float64Array | Missing;
  readonly cov: Matrix | Missing;
  /** One Monte Carlo standard error for each element. */
  readonly meanError: Float64Array | Missing;
  readonly covError: Matrix | Missing;
}

// Up to this dimension one integral is so cheap that the cdf takes another digit by default.
const CHEAP_CDF = 6;

/** P(Y ≤ x): the probability of a selection that also asks for Y ≤ x, over that of the plain one. */
export function cdfOf(law: Law, point: unknown, options: SkewEstimateOptions): SkewProbability {
  const { form } = law;
  const x = toPoint('x', point, form.location.length, true);
  const limited = [...range(x.length)].filter((j) => x[j] < Infinity);
  const size = limited.length + form.truncation.length;
  const settings = toSettings('cdf', options, size, size <= CHEAP_CDF ? 1e-4 : undefined);
  let found: LogEstimate = exactly(limited.length === 0 ? 0 : -Infinity);
  if (limited.length > 0 && !x.includes(-Infinity)) {
    const joint = restrictForm(form, limited, select(x, limited), -1);
    const both = createOrthant(latentScale(joint), form.df)(
      joint.truncation,
      termSettings(settings, 'numerator'),
    );
    found = ratio(both, law.normalizer(settings));
  }
  const logProbability = Math.min(found.log, 0);
  return Object.freeze({
    probability: Math.exp(logProbability),
    logProbability,
    relativeError: found.error,
    ...report('log probability', found, settings),
  });
}

/** E exp(tᵀY) for a normal form: the normal's own, times the change that its tilt makes to the selection. */
export function mgfOf(law: Law, point: unknown, options: SkewEstimateOptions): SkewMgf {
  const { location, lower, slant, truncation } = law.form;
  const t = toPoint('t', point, location.length, false);
  const settings = toSettings('mgf', options, truncation.length);
  const s = transposeTimes(lower, t, true);
  const limits = times(slant, s).map((x, i) => x + truncation[i]);
  const found = t.every((x) => x === 0)
    ? exactly(0)
    : ratio(
        createOrthant(law.latent(), Infinity)(limits, termSettings(settings, 'numerator')),
        law.normalizer(settings),
      );
  const logValue = dot(t, location) + dot(s, s) / 2 + found.log;
  return Object.freeze({
    value: Math.exp(logValue),
    logValue,
    relativeError: found.error,
    ...report('log mgf', found, settings),
  });
}

/** Y is the part without limits of a truncated (U, Y), so its moments and their errors follow by regression. */
export function momentsOf(law: Law, options: SkewEstimateOptions): SkewMoments<undefined> {
  const { location, lower, slant, truncation, df } = law.form;
  const settings = toSettings('moments', options, truncation.length);
  const box = joinLimited(
    {
      mean: truncation,
      cov: law.latent(),
      lower: truncation.map(() => 0),
      upper: truncation.map(() => Infinity),
    },
    { mean: location, cov: rowGram(lower) },
    multiplyRows(slant, lower),
  );
  const plan = planMoments('moments', { box, df, hidden: truncation.length }, settings);
  const { mean, cov, meanError, covError, diagnostics, seed, warnings } = runPlan(
    plan,
    settings.progress,
  ).state;
  const { method, samples, converged } = diagnostics;
  return Object.freeze({
    mean,
    cov: cov && copyOf(cov),
    meanError,
    covError: covError && copyOf(covError),
    diagnostics: { method, samples, converged },
    seed,
    warnings,
  });
}
