import { GigKernel } from '../special/gig-kernel.js';
import { logRatio, timesExp } from '../special/log-space.js';
import { sampleGamma, sampleLogGamma } from './gamma.js';
import type { Rng } from './rng.js';

/**
 * Draws of log(X/mode), by the hat of Devroye (2014): flat around the mode, and beyond that the tangents of the
 * log density where it has dropped by about 1. Over two thirds of tries succeed, at any parameters.
 */
export class GigHat {
  private readonly left: number;
  private readonly right: number;
  private readonly leftScale: number;
  private readonly rightScale: number;

  constructor(private readonly kernel: GigKernel) {
    const s = kernel.reach(-1);
    const t = kernel.reach(1);
    this.leftScale = -1 / kernel.slope(s);
    this.rightScale = 1 / kernel.slope(t);
    this.left = s + this.leftScale * kernel.drop(s);
    this.right = t - this.rightScale * kernel.drop(t);
  }

  draw(rng: Rng): number {
    const { kernel, left, right, leftScale, rightScale } = this;
    const flat = right - left;
    for (;;) {
      const u = rng.uniform() * (flat + leftScale + rightScale);
      const e = u < flat ? 0 : rng.exponential();
      const d = u < flat ? left + u : u < flat + leftScale ? left - leftScale * e : right + rightScale * e;
      if (!(rng.exponential() < kernel.drop(d) - e)) return d;
    }
  }
}

/** The kernel of a GIG with χ and ψ above 0, and the x at which it peaks. That may overflow, unlike its log. */
export function gigKernel(
  lambda: number,
  chi: number,
  psi: number,
): { kernel: GigKernel; mode: number; logMode: number } {
  const omega = Math.sqrt(chi) * Math.sqrt(psi);
  const kernel = GigKernel.of(
    lambda,
    omega,
    omega > 1e-300 ? Math.log(omega) : (Math.log(chi) + Math.log(psi)) / 2,
  );
  const [above, below] = lambda < 0 ? [chi, kernel.b] : [kernel.a, psi];
  const factor = lambda < 0 ? 0.5 : 2;
  if (kernel.a + kernel.b > 1e-300) {
    return { kernel, mode: (above / below) * factor, logMode: logRatio(above, below) + Math.log(factor) };
  }
  const logMode = Math.LN2 + kernel.logA - Math.log(psi);
  return { kernel, mode: Math.exp(logMode), logMode };
}

/**
 * A draw from the density ∝ x^(λ − 1)·exp(−(χ/x + ψx)/2), in bounded expected time. χ or ψ may be 0. Where that
 * leaves no distribution, the draw is the limit: 0 for χ = 0 and λ ≤ 0, and Infinity for ψ = 0 and λ ≥ 0.
 */
export function sampleGeneralizedInverseGaussian(lambda: number, chi: number, psi: number, rng: Rng): number {
  if (chi === 0) {
    if (lambda <= 0) return 0;
    return lambda < 0.1
      ? timesExp(2 / psi, sampleLogGamma(lambda, rng))
      : (2 * sampleGamma(lambda, rng)) / psi;
  }
  if (psi === 0) return 1 / sampleGeneralizedInverseGaussian(-lambda, 0, chi, rng);
  const { kernel, mode, logMode } = gigKernel(lambda, chi, psi);
  const d = new GigHat(kernel).draw(rng);
  return Math.abs(logMode) < 690 ? timesExp(mode, d) : Math.exp(logMode + d);
}
