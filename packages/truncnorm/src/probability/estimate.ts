import type { Stream } from '@finetti/dists/internal';
import type { Accuracy } from '../importance/accuracy.js';

export interface Settings extends Accuracy {
  readonly rng: Stream;
  /** With `'auto'`, quadrature may stand in for tilting, and particles for its weights. */
  readonly method: 'auto' | 'tilting' | 'particles';
}

/** A probability, or a factor or term of one. It is deterministic if it took no samples. */
export interface Estimate {
  readonly logProbability: number;
  readonly relativeError: number;
  readonly logLowerBound: number;
  readonly logUpperBound: number;
  readonly samples: number;
  /** The smallest effective sample size among its parts; Infinity if it has no random part. */
  readonly ess: number;
  /** Whether any part came from a particle filter. */
  readonly particles?: boolean;
  /** Whether any part came from a proposal that was fitted to a Markov chain. */
  readonly fitted?: boolean;
}

export function known(logProbability: number): Estimate {
  return {
    logProbability,
    relativeError: 0,
    logLowerBound: logProbability,
    logUpperBound: logProbability,
    samples: 0,
    ess: Infinity,
  };
}

/** What a product or a sum of two estimates took. */
export function jointEffort(
  a: Estimate,
  b: Estimate,
): Pick<Estimate, 'samples' | 'ess' | 'particles' | 'fitted'> {
  return {
    samples: a.samples + b.samples,
    ess: Math.min(a.ess, b.ess),
    particles: a.particles || b.particles,
    fitted: a.fitted || b.fitted,
  };
}
