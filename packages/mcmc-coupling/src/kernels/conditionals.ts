// Laws whose two parameters can be set again and again, so that a Gibbs sweep allocates nothing.
import type { Rng } from '@finetti/dists';
import { logBeta, logGamma, sampleBeta, sampleGamma, sampleInverseGaussian } from '@finetti/dists/internal';
import type { Law } from '../couplings/rejection.js';

/** The parameters of each family. The second is positive, and so is the first, unless it is a normal's mean. */
export const PARAMETERS = {
  normal: ['mean', 'sd'],
  gamma: ['shape', 'rate'],
  inverseGamma: ['shape', 'scale'],
  beta: ['a', 'b'],
  inverseGaussian: ['mean', 'shape'],
} as const;

export type FamilyName = keyof typeof PARAMETERS;

export class Conditional implements Law<number> {
  first = 0.5;
  second = 0.5;

  constructor(readonly family: FamilyName) {}

  draw(rng: Rng): number {
    const { first, second } = this;
    switch (this.family) {
      case 'gamma':
        return sampleGamma(first, rng) / second;
      case 'normal':
        return first + second * rng.normal();
      case 'inverseGamma':
        return second / sampleGamma(first, rng);
      case 'beta':
        return sampleBeta(first, second, rng);
      case 'inverseGaussian':
        return sampleInverseGaussian(first, second, rng);
    }
  }

  /** Less the terms that have no parameter in them. */
  logPdf(x: number): number {
    const { first, second } = this;
    switch (this.family) {
      case 'gamma':
        return first * Math.log(second * x) - second * x - logGamma(first);
      case 'normal':
        return -0.5 * ((x - first) / second) ** 2 - Math.log(second);
      case 'inverseGamma':
        return first * Math.log(second / x) - second / x - logGamma(first);
      case 'beta':
        return first * Math.log(x) + second * Math.log1p(-x) - logBeta(first, second);
      case 'inverseGaussian':
        return 0.5 * (Math.log(second) - (second * (x / first - 1) ** 2) / x);
    }
  }
}
