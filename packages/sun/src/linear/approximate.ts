// The coefficients under a variational approximation to the latent values.
import { Matrix } from '@finetti/core';
import { type MatrixData, range, submatrix, transpose } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import {
  addScaled,
  addToRows,
  factorIdentityPlusGram,
  forwardSolveRows,
  multiply,
  rowSquares,
  times,
} from '@finetti/linalg/internal';
import { SETS, type WeightedSample } from '@finetti/truncnorm/internal';
import type { LatentProduct } from '../engine/approximation.js';
import {
  type LatentFit,
  drawProduct,
  evenSample,
  restrictProduct,
  sampleProduct,
  stateSpread,
} from '../engine/product.js';
import type { Projection } from '../engine/projection.js';
import { type Basis, type SquareBasis, openSquare } from './basis.js';
import type { LinearModel } from './model.js';
import { latentForm } from './solve.js';

export interface ApproximatePosterior {
  readonly basis: Basis;
  /** In closed form. */
  moments(projection: Projection): { mean: Float64Array; sd: Float64Array };
  sample(count: number, rng: Stream): WeightedSample;
  drawStates(count: number, rng: Stream): MatrixData;
}

interface Reduced extends LatentFit {
  readonly basis: Basis;
  readonly toState: MatrixData;
}

/** How many latent values of tall data keep their own law. */
function influentialRows(columns: number): number {
  return Math.max(2000, 20 * columns);
}

/**
 * The many rows of little influence add up to a normal, so they join the Gaussian noise. Means and covariances
 * are unchanged, and a draw no longer costs np.
 */
function lump(basis: SquareBasis, toState: MatrixData, mean: Float64Array, product: LatentProduct): Reduced {
  const spread = stateSpread(product, toState);
  const influence = rowSquares(transpose(spread));
  for (const { indices } of product.blocks) {
    const total = indices.reduce((sum, i) => sum + influence[i], 0);
    for (const i of indices) influence[i] = total;
  }
  const all = range(mean.length);
  const least = influence.slice().sort()[mean.length - influentialRows(toState.rows) - 1];
  const [kept, rest] = [all.filter((i) => influence[i] > least), all.filter((i) => influence[i] <= least)];
  const states = range(toState.rows);
  const factor = factorIdentityPlusGram(submatrix(spread, states, rest));
  const offset = times(
    basis.loadings,
    times(
      toState,
      mean.map((z, i) => (influence[i] > least ? 0 : z)),
    ),
  );
  addScaled(offset, 1, basis.offset);
  return {
    basis: openSquare({ ...basis, offset, loadings: multiply(basis.loadings, factor) }),
    toState: transpose(forwardSolveRows(factor, transpose(submatrix(toState, states, kept)))),
    mean: mean.filter((_, i) => influence[i] > least),
    product: restrictProduct(product, kept),
  };
}

function reduce(model: LinearModel, { mean, product }: LatentFit): Reduced {
  const { saved, basis, toState } = latentForm(model);
  return product && saved.type === 'square' && mean.length > influentialRows(toState.rows)
    ? lump(saved, toState, mean, product)
    : { basis, toState, mean, product };
}

export function approximatePosterior(model: LinearModel, latent: LatentFit): ApproximatePosterior {
  const { basis, toState, mean, product } = reduce(model, latent);
  const center = times(toState, mean);
  const fixed = (count: number): Matrix => addToRows(new Matrix(count, center.length), center);
  return {
    basis,
    moments({ offset, loadings, variance }) {
      const [means, variances] = [times(loadings, center), variance.slice()];
      addScaled(means, 1, offset);
      if (product) addScaled(variances, 1, rowSquares(multiply(loadings, stateSpread(product, toState))));
      return { mean: means, sd: variances.map(Math.sqrt) };
    },
    sample: (count, rng) => (product ? sampleProduct(product, toState, count, rng) : evenSample(fixed(SETS))),
    drawStates: (count, rng) => (product ? drawProduct(product, toState, count, rng) : fixed(count)),
  };
}
