// The coefficients given a state, which is either the latent values or the coefficients themselves.
import { Matrix } from '@finetti/core';
import { type Combination, type MatrixData, copyOf, rowBlock } from '@finetti/core/internal';
import { type Stream, rootTimesRows, timesRoot } from '@finetti/dists/internal';
import {
  addScaled,
  addToRows,
  dot,
  rowGram,
  rowSquares,
  semidefiniteRoot,
  times,
} from '@finetti/linalg/internal';
import { condition, denseConditioner } from '../engine/conditioner.js';
import type { Projection } from '../engine/projection.js';
import { applyFunctionals } from '../linear/basis.js';
import { type ChoiceDesign, timesCov } from './design.js';

export interface Coefficients {
  /** Also gives the covariance of any stretch of the functionals, given the state. */
  project(functionals: Matrix): Projection & { covOf(from: number, to: number): Matrix };
  projectSparse(functionals: readonly Combination[]): Projection;
  /** A draw for each row of states. */
  draw(states: MatrixData, rng: Stream): Matrix;
}

function densify(functionals: readonly Combination[], size: number): Matrix {
  const out = new Matrix(functionals.length, size);
  functionals.forEach(({ indices, weights }, r) =>
    indices.forEach((j, k) => (out.data[r * size + j] += weights[k])),
  );
  return out;
}

export function plainCoefficients(size: number): Coefficients {
  const project: Coefficients['project'] = (loadings) => ({
    offset: new Float64Array(loadings.rows),
    loadings,
    variance: new Float64Array(loadings.rows),
    covOf: (from, to) => new Matrix(to - from, to - from),
  });
  return { project, projectSparse: (functionals) => project(densify(functionals, size)), draw: copyOf };
}

const BATCH = 256;

export function latentCoefficients(design: ChoiceDesign): Coefficients {
  const { prior, chosen } = design.problem;
  const { root, mean } = prior;
  const conditioner = denseConditioner(design.latent());
  const project: Coefficients['project'] = (functionals) => {
    const white = timesRoot(functionals, prior);
    const cross = design.times(timesCov(functionals, prior));
    const { explained, ...projection } = condition(conditioner, {
      mean: times(functionals, mean),
      variance: rowSquares(white),
      cross,
    });
    const covOf = (from: number, to: number): Matrix => {
      const cov = rowGram(rowBlock(white, from, to));
      addScaled(cov.data, -1, rowGram(rowBlock(explained, from, to)).data);
      return cov;
    };
    return { ...projection, covOf };
  };
  return {
    project,
    projectSparse(functionals) {
      if ('data' in root) return project(densify(functionals, mean.length));
      const scaled = (power: number): Combination[] =>
        functionals.map(({ indices, weights }) => ({
          indices,
          weights: weights.map((w, k) => w * root[indices[k]] ** power),
        }));
      return condition(conditioner, {
        mean: applyFunctionals(functionals, new Matrix(mean.length, 1, mean)).data,
        variance: Float64Array.from(scaled(1), ({ weights }) => weights.reduce((sum, w) => sum + w * w, 0)),
        cross: design.timesSparse(scaled(2)),
      });
    },
    // A draw from the prior, moved by what it leaves of z. This needs no covariance of the coefficients.
    draw(states, rng) {
      const out = new Matrix(states.rows, mean.length);
      const roots = design.choices.map(({ noise }) => semidefiniteRoot(noise.cov));
      const white = new Float64Array(design.width);
      for (let first = 0; first < out.rows; first += BATCH) {
        const residual = copyOf(rowBlock(states, first, first + BATCH));
        const gammas = new Matrix(residual.rows, mean.length);
        rng.fillNormal(gammas.data);
        const betas = addToRows(rootTimesRows(prior, gammas), mean);
        addScaled(residual.data, -1, design.times(betas).data);
        for (let r = 0, at = 0; r < residual.rows; r++) {
          for (const l of chosen) {
            const { rows: d, data } = roots[l];
            for (let k = 0; k < d; k++) white[k] = rng.normal();
            for (let k = 0; k < d; k++) residual.data[at++] -= dot(data, white, d, k * d);
          }
        }
        const pull = design.transposeTimes(conditioner.weigh(conditioner.whiten(residual)));
        addScaled(betas.data, 1, timesCov(pull, prior).data);
        out.data.set(betas.data, first * mean.length);
      }
      return out;
    },
  };
}
