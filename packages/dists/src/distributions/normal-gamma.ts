import { checkNumber } from '@finetti/core/internal';
import { sampleGamma, sampleLogGamma } from '../random/gamma.js';
import { GigKernel } from '../special/gig-kernel.js';
import { invertCurves } from '../special/invert-tail.js';
import { logRising } from '../special/log-beta.js';
import { log1mExp, log1pMinus, logRatio } from '../special/log-space.js';
import { standardQuantileOfLog } from '../special/normal-quantile.js';
import { LOG_ROOT_TWO_PI, millsRatio } from '../special/normal.js';
import { gammaLogDensity } from '../special/stirling.js';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { checkParameters } from './parameters.js';
import { type Symmetric, locationScale } from './symmetric.js';

/** √V·N, where V is gamma with rate 1. The density and the tail are integrals over log V of a GIG kernel. */
function standardNormalGamma(shape: number): Symmetric {
  const logShape = Math.log(shape);
  const logTop = gammaLogDensity(shape)(shape, logShape) + logShape - LOG_ROOT_TWO_PI;
  const kernelAt = (lambda: number, y: number): GigKernel =>
    GigKernel.of(lambda, Math.SQRT2 * y, Math.log(y) + Math.LN2 / 2);

  /** log(v·f(v)·φ(y/√v)) at the kernel's peak v = a, where y²/2v = b. `excess` is a − shape. */
  function logPeak({ a, logA, b }: GigKernel, excess: number): number {
    if (Math.abs(excess) < shape / 2) return logTop + shape * log1pMinus(excess / shape) - b;
    return logTop + shape * (a > 1e-300 ? logRatio(a, shape) : logA - logShape) - excess - b;
  }

  function logPdf(z: number): number {
    const y = Math.abs(z);
    if (y === 0) return shape > 0.5 ? -logRising(shape - 0.5, 0.5) - LOG_ROOT_TWO_PI : Infinity;
    if (y > 1e308) return -Math.SQRT2 * y;
    const kernel = kernelAt(shape - 0.5, y);
    return logPeak(kernel, kernel.b - 0.5) - kernel.logA / 2 + Math.log(kernel.integral());
  }

  /** log P(Z > y) for y ≥ 0. Φ(−y/√v) is φ times the Mills ratio, which varies slowly. */
  function logSf(y: number): number {
    if (y === 0) return -Math.LN2;
    if (y > 1e308) return -Math.SQRT2 * y;
    const kernel = kernelAt(shape, y);
    const mass = kernel.integral((d) => millsRatio(Math.exp((Math.LN2 + kernel.logB - d) / 2)));
    return Math.min(logPeak(kernel, kernel.b) + Math.log(mass), -Math.LN2);
  }

  const logCdf = (z: number): number => (z > 0 ? log1mExp(logSf(z)) : logSf(-z));

  function quantileOfLog(logP: number): number {
    if (logP >= -Math.LN2) return 0;
    return -invertCurves(
      { logPdf, logCdf, logSf },
      logP,
      true,
      -Math.sqrt(shape) * standardQuantileOfLog(logP),
    );
  }

  return {
    pdf: (z) => Math.exp(logPdf(z)),
    logPdf,
    cdf: (z) => Math.exp(logCdf(z)),
    logCdf,
    quantile: (p) => quantileOfLog(Math.log(p)),
    quantileOfLog,
    draw: (rng) =>
      rng.normal() *
      (shape < 0.1 ? Math.exp(sampleLogGamma(shape, rng) / 2) : Math.sqrt(sampleGamma(shape, rng))),
  };
}

/**
 * The normal-gamma shrinkage prior of Griffin and Brown (2010), or symmetric variance-gamma: a normal around
 * `location` whose variance is gamma with `shape` and `rate`. A shape of 1 gives Laplace's distribution, and from
 * ½ down the density has a pole. This is not the conjugate prior for a normal's mean and precision.
 *
 * @example
 * normalGamma({ shape: 0.3, rate: 0.5 }).variance; // 0.6
 */
export function normalGamma(parameters: {
  location?: number;
  shape: number;
  rate?: number;
}): Distribution<number> {
  checkParameters('normalGamma', parameters, ['location', 'shape', 'rate'], {
    'mean mu': 'location',
    scale: "pass the reciprocal of the gamma's scale as rate",
    'kappa lambda alpha beta precision':
      'it is the shrinkage prior N(location, V) with V ~ gamma({ shape, rate }), not the conjugate prior',
  });
  const { location = 0, shape, rate = 1 } = parameters;
  checkNumber('location', location);
  checkNumber('shape', shape, { above: 0, max: 1e300 });
  checkNumber('rate', rate, { above: 0 });
  return defineDistribution({
    name: 'normalGamma',
    parameters: { location, shape, rate },
    mean: location,
    variance: shape / rate,
    ...locationScale(standardNormalGamma(shape), location, 1 / Math.sqrt(rate)),
  });
}
