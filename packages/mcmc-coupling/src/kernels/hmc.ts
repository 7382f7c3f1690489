import { checkChoice, checkCount, checkNumber, checkOptions, clamp } from '@finetti/core/internal';
import {
  DIVERGENCE,
  type Particle,
  copyParticle,
  createParticle,
  evaluate,
  followPath,
  refuseStart,
} from '../hamiltonian/leapfrog.js';
import { createShooting } from '../hamiltonian/shooting.js';
import { type Covariance, toFactor } from '../metric.js';
import { mixMovers } from './combined.js';
import type { Model } from './model.js';
import type { Family, Mover } from './mover.js';
import { randomWalkFamily } from './random-walk.js';

export interface HmcOptions {
  /** Of the leapfrog. Each path varies it by up to a fifth. With `stepSize` alone, `cov` is 1. */
  stepSize?: number;
  /** Leapfrog steps in a path. A pilot run chooses those with which chains meet most cheaply. */
  steps?: number;
  /** The inverse of the mass matrix. */
  cov?: Covariance;
  /**
   * How chains meet: by a short `'walk'`, the default, or by `'shooting'`, which aims one path at the end of the
   * other. That needs no walk, but costs dozens of paths a dimension.
   */
  coupling?: 'walk' | 'shooting';
  /** The chance of a short random-walk step in place of a path; 0.05 by default, or 0 with shooting. */
  walkProbability?: number;
  /** Its scale, relative to `cov`; 0.1/√dimension by default. */
  walkScale?: number;
}

export interface HmcKernel extends HmcOptions {
  readonly type: 'hmc';
}

const OPTIONS = ['stepSize', 'steps', 'cov', 'coupling', 'walkProbability', 'walkScale'] as const;

/** Hamiltonian Monte Carlo. Shared momentum draws two chains together, and a walk joins them (Heng and Jacob 2019). */
export function hmcKernel(options: HmcOptions = {}): HmcKernel {
  checkOptions('hmcKernel', options, OPTIONS);
  return { type: 'hmc', ...options };
}

const defaultStep = (dimension: number): number => 0.5 / dimension ** 0.25;
const stepsFor = (duration: number, stepSize: number): number =>
  clamp(Math.round(duration / stepSize), 1, 256);
// Higher than is best for one chain, as a path that only one chain accepts undoes the contraction.
const RATE = 0.92;

function bindPaths(kernel: HmcKernel, model: Model): Mover<Particle> {
  const { dimension: d, counts } = model;
  const target = model.target('hmcKernel');
  const stepSize = checkNumber('stepSize', kernel.stepSize ?? defaultStep(d), { above: 0 });
  const steps = checkCount('steps', kernel.steps ?? stepsFor(Math.PI / 2, stepSize));
  const factor = toFactor('cov', kernel.cov ?? 1, d);
  const [end, momentum, shared] = [createParticle(d), new Float64Array(d), new Float64Array(d)];
  const shoot = kernel.coupling === 'shooting' ? createShooting(target, factor, steps) : undefined;
  counts.divergences ??= 0;

  function travel(particle: Particle, jitter: number, slack: number): void {
    momentum.set(shared);
    const logRatio = followPath(
      target,
      factor,
      particle,
      end,
      momentum,
      stepSize * (0.8 + 0.4 * jitter),
      steps,
    );
    decide(particle, end, logRatio, slack);
  }

  function decide(particle: Particle, proposal: Particle, logRatio: number, slack: number): void {
    counts.proposed++;
    if (logRatio < -DIVERGENCE) counts.divergences++;
    if (!(logRatio + slack > 0)) return;
    counts.accepted++;
    copyParticle(proposal, particle);
  }

  return {
    cost: steps * (target.hasGradient ? 2 : 2 * d + 1),
    create: () => createParticle(d),
    load(particle, x, start) {
      particle.x.set(x);
      if (!evaluate(target, factor, particle) && start) refuseStart(target, x);
    },
    step(particle, rng) {
      rng.fillNormal(shared);
      travel(particle, rng.uniform(), rng.exponential());
    },
    coupledStep(a, b, rng) {
      if (shoot) {
        const shots = shoot(a, b, stepSize * (0.8 + 0.4 * rng.uniform()), rng);
        const slack = rng.exponential();
        decide(a, shots[0].end, shots[0].logRatio, slack);
        decide(b, shots[1].end, shots[1].logRatio, slack);
        return;
      }
      rng.fillNormal(shared);
      const jitter = rng.uniform();
      const slack = rng.exponential();
      travel(a, jitter, slack);
      travel(b, jitter, slack);
    },
  };
}

export const hmcFamily: Family<HmcKernel> = {
  bind(kernel, model) {
    checkOptions('hmcKernel', kernel, ['type', ...OPTIONS]);
    const coupling = checkChoice('coupling', kernel.coupling ?? 'walk', ['walk', 'shooting']);
    const usual = coupling === 'walk' ? 0.05 : 0;
    const chance = checkNumber('walkProbability', kernel.walkProbability ?? usual, { min: 0, max: 1 });
    const scale = checkNumber('walkScale', kernel.walkScale ?? 0.1 / Math.sqrt(model.dimension), {
      above: 0,
    });
    const paths = bindPaths(kernel, model);
    const walk = randomWalkFamily.bind({ type: 'randomWalk', scale, cov: kernel.cov }, model);
    return mixMovers([paths, walk], Float64Array.of(1 - chance, chance), model.dimension);
  },
  tune(kernel, pilot) {
    if (kernel.stepSize !== undefined && kernel.steps !== undefined) return kernel;
    const { points, cov } = pilot.explore();
    const shaped = { ...kernel, cov: kernel.cov ?? (kernel.stepSize === undefined ? cov : 1) };
    const make = (stepSize: number): HmcKernel => ({ ...shaped, stepSize, steps: 3, walkProbability: 0 });
    const longest =
      kernel.stepSize ?? pilot.tuneScale(make, defaultStep(pilot.model.dimension), RATE, points);
    // A quarter turn joins two chains on a standard normal. Elsewhere shorter paths may contract better.
    const candidates = [Math.PI / 2, Math.PI / 4, Math.PI / 8].map((duration) => {
      const steps = kernel.steps ?? clamp(Math.ceil(duration / longest), 1, 256);
      return { ...shaped, steps, stepSize: kernel.stepSize ?? Math.min(longest, duration / steps) };
    });
    return pilot.cheapest(candidates, points);
  },
};
