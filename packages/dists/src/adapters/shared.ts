import { InputError } from '@finetti/core';
import { checkNumber } from '@finetti/core/internal';
import type { Law } from '../distributions/define.js';
import type { Distribution } from '../distributions/distribution.js';
import { logRising } from '../special/log-beta.js';
import { log1mExp } from '../special/log-space.js';

export const checkPositive = (name: string, value: unknown): number => checkNumber(name, value, { above: 0 });

/** Checks the ends of an interval, and returns its width. */
export function checkInterval(lower: number, upper: number): number {
  const width = checkNumber('upper', upper) - checkNumber('lower', lower);
  if (width > 0 && width < Infinity) return width;
  throw new InputError(`lower must be below upper, by a finite distance, got ${lower} and ${upper}`);
}

/** The log density at an end of the support, where it behaves as exp(logFactor)·distance^(power − 1). */
export function atEnd(power: number, logFactor: number): number {
  return power === 1 ? logFactor : Math.sign(1 - power) * Infinity;
}

/** The law of `by` + X, for one of our distributions. */
export function shifted<Moment extends number | undefined>(d: Distribution<Moment>, by: number): Law<Moment> {
  return {
    support: [d.quantile(0) + by, d.quantile(1) + by],
    mean: (d.mean === undefined ? d.mean : d.mean + by) as Moment,
    variance: d.variance,
    logPdf: (x) => d.logPdf(x - by),
    logCdf: (x) => d.logCdf(x - by),
    logSf: (x) => d.logSf(x - by),
    invert: (logP, upper) => by + (upper ? d.inverseLogSf(logP) : d.inverseLogCdf(logP)),
  };
}

/**
 * The tails of a law whose `upper` or lower tail is exp(−H(x)), from log H and its inverse. H(X) is exponential,
 * which gives the draws.
 */
export function fromLogHazard(
  upper: boolean,
  logHazard: (x: number) => number,
  place: (logH: number) => number,
): Pick<Law<number>, 'logCdf' | 'logSf' | 'invert' | 'draw'> {
  const direct = (x: number): number => -Math.exp(logHazard(x));
  function other(x: number): number {
    const logH = logHazard(x);
    return logH < -40 ? logH : log1mExp(-Math.exp(logH));
  }
  return {
    logCdf: upper ? other : direct,
    logSf: upper ? direct : other,
    invert: (logP, above) =>
      place(above === upper ? Math.log(-logP) : logP < -40 ? logP : Math.log(-log1mExp(logP))),
    draw: (rng) => place(Math.log(rng.exponential())),
  };
}

/** log(Γ(a + 2h)·Γ(a)/Γ(a + h)²), for a + 2h > 0: the ratio of a second moment to the square of the first. */
export function logMomentRatio(a: number, h: number): number {
  if (h < 0) return logMomentRatio(a + 2 * h, -h);
  if (a > 1e4 * h) {
    // The second difference is h² times the trigamma function at its centre, to about one part in 10⁸.
    let [x, sum] = [a + h, 0];
    for (; x < 20; x++) sum += (h / x) ** 2;
    return sum + h * (h / x) * (1 + (1 / 2 + (1 / 6 - 1 / (30 * x * x)) / x) / x);
  }
  return h > 1e300 ? Infinity : logRising(a + h, h) - logRising(a, h);
}

/** The mean and variance, from the log of the mean and of the second moment over its square. */
export function fromLogMoments(logMean: number, logRatio: number): { mean: number; variance: number } {
  return {
    mean: Math.exp(logMean),
    variance: Math.exp(2 * logMean + logRatio + log1mExp(-Math.max(logRatio, 0))),
  };
}
