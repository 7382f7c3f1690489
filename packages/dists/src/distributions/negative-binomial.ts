import { InputError } from '@finetti/core';
import { checkNumber } from '@finetti/core/internal';
import { sampleGamma, sampleLogGamma } from '../random/gamma.js';
import { samplePoisson } from '../random/poisson.js';
import { IncompleteBeta, betaGap, proportion, proportionOfOdds } from '../special/incomplete-beta.js';
import { cornishFisher, defineDiscrete } from './discrete.js';
import type { DiscreteDistribution } from './distribution.js';
import { checkParameters } from './parameters.js';

/**
 * The number of failures before `size` successes, in trials that each succeed with probability p, as in R. `size`
 * need not be whole. Given its `mean` instead of p, it is the count with variance mean + mean²/size.
 *
 * @example
 * negativeBinomial({ size: 2, mean: 6 }).pmf(0); // 1/16, as with p: 0.25
 */
export function negativeBinomial(
  parameters: { size: number; p: number; mean?: undefined } | { size: number; mean: number; p?: undefined },
): DiscreteDistribution<number> {
  checkParameters('negativeBinomial', parameters, ['size', 'p', 'mean'], {
    'r n successes shape theta': 'size',
    'prob probability': 'p',
    mu: 'mean',
    'dispersion alpha': 'pass size, where the variance is mean + mean²/size',
  });
  const size = checkNumber('size', parameters.size, { above: 0 });
  const byMean = parameters.p === undefined;
  if (byMean === (parameters.mean === undefined)) {
    throw new InputError(`negativeBinomial takes either p or mean, got ${byMean ? 'neither' : 'both'}`);
  }
  const at = byMean
    ? proportionOfOdds(size, checkNumber('mean', parameters.mean, { min: 0 }))
    : proportion(checkNumber('p', parameters.p, { above: 0, max: 1 }));
  const mean = parameters.mean ?? (size * at.y) / at.x;
  const variance = mean / at.x;
  // A p worked out from the mean is rounded, which would show at a large size.
  const gap = (k: number, more: number): number =>
    (byMean ? (mean - k) * at.x : betaGap(size, k, at)) - more * at.x;
  const logScale = at.logY - at.logX;
  const plain = size >= 0.1 && mean < Infinity;
  return defineDiscrete({
    name: 'negativeBinomial',
    parameters: byMean ? { size, mean } : { size, p: at.x },
    support: [0, at.logY === -Infinity ? 0 : Infinity],
    mean,
    variance,
    logPmf: (k) =>
      k === 0 ? size * at.logX : new IncompleteBeta(size, k).logHeight(at, gap(k, 0)) - Math.log(k),
    logTail: (k, upper) => new IncompleteBeta(size, k + 1).logTail(at, upper, gap(k, 1)).value,
    guess: cornishFisher(mean, variance, 2 / at.x - 1),
    draw: (rng) =>
      samplePoisson(
        plain ? (sampleGamma(size, rng) / size) * mean : Math.exp(sampleLogGamma(size, rng) + logScale),
        rng,
      ),
  });
}
