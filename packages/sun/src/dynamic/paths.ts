// Given its latent values, the model is linear and Gaussian. A path is then a draw from the prior, plus the smoothed
// mean of what that draw leaves of them (Durbin and Koopman 2002), in time linear in the length of the series.
import { Matrix } from '@finetti/core';
import { type MatrixData, range, rowBlock, submatrix } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import {
  addScaled,
  addToRows,
  backSolveRows,
  forwardSolveRows,
  multiply,
  multiplyRows,
  semidefiniteRoot,
} from '@finetti/linalg/internal';
import { unitsOf } from './joint.js';
import { gainOf, predictCov } from './kalman.js';
import { type Gaussian, type Step, observe } from './system.js';

const BATCH = 256;

const add = (to: Matrix, from: MatrixData, scale: number = 1): Matrix => (
  addScaled(to.data, scale, from.data),
  to
);

/** Adds to each row an independent draw with the covariance of `root` times its transpose. */
export function addNoise(rows: Matrix, root: MatrixData, rng: Stream): Matrix {
  if (root.columns === 0) return rows;
  const white = new Matrix(rows.rows, root.columns);
  rng.fillNormal(white.data);
  return add(rows, multiplyRows(white, root));
}

/** A path for each row of latent values, with the states of each time in turn. */
export function drawPaths(
  initial: Gaussian,
  steps: readonly Step[],
  latent: MatrixData,
  rng: Stream,
): Matrix {
  const p = initial.mean.length;
  const observations = steps.map(observe);
  const units = unitsOf(observations);
  let cov = initial.cov;
  const times = steps.map((step, t) => {
    const { rows, noise } = observations[t];
    const predicted = predictCov(step, cov);
    const update = gainOf(rows, noise.cov, predicted);
    cov = update.cov;
    const roots = { state: semidefiniteRoot(step.stateNoise), noise: semidefiniteRoot(noise.cov) };
    return { ...update, rows, predicted, roots, transition: step.transition };
  });

  const paths = new Matrix(latent.rows, steps.length * p);
  for (let first = 0; first < latent.rows; first += BATCH) {
    const z = rowBlock(latent, first, first + BATCH);
    const all = range(z.rows);
    // The draw from the prior plus the filtered mean of the residuals, which move on by the same transition.
    let state = addNoise(addToRows(new Matrix(z.rows, p), initial.mean), semidefiniteRoot(initial.cov), rng);
    const forward = times.map(({ rows, transition, roots, factor, gain }, t) => {
      const before = addNoise(multiplyRows(state, transition), roots.state, rng);
      const seen = addNoise(multiplyRows(before, rows), roots.noise, rng);
      const white = forwardSolveRows(factor, add(submatrix(z, all, units[t]), seen, -1));
      state = add(multiplyRows(white, gain), before);
      return { before, white };
    });
    let pull = new Matrix(z.rows, p);
    for (let t = steps.length - 1; t >= 0; t--) {
      const [{ rows, transition, predicted, factor, gain }, { before, white }] = [times[t], forward[t]];
      add(pull, multiply(backSolveRows(factor, add(white, multiply(pull, gain), -1)), rows));
      const { data } = add(before, multiply(pull, predicted));
      for (let r = 0, k = 0; r < z.rows; r++)
        for (let j = 0; j < p; j++) paths.data[(first + r) * paths.columns + t * p + j] = data[k++];
      pull = multiply(pull, transition);
    }
  }
  return paths;
}
