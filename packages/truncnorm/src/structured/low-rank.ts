import { Matrix } from '@finetti/core';
import { type MatrixData, rowBlock, selectRows, transpose } from '@finetti/core/internal';
import {
  addScaled,
  dot,
  multiply,
  multiplyRows,
  rowSquares,
  times,
  transposeTimes,
} from '@finetti/linalg/internal';
import type { Limits } from '../box/box.js';
import { expectedInside, roomInside } from '../tilting/order.js';
import { type Block, type BlockSlopes, type Factorisation, scaleBlocks } from './slopes.js';

const SIZE = 8;

/**
 * Below its diagonal the factor is Lᵢₖ = fᵢ·bₖ, where bₖ is what coordinate k says about the factors. So Δ needs only
 * the running sum of bₖxₖ. The factors' covariance is carried as a root (Potter 1963), which never subtracts variances.
 */
export function factorLowRank(
  { mean, lower, upper }: Limits,
  loadings: MatrixData,
  diagonal: Float64Array,
  kept: Int32Array,
): Factorisation {
  const [d, p] = [kept.length, loadings.columns];
  const order = kept.slice();
  const root = Matrix.identity(p);
  const center = new Float64Array(p);
  const pivots = new Float64Array(d);
  const gains = new Matrix(d, p);

  /** Puts the least likely first, as `orderAndFactor` does. */
  function rank(rest: Int32Array): void {
    const rows = selectRows(loadings, rest);
    const [shifts, variances] = [times(rows, center), rowSquares(multiply(rows, root))];
    const room = new Float64Array(mean.length);
    rest.forEach(
      (i, k) =>
        (room[i] = roomInside(
          lower[i],
          upper[i],
          mean[i] + shifts[k],
          Math.sqrt(diagonal[i] + variances[k]),
        )),
    );
    rest.sort((i, j) => room[i] - room[j] || i - j);
  }

  // Later coordinates change the ranking less and less, so it is renewed at growing intervals.
  for (let k = 0, next = 0; k < d; k++) {
    if (k === next) {
      rank(order.subarray(k));
      next += 1 + Math.floor(k / Math.min(2 * p, 16));
    }
    const i = order[k];
    const f = rowBlock(loadings, i, i + 1).data;
    const white = transposeTimes(root, f);
    const pivot = (pivots[k] = Math.sqrt(diagonal[i] + dot(white, white)));
    const gain = times(root, white).map((x) => x / pivot);
    gains.data.set(gain, k * p);
    addScaled(center, expectedInside(lower[i], upper[i], mean[i] + dot(f, center), pivot), gain);
    for (let j = 0; j < p; j++)
      addScaled(root.data, -gain[j] / (pivot + Math.sqrt(diagonal[i])), white, p, j * p);
  }

  const blocks = Array.from({ length: Math.ceil(d / SIZE) }, (_, b): Block => {
    const start = b * SIZE;
    const rows = selectRows(loadings, order.subarray(start, start + SIZE));
    const products = b
      ? [
          { matrix: transpose(rowBlock(gains, start - SIZE, start)), from: start - SIZE, to: d },
          { matrix: rows, from: d, to: start },
        ]
      : [];
    return { start, products, triangle: multiplyRows(rows, rowBlock(gains, start, start + SIZE)) };
  });
  const slopes: BlockSlopes = { type: 'blocks', dimension: d, blocks, extra: p, carry: true };
  scaleBlocks(
    slopes,
    pivots.map((pivot) => 1 / pivot),
  );
  return { order, pivots, slopes };
}
