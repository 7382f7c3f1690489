import { InputError } from '@finetti/core';
import { checkNumber } from '@finetti/core/internal';
import { GigHat, gigKernel } from '../random/generalized-inverse-gaussian.js';
import { GigKernel } from '../special/gig-kernel.js';
import { type LogTail, invertTail } from '../special/invert-tail.js';
import { log1mExp, logRatio, timesExp } from '../special/log-space.js';
import { standardQuantileOfLog } from '../special/normal-quantile.js';
import { type Law, defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { gammaLaw } from './gamma.js';
import { inverseGammaLaw } from './inverse-gamma.js';
import { checkParameters } from './parameters.js';

/** The logs of the mean and the variance of X/mode. */
function logMoments(lambda: number, kernel: GigKernel, mass: number): [number, number] {
  const size = kernel.a + kernel.b;
  if (size > 100) {
    // A difference of raw moments would cancel.
    const shift = kernel.integral(Math.expm1) / mass;
    const spread = kernel.integral((d) => (Math.sqrt(size) * (Math.expm1(d) - shift)) ** 2) / mass;
    return [Math.log1p(shift), Math.log(spread / size)];
  }
  // A power of x turns the kernel into that of another λ, which peaks at some d.
  const logOmega = (kernel.logA + kernel.logB) / 2 + Math.LN2;
  const [first, second] = [1, 2].map((power) => {
    const tilted = GigKernel.of(lambda + power, Math.exp(logOmega), logOmega);
    const d = tilted.logA - kernel.logA;
    return power * d - kernel.drop(d) + Math.log(tilted.integral() / mass);
  });
  return [first, second + log1mExp(2 * first - second)];
}

function gigLaw(lambda: number, chi: number, psi: number): Law<number> {
  const { kernel, mode, logMode } = gigKernel(lambda, chi, psi);
  const mirrored = kernel.mirror();
  const hat = new GigHat(kernel);
  const mass = kernel.integral();
  const logMass = Math.log(mass);
  const ordinary = Math.abs(logMode) < 690;
  const offset = (x: number): number => (ordinary ? logRatio(x, mode) : Math.log(x) - logMode);
  const place = (d: number): number => (ordinary ? timesExp(mode, d) : Math.exp(logMode + d));

  function logTail(x: number, upper: boolean): LogTail {
    const d = offset(x);
    const logHeight = -kernel.drop(d) - logMass;
    let rate = d > 0 ? kernel.hazard(d) : mirrored.hazard(-d);
    let value = logHeight - Math.log(rate);
    if (upper !== d > 0) {
      value = log1mExp(value);
      rate = Math.exp(logHeight - value);
    }
    return { value, slope: upper ? -rate : rate };
  }

  function invert(logP: number, upper: boolean): number {
    const start = place(
      kernel.reach(upper ? 1 : -1) * Math.min(-standardQuantileOfLog(logP) / Math.SQRT2, 3),
    );
    return invertTail((x) => logTail(x, upper), logP, upper, start);
  }

  const [logMean, logVariance] = logMoments(lambda, kernel, mass);
  return {
    support: [0, Infinity],
    mean: place(logMean),
    variance: Math.exp(2 * logMode + logVariance),
    logPdf: (x) => (x === 0 ? -Infinity : -kernel.drop(offset(x)) - logMass - Math.log(x)),
    logCdf: (x) => logTail(x, false).value,
    logSf: (x) => logTail(x, true).value,
    invert,
    draw: (rng) => place(hat.draw(rng)),
  };
}

/**
 * The generalised inverse Gaussian, with density proportional to x^(lambda − 1)·exp(−(chi/x + psi·x)/2). It is a
 * gamma when chi is 0, which needs lambda > 0, and an inverse gamma when psi is 0, which needs lambda < 0.
 *
 * @example
 * generalizedInverseGaussian({ lambda: -0.5, chi: 4, psi: 1 }).mean; // 2, as an inverse Gaussian
 */
export function generalizedInverseGaussian(parameters: {
  lambda: number;
  chi: number;
  psi: number;
}): Distribution {
  const name = 'generalizedInverseGaussian';
  checkParameters(name, parameters, ['lambda', 'chi', 'psi'], {
    'p a b': 'for the density x^(p − 1)·exp(−(a·x + b/x)/2), pass { lambda: p, chi: b, psi: a }',
  });
  const lambda = checkNumber('lambda', parameters.lambda, { min: -1e300, max: 1e300 });
  const chi = checkNumber('chi', parameters.chi, { min: 0 });
  const psi = checkNumber('psi', parameters.psi, { min: 0 });
  if (chi === 0 && lambda <= 0)
    throw new InputError(`chi must be above 0 unless lambda is, got lambda ${lambda}`);
  if (psi === 0 && lambda >= 0)
    throw new InputError(`psi must be above 0 unless lambda is below 0, got lambda ${lambda}`);
  const law =
    chi === 0
      ? gammaLaw(lambda, psi / 2 || psi)
      : psi === 0
        ? inverseGammaLaw(-lambda, chi / 2 || chi)
        : gigLaw(lambda, chi, psi);
  return defineDistribution<number | undefined>({ name, parameters: { lambda, chi, psi }, ...law });
}
