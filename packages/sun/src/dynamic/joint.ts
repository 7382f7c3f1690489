// The joint prior of the states and the latent values (Fasano 2021, Lemma 3.1 and Theorem 3.2, left unstandardised).
// The covariance of all the states with each other is never formed.
import { Matrix } from '@finetti/core';
import { type MatrixData, diagonal, range } from '@finetti/core/internal';
import { multiply, multiplyRows, times } from '@finetti/linalg/internal';
import type { LatentMoments, Quantities } from '../engine/conditioner.js';
import { propagateCov } from '../engine/noise.js';
import { checkFinite } from './growth.js';
import { predictCov } from './kalman.js';
import { type Gaussian, type Observation, type Step, observe } from './system.js';

/** The prior of one time's state. `cross` has a row for each latent value so far, and their covariance with it. */
export interface StatePrior extends Gaussian {
  readonly cross: Matrix;
}

export function advance(step: Step, { mean, cov, cross }: StatePrior): StatePrior {
  const next = {
    mean: times(step.transition, mean),
    cov: predictCov(step, cov),
    cross: multiplyRows(cross, step.transition),
  };
  checkFinite(next.mean, next.cov);
  return next;
}

function stack(above: MatrixData, below: MatrixData): Matrix {
  const out = new Matrix(above.rows + below.rows, above.columns);
  out.data.set(above.data);
  out.data.set(below.data, above.data.length);
  return out;
}

export interface Joint {
  readonly latent: LatentMoments;
  /** Of the last state. */
  readonly last: StatePrior;
  readonly observations: readonly Observation[];
}

/** @param visit - Sees the prior of each time's state, with that time's latent values. */
export function jointOf(
  initial: Gaussian,
  steps: readonly Step[],
  visit?: (state: StatePrior, t: number) => void,
): Joint {
  const observations = steps.map(observe);
  const size = observations.reduce((sum, { rows }) => sum + rows.rows, 0);
  const [mean, cov] = [new Float64Array(size), new Matrix(size, size)];
  let state: StatePrior = { ...initial, cross: new Matrix(0, initial.mean.length) };
  observations.forEach(({ rows, noise }, t) => {
    state = advance(steps[t], state);
    const from = state.cross.rows;
    const [earlier, own] = [multiplyRows(rows, state.cross), propagateCov(rows, state.cov, noise.cov)];
    mean.set(times(rows, state.mean), from);
    for (let i = 0; i < rows.rows; i++) {
      cov.data.set(earlier.row(i), (from + i) * size);
      cov.data.set(own.row(i), (from + i) * size + from);
      for (let j = 0; j < from; j++) cov.data[j * size + from + i] = earlier.data[i * from + j];
    }
    state = { ...state, cross: stack(state.cross, multiply(rows, state.cov)) };
    visit?.(state, t);
  });
  return { latent: { mean, cov }, last: state, observations };
}

/** The indices of each time's latent values. */
export function unitsOf(observations: readonly Observation[]): Int32Array[] {
  let end = 0;
  return observations.map(({ rows }) => range(rows.rows).map(() => end++));
}

/** Linear functions of one state, a row each. */
export function quantitiesOf(functionals: MatrixData, { mean, cov, cross }: StatePrior): Quantities {
  const variance = diagonal(multiplyRows(multiply(functionals, cov), functionals));
  return { mean: times(functionals, mean), variance, cross: multiplyRows(functionals, cross) };
}

/** The square matrix `functionals` times the state, time after time. */
export function pathQuantities(
  functionals: MatrixData,
  initial: Gaussian,
  steps: readonly Step[],
  size: number,
): Quantities {
  const p = initial.mean.length;
  const [mean, variance] = [new Float64Array(steps.length * p), new Float64Array(steps.length * p)];
  const cross = new Matrix(steps.length * p, size);
  const covs: Matrix[] = [];
  const place = (block: Matrix, t: number, column: number): void =>
    range(p).forEach((j) => cross.data.set(block.row(j), (t * p + j) * size + column));
  const { observations } = jointOf(initial, steps, (state, t) => {
    const own = quantitiesOf(functionals, state);
    mean.set(own.mean, t * p);
    variance.set(own.variance, t * p);
    covs.push(multiply(functionals, state.cov));
    place(own.cross, t, 0);
  });
  // The slopes of the later latent values on the state at t.
  let later = new Matrix(0, p);
  for (let t = steps.length - 2; t >= 0; t--) {
    later = multiply(stack(observations[t + 1].rows, later), steps[t + 1].transition);
    place(multiplyRows(covs[t], later), t, size - later.rows);
  }
  return { mean, variance, cross };
}
