// What a transition that makes the state grow does to double precision.
import { NumericalError } from '@finetti/core';
import { type MatrixData, copyOf, diagonal } from '@finetti/core/internal';
import { addScaled } from '@finetti/linalg/internal';
import { CANCELLED } from '../engine/conditioner.js';
import { propagateCov } from '../engine/noise.js';
import { gainOf, predictCov } from './kalman.js';
import { type Gaussian, type Step, isIdentity, observe } from './system.js';

// Its square, which is the limit of a variance, still leaves room to multiply by X.
const LARGEST = 1e100;

/** Refuses a state that is about to overflow. */
export function checkFinite(means: Float64Array, cov: MatrixData): void {
  let sound = cov.data.every((x) => Math.abs(x) < LARGEST * LARGEST);
  for (let k = 0; k < means.length; k++) sound &&= Math.abs(means[k]) < LARGEST;
  if (sound) return;
  throw new NumericalError(
    'the state overflows, as no outcome holds it back; use a transition that does not grow so fast',
  );
}

// The transition is to blame if a latent variance is this many times what a random walk would have.
const BLAMED = 100;

/**
 * The exact fit forms the prior covariance of the latent values, and a filter only their variances given the earlier
 * ones. This refuses a series in which the first has outgrown the second by more than rounding allows.
 */
export function checkGrowth(initial: Gaussian, steps: readonly Step[]): void {
  if (steps.every(({ transition }) => isIdentity(transition))) return;
  const walk = copyOf(initial.cov);
  let [prior, filtered] = [initial.cov, initial.cov];
  steps.forEach((step, t) => {
    const { rows, noise } = observe(step);
    const { factor, cov } = gainOf(rows, noise.cov, predictCov(step, filtered));
    [prior, filtered] = [predictCov(step, prior), cov];
    checkFinite(initial.mean, prior);
    addScaled(walk.data, 1, step.stateNoise.data);
    const [own, usual] = [prior, walk].map((each) => diagonal(propagateCov(rows, each, noise.cov)));
    if (own.some((x, i) => factor.get(i, i) ** 2 <= CANCELLED * x && x > BLAMED * usual[i]))
      throw new NumericalError(
        `by time ${t}, transition has made the prior variance of the state too large for an exact fit in double precision; use probitParticleFilter, which does not form it`,
      );
  });
}
