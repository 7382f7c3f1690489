import { checkNumber, checkOptions } from '@finetti/core/internal';
import { reflectOrMeet } from '../couplings/reflection.js';
import {
  type Particle,
  copyParticle,
  createParticle,
  evaluate,
  refuseStart,
} from '../hamiltonian/leapfrog.js';
import { type Covariance, displace, toFactor, whitenGap } from '../metric.js';
import type { Model } from './model.js';
import type { Family, Mover } from './mover.js';

export interface MalaOptions {
  /** Proposals are N(x + stepSize²·cov·gradient/2, stepSize²·cov). With `stepSize` alone, `cov` is 1. */
  stepSize?: number;
  cov?: Covariance;
}

export interface MalaKernel extends MalaOptions {
  readonly type: 'mala';
}

/** The Metropolis-adjusted Langevin algorithm, whose two chains propose by the reflection-maximal coupling. */
export function malaKernel(options: MalaOptions = {}): MalaKernel {
  checkOptions('malaKernel', options, ['stepSize', 'cov']);
  return { type: 'mala', ...options };
}

// The best step size and acceptance for a normal target (Roberts and Rosenthal 1998).
const bestStep = (dimension: number): number => 1.65 / dimension ** (1 / 6);
const BEST_RATE = 0.574;

function bind(kernel: MalaKernel, model: Model): Mover<Particle> {
  checkOptions('malaKernel', kernel, ['type', 'stepSize', 'cov']);
  const { dimension: d, counts } = model;
  const target = model.target('malaKernel');
  const size = checkNumber('stepSize', kernel.stepSize ?? bestStep(d), { above: 0 });
  const factor = toFactor('cov', kernel.cov ?? 1, d);
  const [noise, mirrored, gap, shift] = [0, 1, 2, 3].map(() => new Float64Array(d));
  const trial = createParticle(d);

  function propose({ x, force }: Particle, xi: Float64Array): void {
    for (let i = 0; i < d; i++) shift[i] = xi[i] + (size / 2) * force[i];
    displace(factor, x, size, shift, trial.x);
    evaluate(target, factor, trial);
  }

  function decide(particle: Particle, xi: Float64Array, slack: number): void {
    let logRatio = trial.logDensity - particle.logDensity;
    for (let i = 0; i < d; i++) {
      // The noise that would lead back is −(ξ + push).
      const push = (size / 2) * (particle.force[i] + trial.force[i]);
      logRatio -= push * (xi[i] + push / 2);
    }
    counts.proposed++;
    if (!(logRatio + slack > 0)) return;
    counts.accepted++;
    copyParticle(trial, particle);
  }

  return {
    cost: target.hasGradient ? 2 : 2 * d + 1,
    create: () => createParticle(d),
    load(particle, x, start) {
      particle.x.set(x);
      if (!evaluate(target, factor, particle) && start) refuseStart(target, x);
    },
    step(particle, rng) {
      propose(particle, rng.fillNormal(noise));
      decide(particle, noise, rng.exponential());
    },
    coupledStep(a, b, rng) {
      whitenGap(factor, a.x, b.x, size, gap);
      for (let i = 0; i < d; i++) gap[i] += (size / 2) * (a.force[i] - b.force[i]);
      const shared = reflectOrMeet(gap, rng.fillNormal(noise), mirrored, rng);
      const slack = rng.exponential();
      propose(a, noise);
      decide(a, noise, slack);
      if (!shared) propose(b, mirrored);
      decide(b, mirrored, slack);
    },
  };
}

export const malaFamily: Family<MalaKernel> = {
  bind,
  tune(kernel, pilot) {
    if (kernel.stepSize !== undefined) return kernel;
    const { points, cov } = pilot.explore();
    const make = (stepSize: number): MalaKernel => ({ ...kernel, cov: kernel.cov ?? cov, stepSize });
    return make(pilot.tuneScale(make, bestStep(pilot.model.dimension), BEST_RATE, points));
  },
};
