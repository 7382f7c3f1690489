// Transformations of our gamma, beta and Lomax laws.
import { checkCount, checkNumber } from '@finetti/core/internal';
import stdlib from '@stdlib/stats-base-dists';
import { type Law, defineDistribution } from '../distributions/define.js';
import type { Distribution } from '../distributions/distribution.js';
import { gammaLaw } from '../distributions/gamma.js';
import { inverseGamma } from '../distributions/inverse-gamma.js';
import { lomax } from '../distributions/lomax.js';
import { checkParameters } from '../distributions/parameters.js';
import { sampleLogitBeta } from '../random/beta.js';
import { sampleLogGamma } from '../random/gamma.js';
import { gammaQuantile } from '../special/gamma-quantile.js';
import { IncompleteBeta, proportionOfOdds } from '../special/incomplete-beta.js';
import { gammaLogTail } from '../special/incomplete-gamma.js';
import { invertTail } from '../special/invert-tail.js';
import { logBeta } from '../special/log-beta.js';
import { timesExp } from '../special/log-space.js';
import { gammaLogDensity } from '../special/stirling.js';
import { atEnd, checkPositive, logMomentRatio, shifted } from './shared.js';

/** The gamma distribution with a whole shape: the time of that many events of a Poisson process. */
export function erlang(parameters: { shape: number; rate?: number }): Distribution<number> {
  checkParameters('erlang', parameters, ['shape', 'rate'], {
    k: 'shape',
    lambda: 'rate',
    scale: 'pass its reciprocal as rate',
  });
  const { shape, rate = 1 } = parameters;
  const law = gammaLaw(checkCount('shape', shape), checkPositive('rate', rate));
  return defineDistribution({ name: 'erlang', parameters: { shape, rate }, ...law });
}

/** The square root of a χ² variable. */
export function chi(parameters: { df: number }): Distribution<number> {
  checkParameters('chi', parameters, ['df'], { k: 'df' });
  const df = checkPositive('df', parameters.df);
  const a = df / 2 || df;
  const [logDensity, logTail, quantile] = [gammaLogDensity(a), gammaLogTail(a), gammaQuantile(a)];
  const logZ = (x: number): number => 2 * Math.log(x) - Math.LN2;
  const fromLogZ = (log: number): number => Math.exp((log + Math.LN2) / 2);
  const spread = logMomentRatio(a, 0.5);
  return defineDistribution({
    name: 'chi',
    parameters: { df },
    support: [0, Infinity],
    mean: Math.sqrt(df) * Math.exp(-spread / 2),
    variance: -df * Math.expm1(-spread),
    logPdf(x) {
      if (x === 0) return atEnd(df, Math.log(2 / Math.PI) / 2);
      return (x / 2) * x === Infinity ? -Infinity : logDensity((x / 2) * x, logZ(x)) + Math.log(x);
    },
    logCdf: (x) => logTail((x / 2) * x, false, logZ(x)).value,
    logSf: (x) => logTail((x / 2) * x, true, logZ(x)).value,
    invert(logP, upper) {
      const found = quantile(logP, upper);
      return found.logZ === undefined ? Math.SQRT2 * Math.sqrt(found.z) : fromLogZ(found.logZ);
    },
    draw: (rng) => fromLogZ(sampleLogGamma(a, rng)),
  });
}

/** `scale` times the odds of a beta variable. */
function oddsLaw(a: number, b: number, scale: number): Omit<Law<number>, 'mean' | 'variance'> {
  const law = new IncompleteBeta(a, b);
  const logTail = (x: number, upper: boolean): { value: number; slope: number } =>
    law.logTail(proportionOfOdds(x, scale), upper);
  return {
    support: [0, Infinity],
    logPdf: (x) =>
      x === 0
        ? atEnd(a, -logBeta(a, b) - Math.log(scale))
        : law.logHeight(proportionOfOdds(x, scale)) - Math.log(x),
    logCdf: (x) => logTail(x, false).value,
    logSf: (x) => logTail(x, true).value,
    invert: (logP, upper) => invertTail((x) => logTail(x, upper), logP, upper, scale * (a / b)),
    draw: (rng) => timesExp(scale, sampleLogitBeta(a, b, rng)),
  };
}

/** The odds X/(1 − X) of a beta variable, with density proportional to x^(a − 1)·(1 + x)^(−a − b). */
export function betaPrime(parameters: { a: number; b: number }): Distribution {
  checkParameters('betaPrime', parameters, ['a', 'b'], { 'alpha shape1': 'a', 'beta shape2': 'b' });
  const a = checkPositive('a', parameters.a);
  const b = checkPositive('b', parameters.b);
  const mean = b > 1 ? stdlib.betaprime.mean(a, b) : undefined;
  return defineDistribution({
    name: 'betaPrime',
    parameters: { a, b },
    mean,
    variance: mean === undefined ? mean : b > 2 ? (mean / (b - 2)) * (1 + mean) : Infinity,
    ...oddsLaw(a, b, 1),
  });
}

/** The F distribution: the ratio of two χ² variables, each over its degrees of freedom. */
export function f(parameters: { df1: number; df2: number }): Distribution {
  checkParameters('f', parameters, ['df1', 'df2'], { 'd1 dfn': 'df1', 'd2 dfd': 'df2' });
  // Within these limits, their ratio is a double.
  const df1 = checkNumber('df1', parameters.df1, { min: 1e-100, max: 1e100 });
  const df2 = checkNumber('df2', parameters.df2, { min: 1e-100, max: 1e100 });
  return defineDistribution({
    name: 'f',
    parameters: { df1, df2 },
    mean: df2 > 2 ? stdlib.f.mean(df1, df2) : undefined,
    variance:
      df2 > 4
        ? (2 * (df2 / (df2 - 2)) ** 2 * (1 + (df2 - 2) / df1)) / (df2 - 4)
        : df2 > 2
          ? Infinity
          : undefined,
    ...oddsLaw(df1 / 2, df2 / 2, df2 / df1),
  });
}

/** Lévy's distribution: location + scale/N², for a standard normal N. It has no mean. */
export function levy(parameters: { location?: number; scale?: number } = {}): Distribution {
  checkParameters('levy', parameters, ['location', 'scale'], { mu: 'location', c: 'scale' });
  const { location = 0, scale = 1 } = parameters;
  const base = inverseGamma({ shape: 0.5, scale: checkPositive('scale', scale) / 2 || scale });
  return defineDistribution({
    name: 'levy',
    parameters: { location, scale },
    ...shifted(base, checkNumber('location', location)),
    draw: (rng) => location + scale / rng.normal() ** 2,
  });
}

/** Pareto's distribution of the first kind, with P(X > x) = (x/scale)^−shape from `scale` upwards. */
export function pareto(parameters: { shape: number; scale?: number }): Distribution {
  checkParameters('pareto', parameters, ['shape', 'scale'], { alpha: 'shape', 'beta xm minimum': 'scale' });
  const { shape, scale = 1 } = parameters;
  return defineDistribution({
    name: 'pareto',
    parameters: { shape, scale },
    ...shifted(lomax({ shape, scale }), scale),
  });
}
