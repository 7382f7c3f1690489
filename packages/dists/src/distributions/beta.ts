import { checkNumber } from '@finetti/core/internal';
import { sampleBeta } from '../random/beta.js';
import { IncompleteBeta, proportion } from '../special/incomplete-beta.js';
import { type LogTail, invertTail } from '../special/invert-tail.js';
import { logBeta } from '../special/log-beta.js';
import { log1mExp } from '../special/log-space.js';
import { standardQuantileOfLog } from '../special/normal-quantile.js';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { checkParameters } from './parameters.js';

/** The x ≤ ½ whose lower or `upper` tail is exp(logP). */
function invertBelowHalf(a: number, b: number, logP: number, upper: boolean): number {
  const law = new IncompleteBeta(a, b);
  function tail(x: number): LogTail {
    if (x >= 1) return { value: upper ? -Infinity : 0, slope: NaN };
    const { value, slope } = law.logTail(proportion(x), upper);
    return { value, slope: slope / (1 - x) };
  }
  // The logit is about normal at large shapes, and next to 0 the cdf is a power.
  const z = (upper ? -1 : 1) * standardQuantileOfLog(logP);
  const normal = 1 / (1 + (b / a) * Math.exp(-z * Math.sqrt(1 / a + 1 / b)));
  const power = Math.exp(((upper ? log1mExp(logP) : logP) + Math.log(a) + logBeta(a, b)) / a);
  return invertTail(tail, logP, upper, Math.min(a < 1 || power * b < a / 5 ? power : normal, 0.5));
}

/**
 * The beta distribution on [0, 1], with density proportional to x^(a − 1)·(1 − x)^(b − 1) and mean a/(a + b).
 *
 * @example
 * beta({ a: 8, b: 4 }).quantile(0.025); // 0.3903
 */
export function beta(parameters: { a: number; b: number }): Distribution<number> {
  checkParameters('beta', parameters, ['a', 'b'], { 'alpha shape1': 'a', 'beta shape2': 'b' });
  const a = checkNumber('a', parameters.a, { above: 0 });
  const b = checkNumber('b', parameters.b, { above: 0 });
  const law = new IncompleteBeta(a, b);
  const logTail = (x: number, upper: boolean): number => law.logTail(proportion(x), upper).value;
  const atEnd = (near: number, far: number): number =>
    near === 1 ? Math.log(far) : Math.sign(1 - near) * Infinity;
  const atHalf: (number | undefined)[] = [];

  function invert(logP: number, upper: boolean): number {
    // The search is for the distance from the nearer end.
    const half = (atHalf[Number(upper)] ??= logTail(0.5, upper));
    if (logP === half || (a === b && logP === -Math.LN2)) return 0.5;
    return logP < half !== upper
      ? invertBelowHalf(a, b, logP, upper)
      : 1 - invertBelowHalf(b, a, logP, !upper);
  }

  const mean = 1 / (1 + b / a);
  return defineDistribution({
    name: 'beta',
    parameters: { a, b },
    support: [0, 1],
    mean,
    variance: mean / (1 + a / b) / (a + b + 1),
    logPdf: (x) => (x === 0 ? atEnd(a, b) : x === 1 ? atEnd(b, a) : law.logPdf(proportion(x))),
    logCdf: (x) => logTail(x, false),
    logSf: (x) => logTail(x, true),
    invert,
    draw: (rng) => sampleBeta(a, b, rng),
  });
}
