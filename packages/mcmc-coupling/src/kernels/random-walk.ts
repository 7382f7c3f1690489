import { InputError } from '@finetti/core';
import { checkChoice, checkNumber, checkOptions, toIndices } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { addScaled, dot } from '@finetti/linalg/internal';
import { reflectOrMeet } from '../couplings/reflection.js';
import { refuseStart } from '../hamiltonian/leapfrog.js';
import { type Covariance, displace, toFactor, whitenGap, whitenGradient } from '../metric.js';
import type { Model } from './model.js';
import { type Family, type Mover, type State, isSame } from './mover.js';

export interface RandomWalkOptions {
  /** Proposals are N(x, scale²·cov). A pilot run finds both, or with `scale` alone, `cov` is 1. */
  scale?: number;
  cov?: Covariance;
  /** `'gradient'` makes distant chains accept together (Papp and Sherlock 2024), which suits high dimensions. */
  coupling?: 'reflection' | 'gradient';
  /** Above 1, a quarter of the steps are longer, by a factor whose log is uniform up to that of `stretch`. */
  stretch?: number;
  /** The coordinates to move, for Metropolis within Gibbs. By default all. */
  indices?: ArrayLike<number>;
}

export interface RandomWalkKernel extends RandomWalkOptions {
  readonly type: 'randomWalk';
}

const OPTIONS = ['scale', 'cov', 'coupling', 'stretch', 'indices'] as const;

/** Random-walk Metropolis, whose two chains propose by the reflection-maximal coupling. */
export function randomWalkKernel(options: RandomWalkOptions = {}): RandomWalkKernel {
  checkOptions('randomWalkKernel', options, OPTIONS);
  return { type: 'randomWalk', ...options };
}

interface Walker extends State {
  logDensity: number;
  readonly trial: Float64Array;
  readonly noise: Float64Array;
  /** The whitened gradient at unit length, when `sloped`. */
  readonly direction: Float64Array;
  sloped: boolean;
}

const STRETCHED = 0.25;
// The squared gap, in steps, below which proposals meet often enough for reflection to take over.
const CLOSE = 4;

function bind(kernel: RandomWalkKernel, model: Model): Mover<Walker> {
  checkOptions('randomWalkKernel', kernel, ['type', ...OPTIONS]);
  const { dimension, counts } = model;
  const target = model.target('randomWalkKernel');
  const indices = kernel.indices && toIndices(kernel.indices, dimension);
  if (indices?.length === 0) throw new InputError('indices must name at least one coordinate');
  const d = indices?.length ?? dimension;
  const scale = checkNumber('scale', kernel.scale ?? 2.38 / Math.sqrt(d), { above: 0 });
  const factor = toFactor('cov', kernel.cov ?? 1, d);
  const stretch = checkNumber('stretch', kernel.stretch ?? 1, { min: 1 });
  const coupling = checkChoice('coupling', kernel.coupling ?? 'reflection', ['reflection', 'gradient']);
  const [gap, first, second] = [0, 1, 2].map(() => new Float64Array(d));
  const gradient = new Float64Array(dimension);

  const drawScale = (rng: Stream): number =>
    stretch > 1 && rng.uniform() < STRETCHED ? scale * stretch ** rng.uniform() : scale;

  /** The coordinates that move, in `out` if they are not all. */
  function moving(x: Float64Array, out: Float64Array): Float64Array {
    if (!indices) return x;
    for (let i = 0; i < d; i++) out[i] = x[indices[i]];
    return out;
  }

  /** Sets the trial point to x, but with the coordinates that move taken from `values`. */
  function place({ x, trial }: Walker, values: Float64Array): void {
    trial.set(indices ? x : values);
    if (indices) for (let i = 0; i < d; i++) trial[indices[i]] = values[i];
  }

  function propose(walker: Walker, size: number): void {
    displace(factor, moving(walker.x, first), size, walker.noise, indices ? first : walker.trial);
    if (indices) place(walker, first);
  }

  function decide(walker: Walker, value: number, slack: number): void {
    counts.proposed++;
    if (!(value - walker.logDensity + slack > 0)) return;
    counts.accepted++;
    const { x, trial } = walker;
    for (let i = 0; i < x.length; i++) x[i] = trial[i];
    walker.logDensity = value;
    walker.sloped = false;
  }

  /** Gives the noise the component `shared` along the gradient. */
  function align(walker: Walker, shared: number): void {
    const { direction, noise } = walker;
    if (!walker.sloped) {
      direction.set(moving(target.gradient(walker.x, gradient), first));
      whitenGradient(factor, direction);
      const length = Math.sqrt(dot(direction, direction));
      for (let i = 0; i < d; i++)
        direction[i] = length > 1e-150 && length < Infinity ? direction[i] / length : 0;
      walker.sloped = true;
    }
    addScaled(noise, shared - dot(direction, noise), direction);
  }

  return {
    cost: coupling === 'gradient' ? 1.5 : 1,
    create: () => ({
      x: new Float64Array(dimension),
      logDensity: -Infinity,
      trial: new Float64Array(dimension),
      noise: new Float64Array(d),
      direction: new Float64Array(d),
      sloped: false,
    }),
    load(walker, x, start) {
      walker.x.set(x);
      walker.logDensity = target.logDensity(x);
      walker.sloped = false;
      if (start && walker.logDensity === -Infinity) refuseStart(target, x);
    },
    step(walker, rng) {
      rng.fillNormal(walker.noise);
      propose(walker, drawScale(rng));
      decide(walker, target.logDensity(walker.trial), rng.exponential());
    },
    coupledStep(a, b, rng) {
      const size = drawScale(rng);
      rng.fillNormal(a.noise);
      whitenGap(factor, moving(a.x, first), moving(b.x, second), size, gap);
      let shared = false;
      if (coupling === 'gradient' && dot(gap, gap) > CLOSE) {
        const along = rng.normal();
        b.noise.set(a.noise);
        align(a, along);
        align(b, along);
      } else shared = reflectOrMeet(gap, a.noise, b.noise, rng);
      propose(a, size);
      if (shared) place(b, moving(a.trial, first));
      else propose(b, size);
      const value = target.logDensity(a.trial);
      const slack = rng.exponential();
      decide(a, value, slack);
      decide(b, shared && isSame(a.trial, b.trial) ? value : target.logDensity(b.trial), slack);
    },
  };
}

export const randomWalkFamily: Family<RandomWalkKernel> = {
  bind,
  tune(kernel, pilot) {
    if (kernel.scale !== undefined) return kernel;
    const d = kernel.indices?.length ?? pilot.model.dimension;
    // The other coordinates may be discrete, and then no pilot can explore the whole target.
    const { points, cov } = kernel.indices ? { points: pilot.settle(), cov: 1 } : pilot.explore();
    const shaped = { ...kernel, cov: kernel.cov ?? cov };
    const make = (scale: number): RandomWalkKernel => ({ ...shaped, scale, stretch: 1 });
    return { ...shaped, scale: pilot.tuneScale(make, 2.38 / Math.sqrt(d), 0.234 + 0.206 / d, points) };
  },
};
