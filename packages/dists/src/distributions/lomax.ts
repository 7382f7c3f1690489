import { checkNumber } from '@finetti/core/internal';
import { log1mExp, log1pRatio, logRatio, timesExp } from '../special/log-space.js';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { checkParameters } from './parameters.js';

/**
 * The Lomax distribution, Pareto's moved to start at 0, with P(X > x) = (1 + x/scale)^−shape.
 *
 * @example
 * lomax({ shape: 2, scale: 3 }).sf(3); // 0.25
 */
export function lomax(parameters: { shape: number; scale?: number }): Distribution {
  checkParameters('lomax', parameters, ['shape', 'scale'], {
    'alpha a c': 'shape',
    'lambda sigma': 'scale',
    rate: 'pass its reciprocal as scale',
  });
  const { shape, scale = 1 } = parameters;
  checkNumber('shape', shape, { above: 0 });
  checkNumber('scale', scale, { above: 0 });
  const logRate = logRatio(shape, scale);
  // The cumulative hazard −log P(X > x), and its logarithm for where it or x/scale underflows.
  const logHazard = (x: number): number =>
    x / scale < 1e-300 ? logRate + Math.log(x) : Math.log(shape) + Math.log(log1pRatio(x, scale));
  const hazard = (x: number): number =>
    x / scale < 1e-300 ? Math.exp(logHazard(x)) : shape * log1pRatio(x, scale);

  function fromHazard(h: number, logH?: number): number {
    const t = logH === undefined ? h / shape : Math.exp(logH - Math.log(shape));
    if (t < 1e-300) return Math.exp((logH ?? Math.log(h)) - logRate);
    return t < 700 ? scale * Math.expm1(t) : timesExp(scale, t);
  }

  const mean = shape > 1 ? scale / (shape - 1) : undefined;
  return defineDistribution({
    name: 'lomax',
    parameters: { shape, scale },
    support: [0, Infinity],
    mean,
    variance: shape > 2 ? mean! * mean! * (shape / (shape - 2)) : mean === undefined ? mean : Infinity,
    logPdf: (x) => logRate - hazard(x) - log1pRatio(x, scale),
    cdf: (x) => -Math.expm1(-hazard(x)),
    logCdf: (x) => (hazard(x) < 1e-300 ? logHazard(x) : log1mExp(-hazard(x))),
    logSf: (x) => -hazard(x),
    invert: (logP, upper) =>
      upper ? fromHazard(-logP) : logP < -700 ? fromHazard(0, logP) : fromHazard(-log1mExp(logP)),
    draw: (rng) => fromHazard(rng.exponential()),
  });
}
