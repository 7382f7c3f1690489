// Steps across contours (Bortolato 2024, section 5.3). One along the gradient alone could not be reversed.
import { checkNumber, checkOptions } from '@finetti/core/internal';
import { dot } from '@finetti/linalg/internal';
import { coupleNoise } from '../couplings/noise.js';
import {
  type Particle,
  copyParticle,
  createParticle,
  evaluate,
  refuseStart,
} from '../hamiltonian/leapfrog.js';
import type { Model } from '../kernels/model.js';
import type { Family, Mover } from '../kernels/mover.js';
import { lengthAt } from '../manifold/start.js';

export interface HopOptions {
  /** The standard deviation of a step along the gradient. A pilot run finds it. */
  scale?: number;
  /** That in each direction across the gradient, as a share of `scale`; 1/√dimension by default. */
  across?: number;
}

export interface HopKernel extends HopOptions {
  readonly type: 'hop';
}

/** Metropolis-Hastings steps that are longest along the gradient: a partner for `contourKernel`. */
export function hopKernel(options: HopOptions = {}): HopKernel {
  checkOptions('hopKernel', options, ['scale', 'across']);
  return { type: 'hop', ...options };
}

function bind(kernel: HopKernel, model: Model): Mover<Particle> {
  checkOptions('hopKernel', kernel, ['type', 'scale', 'across']);
  const { dimension: d, counts } = model;
  const target = model.target('hopKernel');
  const scale = checkNumber('scale', kernel.scale ?? 1, { above: 0 });
  const across = checkNumber('across', kernel.across ?? 1 / Math.sqrt(d), { above: 0 });
  const [unit, noise, gap, move] = [0, 1, 2, 3].map(() => new Float64Array(d).fill(1));
  const [trials, pair] = [0, 1].map(() => [createParticle(d), createParticle(d)]);

  /** Leaves the direction of the gradient as the force. Where it has none, the first axis serves. */
  function orient(particle: Particle): boolean {
    const { force } = particle;
    const inside = evaluate(target, unit, particle);
    const length = Math.sqrt(dot(force, force));
    for (let i = 0; i < d; i++)
      force[i] = length > 1e-150 && length < Infinity ? force[i] / length : +(i === 0);
    return inside;
  }

  function propose({ x, force }: Particle, xi: Float64Array, trial: Particle): void {
    const along = (1 - across) * dot(force, xi);
    for (let i = 0; i < d; i++) trial.x[i] = x[i] + scale * (across * xi[i] + along * force[i]);
    orient(trial);
  }

  function logProposal({ x, force }: Particle, to: Particle): number {
    for (let i = 0; i < d; i++) move[i] = (to.x[i] - x[i]) / scale;
    const along = dot(force, move) ** 2;
    return -(along + (dot(move, move) - along) / (across * across)) / 2;
  }

  function decide(particle: Particle, trial: Particle, slack: number): void {
    const gain = trial.logDensity - particle.logDensity;
    counts.proposed++;
    if (!(gain + logProposal(trial, particle) - logProposal(particle, trial) + slack > 0)) return;
    counts.accepted++;
    copyParticle(trial, particle);
  }

  const couple = coupleNoise(d, (side, xi, slack) => {
    propose(pair[side], xi, trials[side]);
    return logProposal(pair[1 - side], trials[side]) - logProposal(pair[side], trials[side]) + slack > 0;
  });

  return {
    cost: target.hasGradient ? 2 : 2 * d + 1,
    create: () => createParticle(d),
    load(particle, x, start) {
      particle.x.set(x);
      if (!orient(particle) && start) refuseStart(target, x);
    },
    step(particle, rng) {
      propose(particle, rng.fillNormal(noise), trials[0]);
      decide(particle, trials[0], rng.exponential());
    },
    coupledStep(a, b, rng) {
      pair[0] = a;
      pair[1] = b;
      for (let i = 0; i < d; i++) gap[i] = (a.x[i] - b.x[i]) / scale;
      const shared = couple(rng, gap);
      const slack = rng.exponential();
      decide(a, trials[0], slack);
      decide(b, trials[shared ? 0 : 1], slack);
    },
  };
}

export const hopFamily: Family<HopKernel> = {
  bind,
  tune(kernel, pilot) {
    if (kernel.scale !== undefined) return kernel;
    const { points } = pilot.explore();
    const make = (scale: number): HopKernel => ({ ...kernel, scale });
    return make(pilot.tuneScale(make, lengthAt(points[0]), 0.35, points));
  },
};
