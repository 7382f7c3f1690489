// Random-walk Metropolis that tunes itself in warm-up, and is a fixed kernel after it.
import { Matrix } from '@finetti/core';
import { dot, rowGram, tryFactor } from '@finetti/linalg/internal';
import type { Rng } from '../random/rng.js';
import { type StepSize, acceptAndTune, createStepSize } from './step-size.js';

// The best acceptance rate and scale for a normal target (Gelman, Roberts and Gilks 1996).
const bestRate = (dimension: number): number => 0.234 + 0.206 / dimension;
const bestScale = (dimension: number): number => 2.38 / Math.sqrt(dimension);

/**
 * The next value of one number.
 *
 * @param logDensity - −Infinity or NaN outside the support.
 * @param current - `logDensity(x)`, if it is known.
 */
export function scalarMetropolisStep(
  size: StepSize,
  x: number,
  logDensity: (x: number) => number,
  rng: Rng,
  warmupLeft: number,
  current: number = logDensity(x),
): number {
  const next = x + size.scale * rng.normal();
  return acceptAndTune(size, logDensity(next) - current, rng.uniform(), bestRate(1), warmupLeft) ? next : x;
}

/** The proposal N(x, scale²·LLᵀ), and what tunes it. Plain data, to keep in a chain's state. */
export interface Metropolis {
  size: StepSize;
  /** L, row by row. */
  factor: Float64Array;
  /** The length of the warm-up, once it has begun. */
  warmup: number;
  /** A scale for each coordinate, which the first sweeps find. */
  readonly axes: StepSize[];
  /** The points since L last changed: how many there are and will be, their mean, and their lower scatter matrix. */
  count: number;
  window: number;
  readonly mean: Float64Array;
  readonly scatter: Float64Array;
  readonly trial: Float64Array;
}

const MAX_SWEEPS = 60;

/** @param sds - A guess at the spread of each coordinate. */
export function createMetropolis(
  dimension: number,
  sds: ArrayLike<number> = new Float64Array(dimension).fill(1),
): Metropolis {
  const factor = new Float64Array(dimension * dimension);
  for (let i = 0; i < dimension; i++) factor[i * (dimension + 1)] = sds[i];
  return {
    size: createStepSize(bestScale(dimension)),
    factor,
    warmup: 0,
    axes: Array.from(sds, (sd) => createStepSize(bestScale(1) * sd)),
    count: 0,
    window: 20 * dimension,
    mean: new Float64Array(dimension),
    scatter: new Float64Array(dimension * dimension),
    trial: new Float64Array(dimension),
  };
}

/** Adds x to the window, and at its end takes L from it (Haario, Saksman and Tamminen 2001). */
function learn(state: Metropolis, x: Float64Array, last: boolean): void {
  const { mean, scatter, trial: change } = state;
  const d = x.length;
  const count = ++state.count;
  for (let i = 0; i < d; i++) {
    change[i] = x[i] - mean[i];
    mean[i] = count === 1 ? x[i] : mean[i] + change[i] / count;
    const weighted = change[i] * (1 - 1 / count);
    for (let j = 0; j <= i; j++) scatter[i * d + j] += weighted * change[j];
  }
  if (count < (last ? state.window / 2 : state.window)) return;
  // A walk takes some d² steps to see every direction, so the old proposal counts for that many.
  const weight = d * d + 5;
  const old = weight * (state.size.scale / bestScale(d)) ** 2;
  const cov = rowGram(new Matrix(d, d, state.factor));
  cov.data.forEach((value, k) => (cov.data[k] = (old * value + scatter[k]) / (weight + count)));
  if (tryFactor(cov) < 0 && cov.data.every(Number.isFinite)) {
    state.factor = cov.data;
    state.size = { ...createStepSize(bestScale(d)), crossings: 10 };
  }
  scatter.fill(0);
  state.count = 0;
  state.window = Math.ceil(1.3 * state.window);
}

/**
 * Moves x in place, and returns its log density. Warm-up begins with sweeps of one coordinate at a time, learns
 * the covariance in growing windows, and leaves its last tenth to the scale.
 *
 * @param logDensity - −Infinity or NaN outside the support. It must not change or keep its argument.
 * @param current - `logDensity(x)`, if it is known.
 */
export function metropolisStep(
  state: Metropolis,
  x: Float64Array,
  logDensity: (x: Float64Array) => number,
  rng: Rng,
  warmupLeft: number,
  current: number = logDensity(x),
): number {
  const { factor, trial, size, axes } = state;
  const d = x.length;
  state.warmup ||= warmupLeft;
  if (warmupLeft > 0 && state.warmup - warmupLeft < Math.min(state.warmup / 4, MAX_SWEEPS)) {
    for (let i = 0; i < d; i++) {
      const before = x[i];
      x[i] += axes[i].scale * rng.normal();
      const value = logDensity(x);
      if (acceptAndTune(axes[i], value - current, rng.uniform(), bestRate(1), warmupLeft)) current = value;
      else x[i] = before;
      factor[i * (d + 1)] = axes[i].scale / bestScale(1);
    }
    return current;
  }
  for (let i = 0; i < d; i++) trial[i] = rng.normal();
  for (let i = d - 1; i >= 0; i--) trial[i] = x[i] + size.scale * dot(factor, trial, i + 1, i * d);
  const value = logDensity(trial);
  if (acceptAndTune(size, value - current, rng.uniform(), bestRate(d), warmupLeft)) {
    x.set(trial);
    current = value;
  }
  const reserved = Math.ceil(state.warmup / 10);
  if (warmupLeft > reserved) learn(state, x, warmupLeft === reserved + 1);
  return current;
}
