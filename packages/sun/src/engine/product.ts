// The states toState·z, when z is a product of truncated normals.
import { Matrix } from '@finetti/core';
import {
  type MatrixData,
  checkShape,
  copyOf,
  range,
  rowBlock,
  select,
  submatrix,
  toVector,
} from '@finetti/core/internal';
import { type Stream, applyNormal, quantileOffset, standardCdf, toInterval } from '@finetti/dists/internal';
import { addProduct, multiply, scaleColumns, viewOf } from '@finetti/linalg/internal';
import { sampleTruncatedNormal } from '@finetti/truncnorm';
import { SETS, type WeightedSample, latticePoint, randomLattice } from '@finetti/truncnorm/internal';
import type { Approximation, LatentBlock, LatentProduct } from './approximation.js';

export type LatentFit = Pick<Approximation, 'mean' | 'product'>;

/** For a format's `check`. */
export function checkLatentFit({ mean, product }: LatentFit, n: number): void {
  checkShape('latent.mean', mean, [n]);
  if (!product) return;
  for (const key of ['centers', 'scales', 'sds'] as const) checkShape(`latent.${key}`, product[key], [n]);
  for (const { indices, cov, spread } of product.blocks) {
    const { length } = toVector('the indices of a block', indices, { integer: true, min: 0, below: n });
    checkShape('the cov of a block', cov, [length, length]);
    checkShape('the spread of a block', spread, [length, length]);
  }
}

const CHUNK = 256;
// Beyond this many sds, the mass above 0 leaves the quantile's table.
const REMOTE = 4;

/** A matrix whose product with its own transpose is the covariance of the states. */
export function stateSpread({ sds, blocks }: LatentProduct, toState: MatrixData): Matrix {
  const out = scaleColumns(copyOf(toState), sds);
  for (const { indices, spread } of blocks) {
    const { data } = multiply(submatrix(toState, range(toState.rows), indices), spread);
    for (let j = 0, at = 0; j < out.rows; j++)
      for (const i of indices) out.data[j * out.columns + i] = data[at++];
  }
  return out;
}

/** The product over some latent values alone. No block may be cut in two. */
export function restrictProduct(
  { centers, scales, sds, blocks }: LatentProduct,
  kept: Int32Array,
): LatentProduct {
  const position = new Int32Array(centers.length).fill(-1);
  kept.forEach((i, k) => (position[i] = k));
  return {
    centers: select(centers, kept),
    scales: select(scales, kept),
    sds: select(sds, kept),
    blocks: blocks
      .filter(({ indices }) => position[indices[0]] >= 0)
      .map((block) => ({ ...block, indices: block.indices.map((i) => position[i]) })),
  };
}

function drawBlock(
  { indices, cov }: LatentBlock,
  centers: Float64Array,
  draws: number,
  rng: Stream,
): MatrixData {
  const box = { mean: select(centers, indices), cov, lower: 0 };
  return sampleTruncatedNormal(box, { draws, seed: rng.bits(), progress: false }).draws;
}

/** `count` states, where `uniform(r, i)` drives latent value i of state r unless that is in a block. */
function statesFrom(
  { centers, scales, blocks }: LatentProduct,
  toState: MatrixData,
  count: number,
  uniform: (r: number, i: number) => number,
  rng: Stream,
): Matrix {
  const states = new Matrix(count, toState.rows);
  const alone = new Uint8Array(centers.length).fill(1);
  for (const block of blocks) {
    for (const i of block.indices) alone[i] = 0;
    const columns = submatrix(toState, range(toState.rows), block.indices);
    addProduct(viewOf(states), 1, viewOf(drawBlock(block, centers, count, rng)), viewOf(columns));
  }
  const z = new Matrix(CHUNK, centers.length);
  const column = new Float64Array(CHUNK);
  for (let start = 0; start < count; start += CHUNK) {
    const part = rowBlock(states, start, start + CHUNK);
    for (let i = 0; i < centers.length; i++) {
      if (!alone[i]) continue;
      const t = centers[i] / scales[i];
      if (t > -REMOTE) {
        const mass = standardCdf(t);
        for (let r = 0; r < part.rows; r++) column[r] = mass * uniform(start + r, i);
        applyNormal('quantile', column.subarray(0, part.rows));
        for (let r = 0; r < part.rows; r++) column[r] = t - column[r];
      } else {
        const interval = toInterval(0, Infinity, t, 1);
        for (let r = 0; r < part.rows; r++) column[r] = quantileOffset(interval, uniform(start + r, i));
      }
      for (let r = 0; r < part.rows; r++) z.data[r * z.columns + i] = scales[i] * column[r];
    }
    addProduct(viewOf(part), 1, viewOf(rowBlock(z, 0, part.rows)), viewOf(toState));
  }
  return states;
}

/** Independent states. */
export function drawProduct(product: LatentProduct, toState: MatrixData, count: number, rng: Stream): Matrix {
  return statesFrom(product, toState, count, () => rng.uniform(), rng);
}

/** About `count` states from randomised lattices, for expectations. */
export function sampleProduct(
  product: LatentProduct,
  toState: MatrixData,
  count: number,
  rng: Stream,
): WeightedSample {
  const size = Math.ceil(count / SETS);
  const lattices = Array.from({ length: SETS }, () => randomLattice(toState.columns, rng));
  const uniform = (r: number, i: number): number => latticePoint(lattices[Math.floor(r / size)], r % size, i);
  return evenSample(statesFrom(product, toState, SETS * size, uniform, rng));
}

export function evenSample(states: MatrixData): WeightedSample {
  return { states, weights: new Float64Array(states.rows).fill(1 / states.rows) };
}
