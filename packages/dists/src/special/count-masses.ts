import { logGamma } from '../stdlib/log-gamma.js';
import { IncompleteBeta, type Proportion } from './incomplete-beta.js';
import { log1pMinus, logRatio } from './log-space.js';
import { LOG_ROOT_TWO_PI } from './normal.js';
import { LARGE, stirlingError } from './stirling.js';

/** The log of a Poisson mass (Loader 2000). `excess` is for a k too large to be held exactly. */
export function poissonLogMass(k: number, mean: number, excess: number = mean - k): number {
  if (k < LARGE) return k === 0 ? -mean : k * Math.log(mean) - mean - logGamma(k + 1);
  const deviance = excess > -k / 2 ? k * log1pMinus(excess / k) : k * logRatio(mean, k) - excess;
  return deviance - Math.log(k) / 2 - LOG_ROOT_TWO_PI - stirlingError(k);
}

/** The log of a binomial mass, for k from 0 to `trials`. */
export function binomialLogMass(k: number, trials: number, p: Proportion): number {
  if (k === 0 || k === trials) return trials * (k === 0 ? p.logY : p.logX);
  return new IncompleteBeta(k, trials - k).logHeight(p) + Math.log(1 / k + 1 / (trials - k));
}
