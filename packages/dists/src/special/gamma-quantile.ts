import { TINY, gammaLogTail } from './incomplete-gamma.js';
import { invertTail } from './invert-tail.js';
import { log1mExp } from './log-space.js';
import { standardQuantileOfLog } from './normal-quantile.js';

// From here on, the cube root is normal to the last digit (Wilson and Hilferty 1931).
const HUGE_SHAPE = 1e14;

/** The z whose lower or `upper` tail is exp(logP), for the gamma with rate 1. A z below TINY comes as its log. */
export function gammaQuantile(shape: number): (logP: number, upper: boolean) => { z: number; logZ?: number } {
  const logTail = gammaLogTail(shape);
  let logTinyProbability: number | undefined;
  return (logP, upper) => {
    // P is at most this power of z, and equal to it next to 0.
    logTinyProbability ??= logTail(TINY, false).value;
    const logZ = ((upper ? log1mExp(logP) : logP) - logTinyProbability) / shape + Math.log(TINY);
    if (logZ < Math.log(TINY)) return { z: 0, logZ };
    const c = 1 / (3 * Math.sqrt(shape));
    const cube = shape * (1 + c * ((upper ? -1 : 1) * standardQuantileOfLog(logP) - c)) ** 3;
    if (shape > HUGE_SHAPE && logP > -1000) return { z: cube };
    const start = upper ? cube : Math.max(cube, Math.exp(logZ));
    return { z: invertTail((x) => logTail(x, upper), logP, upper, start > 0 ? start : 1) };
  };
}
