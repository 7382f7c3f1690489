import { NumericalError } from '@finetti/core';
import { checkNumber, isArrayLike, toVector } from '@finetti/core/internal';
import { defineDistribution } from '../distributions/define.js';
import type { Distribution } from '../distributions/distribution.js';
import { checkParameters } from '../distributions/parameters.js';
import { drawPolyaGamma } from '../random/polya-gamma.js';
import { type Rng, resolveRng } from '../random/rng.js';
import { type LogCurves, invertCurves } from '../special/invert-tail.js';
import { polyaGammaCurves } from './polya-gamma-curves.js';

/** The variance at shape 1, (sinh c − c)/(4c³cosh²(c/2)), for c ≥ 0. */
function unitVariance(c: number): number {
  const squeeze = 1 / Math.cosh(c / 2) ** 2;
  if (c > 1) return (2 * Math.tanh(c / 2) - c * squeeze) / 4 / c / c / c;
  let series = 1;
  for (let k = 19; k > 3; k -= 2) series = 1 + (series * c * c) / (k * (k - 1));
  return (series * squeeze) / 24;
}

/** Outside this range, rounding would cost the curves more than 1e-10. */
function checkedCurves(shape: number, tilt: number): LogCurves {
  if (shape >= 1e-3 && shape <= 1e4 && Math.abs(tilt) <= 1e6) return polyaGammaCurves(shape, tilt);
  const refuse = (): never => {
    throw new NumericalError(
      'the density, tails and quantiles of polyaGamma need a shape from 0.001 to 10000 and a tilt within ±1e6, ' +
        `got ${shape} and ${tilt}; use its moments or draws`,
    );
  };
  return { logPdf: refuse, logCdf: refuse, logSf: refuse };
}

/**
 * The Pólya-gamma distribution PG(shape, tilt) of Polson, Scott and Windle (2013); PG(1, 0) by default. Draws are exact
 * for every real shape, in a time that grows with it, and are refused above a shape of a million or more.
 *
 * @example
 * polyaGamma({ shape: 1, tilt: 1.5 }).sample(1000, createRng(1));
 */
export function polyaGamma(parameters: { shape?: number; tilt?: number } = {}): Distribution<number> {
  checkParameters('polyaGamma', parameters, ['shape', 'tilt'], { 'b h n': 'shape', 'c z psi': 'tilt' });
  const { shape = 1, tilt = 0 } = parameters;
  checkNumber('shape', shape, { above: 0 });
  const c = Math.abs(checkNumber('tilt', tilt));
  const mean = shape * (c < 1e-8 ? 0.25 : Math.tanh(c / 2) / 2 / c);
  const curves = checkedCurves(shape, tilt);
  return defineDistribution({
    name: 'polyaGamma',
    parameters: { shape, tilt },
    support: [0, Infinity],
    mean,
    variance: shape * unitVariance(c),
    ...curves,
    invert: (logP, upper) => invertCurves(curves, logP, upper, mean),
    fill(out, rng) {
      for (let i = 0; i < out.length; i++) out[i] = drawPolyaGamma(shape, tilt, rng);
      return out;
    },
  });
}

/**
 * One exact Pólya-gamma draw for each tilt, as a Gibbs sampler for a logistic or negative binomial model needs.
 *
 * @param shapes - One for each tilt, or one number for all. A shape of 0, as for a row with no trials, gives 0.
 * @example
 * samplePolyaGamma(1, [0.3, -2, 5], createRng(1));
 */
export function samplePolyaGamma(
  shapes: number | ArrayLike<number>,
  tilts: ArrayLike<number>,
  rng?: Rng,
): Float64Array {
  const out = toVector('tilts', tilts);
  const stream = resolveRng(rng);
  if (isArrayLike(shapes)) {
    const each = toVector('shapes', shapes, { min: 0, length: out.length });
    for (let i = 0; i < out.length; i++) out[i] = drawPolyaGamma(each[i], out[i], stream);
  } else {
    const shape = checkNumber('shapes', shapes, { min: 0 });
    for (let i = 0; i < out.length; i++) out[i] = drawPolyaGamma(shape, out[i], stream);
  }
  return out;
}
