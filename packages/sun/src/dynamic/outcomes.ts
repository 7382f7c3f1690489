// The outcomes given paths of the states, which have a row each.
import { Matrix } from '@finetti/core';
import { type MatrixData, range, submatrix } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { multiplyRows, semidefiniteRoot } from '@finetti/linalg/internal';
import { createOrthant } from '../engine/orthant.js';
import { addNoise } from './paths.js';
import { type Step, observe } from './system.js';

function statesAt(paths: MatrixData, t: number, size: number): Matrix {
  return submatrix(
    paths,
    range(paths.rows),
    range(size).map((j) => t * size + j),
  );
}

/** New outcomes, with the series of each time in turn. */
export function simulateOutcomes(steps: readonly Step[], paths: MatrixData, rng: Stream): Matrix {
  const m = steps[0].design.rows;
  const out = new Matrix(paths.rows, steps.length * m);
  steps.forEach(({ design, noise }, t) => {
    const latent = addNoise(
      multiplyRows(statesAt(paths, t, design.columns), design),
      semidefiniteRoot(noise),
      rng,
    );
    latent.data.forEach(
      (z, k) => (out.data[Math.floor(k / m) * out.columns + t * m + (k % m)] = Number(z > 0)),
    );
  });
  return out;
}

/** The log probability of the outcomes of each of `times`. */
export function logLikelihoods(
  steps: readonly Step[],
  times: readonly number[],
  paths: MatrixData,
  rng: Stream,
): Matrix {
  const out = new Matrix(paths.rows, times.length);
  times.forEach((t, column) => {
    const { rows, noise } = observe(steps[t]);
    const [means, orthant] = [
      multiplyRows(statesAt(paths, t, rows.columns), rows),
      createOrthant(noise.cov, 64),
    ];
    for (let r = 0; r < out.rows; r++)
      out.data[r * out.columns + column] = orthant.logProbability(means.row(r), rng);
  });
  return out;
}
