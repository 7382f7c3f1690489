import { checkNumber } from '@finetti/core/internal';
import { sampleGamma, sampleLogGamma } from '../random/gamma.js';
import { gammaQuantile } from '../special/gamma-quantile.js';
import { feelsRounding, gammaLogTail } from '../special/incomplete-gamma.js';
import { logRatio, timesExp } from '../special/log-space.js';
import { relativeProductError } from '../special/product-error.js';
import { gammaLogDensity } from '../special/stirling.js';
import { type Law, defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { checkParameters } from './parameters.js';

export function inverseGammaLaw(shape: number, scale: number): Law<number | undefined> {
  const logDensity = gammaLogDensity(shape);
  const logTail = gammaLogTail(shape);
  const quantile = gammaQuantile(shape);
  const mean = shape > 1 ? scale / (shape - 1) : undefined;
  const lost = (x: number): number => (feelsRounding(shape) ? -relativeProductError(scale / x, x, scale) : 0);

  function tail(x: number, upper: boolean): number {
    const { value, slope } = logTail(scale / x, !upper, logRatio(scale, x));
    const error = lost(x);
    return error ? value + slope * error : value;
  }

  return {
    support: [0, Infinity],
    mean,
    variance: mean === undefined ? mean : shape > 2 ? mean * (mean / (shape - 2)) : Infinity,
    logPdf(x) {
      const logZ = logRatio(scale, x);
      const z = scale / x;
      return x === 0 || z === Infinity
        ? -Infinity
        : logDensity(z, logZ) + logZ - Math.log(x) + (shape - z) * lost(x);
    },
    logCdf: (x) => tail(x, false),
    logSf: (x) => tail(x, true),
    invert(logP, upper) {
      const { z, logZ } = quantile(logP, !upper);
      return logZ === undefined ? scale / z : timesExp(scale, -logZ);
    },
    draw: (rng) =>
      shape < 0.1 ? timesExp(scale, -sampleLogGamma(shape, rng)) : scale / sampleGamma(shape, rng),
  };
}

/**
 * The inverse gamma distribution, with density proportional to x^(−shape − 1)·exp(−scale/x). Its reciprocal is
 * gamma, with `scale` as its rate.
 *
 * @example
 * inverseGamma({ shape: 3, scale: 4 }).mean; // 2
 */
export function inverseGamma(parameters: { shape: number; scale?: number }): Distribution {
  checkParameters('inverseGamma', parameters, ['shape', 'scale'], {
    'alpha a': 'shape',
    'beta b': 'scale',
    rate: 'if it is the rate of the gamma variable 1/X, pass it unchanged as scale',
  });
  const { shape, scale = 1 } = parameters;
  checkNumber('shape', shape, { above: 0 });
  checkNumber('scale', scale, { above: 0 });
  return defineDistribution({
    name: 'inverseGamma',
    parameters: { shape, scale },
    ...inverseGammaLaw(shape, scale),
  });
}
