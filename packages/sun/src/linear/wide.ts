// With more coefficients than rows, nothing of size p × p is formed. Let S = I + FFᵀ = LLᵀ and G = L⁻¹F. Then
// γ given z has mean GᵀL⁻¹(z − m) and covariance I − GᵀG. That difference has no correct digit for a column
// far larger than the rest, so such *heavy* columns are left out of S, and take the precision form instead.
import { Matrix } from '@finetti/core';
import { type MatrixData, diagonal, range, rowBlock, selectRows, transpose } from '@finetti/core/internal';
import { type Prior, rootTimesRows } from '@finetti/dists/internal';
import {
  addProduct,
  addToRows,
  block,
  dot,
  factorIdentityPlusGram,
  forwardSolveRows,
  inverseTranspose,
  multiply,
  rowSquares,
  times,
  transposeTimes,
  transposed,
  viewOf,
} from '@finetti/linalg/internal';
import { type Basis, type Functionals, applyFunctionals } from './basis.js';
import { type LinearModel, whiteRows } from './model.js';
import { priorCenter, rootTimes } from './prior.js';
import { precisionForm } from './tall.js';

/** With the model, this fixes what a state means: L⁻¹z, and then the state of the heavy coefficients. */
export interface WideBasis {
  readonly type: 'wide';
  readonly heavy: Int32Array;
}

const DRAW_BLOCK = 256;

// A column whose squares sum to no more than this is always light.
const LIGHT = 1e7;
// The precision form of this many dependent columns takes a few seconds.
const MAX_HEAVY = 1000;

/** Whether some row is so nearly a sum of others, for its size, that its variance given them is mostly rounding. */
function cancels(f: MatrixData): boolean {
  const sums = rowSquares(f);
  if (sums.every((sum) => sum < 1e11)) return false;
  return diagonal(factorIdentityPlusGram(f)).some((pivot, i) => pivot * pivot < 1e-11 * sums[i]);
}

export function findHeavy(model: LinearModel): { saved: WideBasis; warnings: string[] } {
  const f = whiteRows(model);
  const squares = rowSquares(transpose(f));
  const above = (limit: number): Int32Array => range(squares.length).filter((j) => squares[j] > limit);
  const result = (heavy: Int32Array, ...warnings: string[]): ReturnType<typeof findHeavy> => ({
    saved: { type: 'wide', heavy },
    warnings,
  });
  const sorted = squares.slice().sort().reverse();
  // The largest light column must be matched by enough others to span the rows.
  const few = above(
    sorted.find((square, k) => square <= LIGHT * Math.max(sorted[k + f.rows - 1] ?? 0, 1)) ?? -1,
  );
  for (const j of few) for (let i = 0; i < f.rows; i++) f.data[i * f.columns + j] = 0;
  if (!cancels(f)) return result(few);
  // They are enough but do not span them: rows repeat, or a full prior has spread one huge predictor over many.
  const all = above(LIGHT);
  if (all.length <= MAX_HEAVY) return result(all);
  return result(
    few,
    'Rounding may spoil predictions, as rows of X are huge and nearly dependent; scale X down, or tighten the prior.',
  );
}

/** The prior variance of each functional that is due to the coefficients of γ that are not heavy. */
function lightVariance({ root }: Prior, heavy: Int32Array, functionals: Functionals): Float64Array {
  if ('data' in root) {
    const white = applyFunctionals(functionals, root);
    for (const j of heavy) for (let i = 0; i < white.rows; i++) white.data[i * white.columns + j] = 0;
    return rowSquares(white);
  }
  const sds = root.slice();
  for (const j of heavy) sds[j] = 0;
  if (!('data' in functionals)) {
    return Float64Array.from(functionals, ({ indices, weights }) =>
      indices.reduce((sum, j, k) => sum + (weights[k] * sds[j]) ** 2, 0),
    );
  }
  const { rows, columns, data } = functionals;
  return Float64Array.from({ length: rows }, (_, i) =>
    sds.reduce((sum, sd, j) => sum + (data[i * columns + j] * sd) ** 2, 0),
  );
}

export function wideForm(model: LinearModel, { heavy }: WideBasis): { basis: Basis; toState: Matrix } {
  const { prior } = model;
  const f = whiteRows(model);
  const { rows: n, columns: p } = f;
  const k = n + heavy.length;
  const columns = transpose(f);
  for (const j of heavy) for (let i = 0; i < n; i++) f.data[i * p + j] = 0;
  const factor = factorIdentityPlusGram(f);
  // Gᵀ, once its heavy rows are taken out.
  const light = forwardSolveRows(factor, columns);
  const heavyRows = selectRows(light, heavy);
  for (const j of heavy) light.data.fill(0, j * n, (j + 1) * n);
  const inner = precisionForm(transpose(heavyRows));

  const inverse = transpose(inverseTranspose(factor));
  const toState = new Matrix(k, n);
  toState.data.set(inverse.data);
  toState.data.set(multiply(inner.toState, inverse).data, n * n);
  // The heavy coefficients move the others too, by what they explain of z.
  const white = new Matrix(p, k);
  for (let j = 0; j < p; j++) white.data.set(light.data.subarray(j * n, (j + 1) * n), j * k);
  addProduct(block(viewOf(white), 0, n), -1, viewOf(light), viewOf(inner.toState));
  heavy.forEach((j, h) => white.data.set(inner.spread.row(h), j * k + n));
  const loadings = rootTimes(prior, white);
  // The mean at z = 0 is R·Cov(γ | z)·γ₀.
  const center = priorCenter(prior);
  const explained = times(
    white,
    transposeTimes(white, center).map((x, j) => (j < n ? -x : x)),
  );
  for (const j of heavy) center[j] = 0;
  const offset = rootTimesRows(prior, addToRows(new Matrix(1, p, center), explained)).data;

  const basis: Basis = {
    offset,
    loadings,
    variance({ data }, functionals) {
      const squares = (start: number, length: number): number => dot(data, data, length, start, start);
      return lightVariance(prior, heavy, functionals).map(
        (own, i) => Math.max(own - squares(i * k, n), 0) + squares(i * k + n, k - n),
      );
    },
    // Draws from the prior, and corrects by the difference of the states (Bhattacharya, Chakraborty and Mallick 2016).
    draw(states, rng) {
      const out = new Matrix(states.rows, p);
      const gammas = new Matrix(Math.min(DRAW_BLOCK, states.rows), p);
      for (let start = 0; start < states.rows; start += DRAW_BLOCK) {
        const { rows, data } = rowBlock(states, start, start + DRAW_BLOCK);
        const [gamma, noise, gap] = [
          rowBlock(gammas, 0, rows),
          new Matrix(rows, n),
          new Matrix(rows, k, data.slice()),
        ];
        for (let i = 0; i < rows; i++) {
          rng.fillNormal(gamma.data.subarray(i * p, (i + 1) * p));
          rng.fillNormal(noise.data.subarray(i * n, (i + 1) * n));
          heavy.forEach((j, h) => {
            gap.data[i * k + n + h] += gamma.data[i * p + j];
            gamma.data[i * p + j] = 0;
          });
        }
        const head = block(viewOf(gap), 0, 0, rows, n);
        addProduct(head, -1, viewOf(gamma), transposed(viewOf(light)));
        addProduct(head, -1, viewOf(noise), viewOf(inverse), 'triangular');
        const target = rowBlock(out, start, start + rows);
        target.data.set(rootTimesRows(prior, gamma).data);
        addProduct(viewOf(addToRows(target, offset)), 1, viewOf(gap), viewOf(loadings));
      }
      return out;
    },
  };
  return { basis, toState };
}
