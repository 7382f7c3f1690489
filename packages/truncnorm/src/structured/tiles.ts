// The tile-low-rank Cholesky factor of Cao, Genton, Keyes and Turkiyyah (2021), with their iterative block reordering.
import { Matrix } from '@finetti/core';
import { type MatrixData, diagonal, range, select, selectRows, submatrix } from '@finetti/core/internal';
import { logMass, toInterval } from '@finetti/dists/internal';
import {
  type Entries,
  addProduct,
  addScaled,
  compressRows,
  dot,
  forwardSolveRows,
  gatherEntries,
  multiply,
  multiplyRows,
  times,
  transposeTimes,
  transposed,
  tryFactor,
  viewOf,
} from '@finetti/linalg/internal';
import { type Limits, selectLimits } from '../box/box.js';
import { expectedInside, orderAndFactor } from '../tilting/order.js';
import {
  type Block,
  type BlockSlopes,
  type Factorisation,
  type Product,
  denseSlopes,
  scaleBlocks,
} from './slopes.js';

/** Compact tiles of about `size` locations, by halving along the widest side. */
export function splitTiles({ columns, data }: MatrixData, indices: Int32Array, size: number): Int32Array[] {
  const count = Math.round(indices.length / size);
  if (count <= 1) return [indices];
  const widths = Array.from(range(columns), (j) => {
    const values = Float64Array.from(indices, (i) => data[i * columns + j]);
    return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  });
  const side = widths.indexOf(Math.max(...widths));
  const sorted = indices.slice().sort((a, b) => data[a * columns + side] - data[b * columns + side] || a - b);
  const cut = Math.round((indices.length * (count >> 1)) / count);
  return [sorted.subarray(0, cut), sorted.subarray(cut)].flatMap((half) =>
    splitTiles({ rows: 0, columns, data }, half, size),
  );
}

/** A tile that is still to come, given the finished ones. */
interface Pending {
  readonly indices: Int32Array;
  readonly cov: Matrix;
  readonly mean: Float64Array;
  readonly tolerances: Float64Array;
  /** Its part of the factor under the leading tile, if there is one. */
  lead?: Matrix;
  /** Its part under each other finished tile, as leftᵀ·right. */
  readonly parts: { left: Matrix; right: Matrix }[];
}

function stackRows(matrices: readonly MatrixData[], columns: number): Matrix {
  const out = new Matrix(
    matrices.reduce((sum, { rows }) => sum + rows, 0),
    columns,
  );
  let at = 0;
  for (const { data } of matrices) {
    out.data.set(data, at);
    at += data.length;
  }
  return out;
}

/** A −= leftᵀ·right. */
function subtractProduct(a: Matrix, left: MatrixData, right: MatrixData): void {
  if (left.rows > 0) addProduct(viewOf(a), -1, transposed(viewOf(left)), transposed(viewOf(right)));
}

/** The tile whose coordinates, each taken alone, are least likely to be inside. */
function leastLikely(tiles: readonly Pending[], { lower, upper }: Limits): number {
  const scores = tiles.map(({ indices, cov, mean }) =>
    indices.reduce(
      (sum, i, k) => sum + logMass(toInterval(lower[i], upper[i], mean[k], Math.sqrt(cov.get(k, k)))),
      0,
    ),
  );
  return Math.max(scores.indexOf(Math.min(...scores)), 0);
}

/**
 * Undefined if the truncated factor is not positive definite.
 *
 * @param tolerance - For each row of each tile, in that coordinate's sd.
 * @param reorder - False to keep the order of the tiles, and within them.
 * @param led - Whether the first tile is from `findLead`. It stays first and whole, and the sds are those that it leaves.
 */
export function factorTiles(
  limits: Limits,
  entries: Entries,
  tiles: readonly Int32Array[],
  tolerance: number,
  reorder: boolean,
  led: boolean,
): Factorisation | undefined {
  const d = tiles.reduce((sum, tile) => sum + tile.length, 0);
  const [order, pivots] = [new Int32Array(d), new Float64Array(d)];
  const tolerancesOf = (cov: Matrix): Float64Array =>
    diagonal(cov).map((x) => tolerance * Math.sqrt(Math.max(x, 0)));
  const pending = tiles.map((indices): Pending => {
    const cov = gatherEntries(entries, indices);
    return {
      indices,
      cov,
      mean: select(limits.mean, indices),
      tolerances: tolerancesOf(cov),
      parts: [],
    };
  });
  const blocks: Block[] = [];
  // Of the finished tiles, but for a leading one.
  const starts: number[] = [];
  let extra = 0;
  for (let start = 0; pending.length > 0;) {
    const leading = led && start === 0;
    const [tile] = pending.splice(reorder && !leading ? leastLikely(pending, limits) : 0, 1);
    const { cov, mean } = tile;
    const size = cov.rows;
    const ordering = reorder
      ? orderAndFactor({ ...selectLimits(limits, tile.indices), mean, cov })
      : tryFactor(cov) < 0 && { order: range(size), factor: cov };
    if (!ordering) return undefined;
    const { factor } = ordering;
    const indices = ordering.order.map((k) => tile.indices[k]);
    order.set(indices, start);
    pivots.set(diagonal(factor), start);
    const expected = new Float64Array(size);
    indices.forEach((i, k) => {
      const center = mean[ordering.order[k]] + dot(factor.data, expected, k, k * size);
      expected[k] = expectedInside(limits.lower[i], limits.upper[i], center, pivots[start + k]);
    });
    const lefts = tile.parts.map(({ left }) => submatrix(left, range(left.rows), ordering.order));
    const lead = tile.lead && selectRows(tile.lead, ordering.order);

    for (const later of pending) {
      const cross = gatherEntries(entries, later.indices, indices);
      if (lead) addProduct(viewOf(cross), -1, viewOf(later.lead!), viewOf(lead));
      // Each earlier tile takes off a product whose rank is the smaller of two.
      const terms = later.parts.flatMap(({ left, right }, j) => {
        if (left.rows === 0 || lefts[j].rows === 0) return [];
        return left.rows < lefts[j].rows
          ? [[left, multiply(multiplyRows(right, tile.parts[j].right), lefts[j])]]
          : [[multiply(multiplyRows(tile.parts[j].right, right), left), lefts[j]]];
      });
      subtractProduct(
        cross,
        stackRows(
          terms.map(([a]) => a),
          cross.rows,
        ),
        stackRows(
          terms.map(([, b]) => b),
          size,
        ),
      );
      const solved = forwardSolveRows(factor, cross);
      if (leading) {
        later.lead = solved;
        addProduct(viewOf(later.cov), -1, viewOf(solved), viewOf(solved));
        later.tolerances.set(tolerancesOf(later.cov));
        addScaled(later.mean, 1, times(solved, expected));
        continue;
      }
      const part = compressRows(solved, later.tolerances);
      later.parts.push(part);
      subtractProduct(later.cov, part.left, part.left);
      addScaled(later.mean, 1, transposeTimes(part.left, times(part.right, expected)));
    }

    const products: Product[] = lead ? [{ matrix: lead, from: 0, to: start }] : [];
    let rank = 0;
    tile.parts.forEach(({ right }, j) => {
      if (right.rows > 0) products.push({ matrix: right, from: starts[j], to: d + rank });
      rank += right.rows;
    });
    if (rank > 0) products.push({ matrix: stackRows(lefts, size).transpose(), from: d, to: start });
    // Particles are resampled between blocks, and most of the weights' variance arises in the leading tile.
    blocks.push(...(leading ? denseSlopes(factor).blocks : [{ start, products, triangle: factor }]));
    if (!leading) starts.push(start);
    extra = Math.max(extra, rank);
    start += size;
  }
  const slopes: BlockSlopes = { type: 'blocks', dimension: d, blocks, extra, carry: false };
  scaleBlocks(
    slopes,
    pivots.map((pivot) => 1 / pivot),
  );
  return { order, pivots, slopes };
}
