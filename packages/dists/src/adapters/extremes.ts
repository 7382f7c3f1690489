// The extreme-value laws: each is a power or a logarithm of an exponential variable.
import { checkNumber } from '@finetti/core/internal';
import stdlib from '@stdlib/stats-base-dists';
import { type Law, defineDistribution } from '../distributions/define.js';
import type { Distribution } from '../distributions/distribution.js';
import { checkParameters } from '../distributions/parameters.js';
import { logRatio, timesExp } from '../special/log-space.js';
import { logGamma } from '../stdlib/log-gamma.js';
import { atEnd, checkPositive, fromLogHazard, fromLogMoments, logMomentRatio } from './shared.js';

/** location + scale·E^(1/power). stdlib's densities take powers before logs, and its variances cancel. */
function powerLaw(power: number, scale: number, location: number): Law<number> {
  const logHazard = (x: number): number => power * logRatio(x - location, scale);
  const h = 1 / power;
  const logMean = h > -1 && h < 1e300 ? Math.log(scale) + logGamma(1 + h) : Infinity;
  const { mean, variance } = fromLogMoments(logMean, h > -0.5 ? logMomentRatio(1, h) : Infinity);
  return {
    support: [location, Infinity],
    mean: location + mean,
    variance,
    logPdf(x) {
      if (x === location) return power > 0 ? atEnd(power, -Math.log(scale)) : -Infinity;
      const logH = logHazard(x);
      return logH > 1000 ? -Infinity : logRatio(Math.abs(power), x - location) + logH - Math.exp(logH);
    },
    ...fromLogHazard(power > 0, logHazard, (logH) => location + timesExp(scale, logH / power)),
  };
}

/** The Weibull distribution, with P(X > x) = exp(−(x/scale)^shape). */
export function weibull(parameters: { shape: number; scale?: number }): Distribution<number> {
  checkParameters('weibull', parameters, ['shape', 'scale'], {
    k: 'shape',
    lambda: 'scale',
    rate: 'pass its reciprocal as scale',
  });
  const { shape, scale = 1 } = parameters;
  const law = powerLaw(checkPositive('shape', shape), checkPositive('scale', scale), 0);
  return defineDistribution({ name: 'weibull', parameters: { shape, scale }, ...law });
}

/** The Rayleigh distribution: the length of a pair of normals with mean 0 and standard deviation `scale`. */
export function rayleigh(parameters: { scale?: number } = {}): Distribution<number> {
  checkParameters('rayleigh', parameters, ['scale'], { sigma: 'scale' });
  const { scale = 1 } = parameters;
  return defineDistribution({
    name: 'rayleigh',
    parameters: { scale },
    ...powerLaw(2, Math.SQRT2 * checkNumber('scale', scale, { above: 0, max: 1e308 }), 0),
    mean: stdlib.rayleigh.mean(scale),
    variance: stdlib.rayleigh.variance(scale),
  });
}

/** The Fréchet distribution, with cdf exp(−z^−shape) at z = (x − location)/scale. */
export function frechet(parameters: { shape: number; scale?: number; location?: number }): Distribution {
  checkParameters('frechet', parameters, ['shape', 'scale', 'location'], {
    alpha: 'shape',
    s: 'scale',
    m: 'location',
  });
  const { shape, scale = 1, location = 0 } = parameters;
  const law = powerLaw(
    -checkPositive('shape', shape),
    checkPositive('scale', scale),
    checkNumber('location', location),
  );
  return defineDistribution<number | undefined>({
    name: 'frechet',
    parameters: { shape, scale, location },
    ...law,
    ...(shape <= 1 && { mean: undefined, variance: undefined }),
  });
}

/** The Gumbel distribution of maxima, with cdf exp(−exp(−z)) at z = (x − location)/scale. */
export function gumbel(parameters: { location?: number; scale?: number } = {}): Distribution<number> {
  checkParameters('gumbel', parameters, ['location', 'scale'], { mu: 'location', beta: 'scale' });
  const { location = 0, scale = 1 } = parameters;
  checkNumber('location', location);
  checkPositive('scale', scale);
  const logHazard = (x: number): number => (location - x) / scale;
  return defineDistribution({
    name: 'gumbel',
    parameters: { location, scale },
    mean: stdlib.gumbel.mean(location, scale),
    variance: stdlib.gumbel.variance(location, scale),
    logPdf: (x) => (logHazard(x) > 1000 ? -Infinity : stdlib.gumbel.logpdf(x, location, scale)),
    ...fromLogHazard(false, logHazard, (logH) => location - scale * logH),
  });
}
