// Laws on an interval. Each tail is measured from its own end, which stdlib's cdfs and quantiles do not do.
import { checkNumber } from '@finetti/core/internal';
import stdlib from '@stdlib/stats-base-dists';
import { type Law, defineDistribution } from '../distributions/define.js';
import type { Distribution } from '../distributions/distribution.js';
import { checkParameters } from '../distributions/parameters.js';
import { invertCurves } from '../special/invert-tail.js';
import { logRising } from '../special/log-beta.js';
import { log1mExp, logRatio, timesExp } from '../special/log-space.js';
import {
  atEnd,
  checkInterval,
  checkPositive,
  fromLogHazard,
  fromLogMoments,
  logMomentRatio,
} from './shared.js';

const ENDS = { 'a min': 'lower', 'b max': 'upper' };

/** The tails of a symmetric law, from the log of the mass within a share of the width from an end, and its inverse. */
function fromEnds(
  [lower, upper]: readonly [number, number],
  logMass: (logShare: number) => number,
  logShare: (logMass: number) => number,
): Pick<Law<number>, 'support' | 'logCdf' | 'logSf' | 'invert'> {
  const width = upper - lower;
  const logTail = (near: number, far: number): number =>
    near <= far ? logMass(logRatio(near, width)) : log1mExp(logMass(logRatio(far, width)));
  return {
    support: [lower, upper],
    logCdf: (x) => logTail(x - lower, upper - x),
    logSf: (x) => logTail(upper - x, x - lower),
    invert: (logP, above) =>
      above ? upper - timesExp(width, logShare(logP)) : lower + timesExp(width, logShare(logP)),
  };
}

/** The arcsine distribution, with density 1/(π·√((x − lower)(upper − x))). */
export function arcsine(parameters: { lower?: number; upper?: number } = {}): Distribution<number> {
  checkParameters('arcsine', parameters, ['lower', 'upper'], ENDS);
  const { lower = 0, upper = 1 } = parameters;
  checkInterval(lower, upper);
  const logQuarter = Math.log(Math.PI / 2);
  return defineDistribution({
    name: 'arcsine',
    parameters: { lower, upper },
    mean: lower / 2 + upper / 2,
    variance: stdlib.arcsine.variance(lower, upper),
    logPdf: (x) => -Math.log(Math.PI) - (Math.log(x - lower) + Math.log(upper - x)) / 2,
    ...fromEnds(
      [lower, upper],
      (s) => (s < -80 ? s / 2 : Math.log(Math.asin(Math.exp(s / 2)))) - logQuarter,
      (logP) => 2 * (logP < -40 ? logP + logQuarter : Math.log(Math.sin((Math.PI / 2) * Math.exp(logP)))),
    ),
  });
}

/** log((t − sin t)/2π) at t = 2π·exp(logShare). */
function cosineLogMass(logShare: number): number {
  const t = 2 * Math.PI * Math.exp(logShare);
  let series = 1;
  for (let k = 29; k > 3; k -= 2) series = 1 - (series * t * t) / (k * (k - 1));
  return 3 * logShare + Math.log((2 * Math.PI ** 2 * series) / 3);
}

const cosineLogDensity = (logShare: number): number =>
  Math.LN2 +
  2 * (logShare < -40 ? Math.log(Math.PI) + logShare : Math.log(Math.sin(Math.PI * Math.exp(logShare))));

function cosineLogShare(logP: number): number {
  const cubic = (logP - Math.log((2 * Math.PI ** 2) / 3)) / 3;
  if (cubic < -40) return cubic;
  const logCdf = (share: number): number => cosineLogMass(Math.log(Math.min(share, 0.6)));
  const curves = { logPdf: (share: number) => cosineLogDensity(Math.log(share)), logCdf, logSf: logCdf };
  return Math.log(invertCurves(curves, logP, false, Math.exp(cubic)));
}

/** The raised cosine distribution, with density (1 + cos πz)/(2·scale) at z = (x − location)/scale in [−1, 1]. */
export function cosine(parameters: { location?: number; scale?: number } = {}): Distribution<number> {
  checkParameters('cosine', parameters, ['location', 'scale'], { mu: 'location', s: 'scale' });
  const { location = 0, scale = 1 } = parameters;
  const lower = checkNumber('location', location) - checkPositive('scale', scale);
  const upper = location + scale;
  const width = checkPositive('the width of location ± scale', upper - lower);
  return defineDistribution({
    name: 'cosine',
    parameters: { location, scale },
    mean: stdlib.cosine.mean(location, scale),
    variance: stdlib.cosine.variance(location, scale),
    logPdf: (x) => cosineLogDensity(logRatio(Math.min(x - lower, upper - x), width)) - Math.log(width),
    ...fromEnds([lower, upper], cosineLogMass, cosineLogShare),
  });
}

/** The triangular distribution. Its mode is by default the midpoint. */
export function triangular(
  parameters: { lower?: number; upper?: number; mode?: number } = {},
): Distribution<number> {
  checkParameters('triangular', parameters, ['lower', 'upper', 'mode'], { ...ENDS, c: 'mode' });
  const { lower = 0, upper = 1 } = parameters;
  const width = checkInterval(lower, upper);
  const { mode = lower + width / 2 } = parameters;
  checkNumber('mode', mode, { min: lower, max: upper });
  const [left, right] = [mode - lower, upper - mode];

  /** The mass towards an end that is `near` from x and `side` from the mode. `far` and `other` are for the other end. */
  function logTail(near: number, side: number, far: number, other: number, past: number): number {
    if (past <= 0) {
      if (near < 0.7 * width) return logRatio(near, width) + logRatio(near, side);
      return Math.log1p(-(other - past * (1 + near / side)) / width);
    }
    const beyond = (far / width) * (far / other);
    return beyond < 0.5 ? Math.log1p(-beyond) : logRatio(side + past * (1 + far / other), width);
  }

  /** The distance from an end within which lies exp(logP). */
  function distance(logP: number, side: number, other: number): number {
    if (logP <= logRatio(side, width)) return timesExp(Math.sqrt(side) * Math.sqrt(width), logP / 2);
    const root = Math.sqrt((other / width) * -Math.expm1(logP));
    return (side + timesExp(other, logP)) / (1 + root);
  }

  return defineDistribution({
    name: 'triangular',
    parameters: { lower, upper, mode },
    support: [lower, upper],
    mean: lower + left / 3 + width / 3,
    variance: (left * width + right * right) / 18,
    logPdf: (x) =>
      Math.LN2 -
      Math.log(width) +
      (x === mode ? 0 : x < mode ? logRatio(x - lower, left) : logRatio(upper - x, right)),
    logCdf: (x) => logTail(x - lower, left, upper - x, right, x - mode),
    logSf: (x) => logTail(upper - x, right, x - lower, left, mode - x),
    invert: (logP, above) =>
      above ? upper - distance(logP, right, left) : lower + distance(logP, left, right),
  });
}

/** Kumaraswamy's distribution on [0, 1], with P(X > x) = (1 − xᵃ)ᵇ. */
export function kumaraswamy(parameters: { a: number; b: number }): Distribution<number> {
  checkParameters('kumaraswamy', parameters, ['a', 'b'], { alpha: 'a', beta: 'b' });
  const a = checkNumber('a', parameters.a, { min: 1e-100, max: 1e100 });
  const b = checkNumber('b', parameters.b, { min: 1e-100, max: 1e100 });
  const [logA, logB] = [Math.log(a), Math.log(b)];
  const logRest = (x: number): number => log1mExp(a * Math.log(x));
  // Xᵃ is Beta(1, b), so the mean is Γ(1 + h)·Γ(1 + b)/Γ(1 + b + h), which is symmetric in h = 1/a and b.
  const [small, large] = [Math.min(1 / a, b), Math.max(1 / a, b)];
  const logMoment = (h: number): number =>
    logRising(1, Math.min(h, b)) - logRising(1 + Math.max(h, b), Math.min(h, b));
  const spread =
    small === b
      ? logMoment(2 * large) - 2 * logMoment(large)
      : logMomentRatio(1, small) - logMomentRatio(1 + b, small);
  return defineDistribution({
    name: 'kumaraswamy',
    parameters: { a, b },
    support: [0, 1],
    ...fromLogMoments(logMoment(1 / a), spread),
    logPdf(x) {
      if (x === 0 || x === 1) return atEnd(x === 0 ? a : b, logA + logB);
      return logA + logB + (a - 1) * Math.log(x) + (b - 1) * logRest(x);
    },
    ...fromLogHazard(
      true,
      (x) => logB + (a * Math.log(x) < -40 ? a * Math.log(x) : Math.log(-logRest(x))),
      (logH) => Math.exp((logH - logB < -40 ? logH - logB : log1mExp(-Math.exp(logH - logB))) / a),
    ),
  });
}
