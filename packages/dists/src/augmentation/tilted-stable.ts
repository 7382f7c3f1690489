import { checkNumber } from '@finetti/core/internal';
import { describeCall, sampler, seal } from '../distributions/define.js';
import type { Distribution } from '../distributions/distribution.js';
import { checkParameters } from '../distributions/parameters.js';
import type { Rng } from '../random/rng.js';
import { sampleLogTiltedStable } from '../random/tilted-stable.js';

/** A law that is known by its Laplace transform, and has moments and draws but no density or cdf here. */
export interface TiltedStable extends Pick<Distribution<number>, 'mean' | 'variance' | 'sample'> {
  /** The logarithms of draws, which at a small index are often beyond the range of a double. */
  readonly sampleLog: (n: number, rng?: Rng) => Float64Array;
}

/**
 * The exponentially tilted stable law, with Laplace transform exp(−mass·((tilt + u)^index − tilt^index)).
 * Draws are exact, in an expected time that is bounded over all parameters (Devroye 2009).
 *
 * @param parameters.index - Between 0 and 1.
 * @param parameters.tilt - 0 by default: the positive stable law, whose mean is Infinity.
 * @param parameters.mass - 1 by default. Masses add when draws do.
 * @example
 * tiltedStable({ index: 0.5, tilt: 1, mass: 3 }).mean; // 1.5
 */
export function tiltedStable(parameters: { index: number; tilt?: number; mass?: number }): TiltedStable {
  checkParameters('tiltedStable', parameters, ['index', 'tilt', 'mass'], {
    'alpha sigma discount stability': 'index',
    'kappa lambda h rate': 'tilt',
    'a V0': 'mass',
  });
  const { index, tilt = 0, mass = 1 } = parameters;
  checkNumber('index', index, { above: 0, below: 1 });
  checkNumber('index', index, { min: 1e-100 });
  const logTilt = Math.log(checkNumber('tilt', tilt, { min: 0 }));
  const logMass = Math.log(checkNumber('mass', mass, { above: 0 }));
  const drawLog = (rng: Rng): number => sampleLogTiltedStable(index, logTilt, logMass, rng);
  /** factor·mass·tilt^power, through logs if a part of it overflows or underflows. */
  const moment = (factor: number, power: number): number => {
    const plain = mass * tilt ** power * factor;
    return plain > 0 && plain < Infinity ? plain : Math.exp(Math.log(factor) + logMass + power * logTilt);
  };
  return seal(
    {
      mean: moment(index, index - 1),
      variance: moment(index * (1 - index), index - 2),
      sample: sampler((rng) => Math.exp(drawLog(rng))),
      sampleLog: sampler(drawLog),
    },
    () => describeCall('tiltedStable', { index, tilt, mass }),
  );
}
