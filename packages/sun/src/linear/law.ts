import { Matrix } from '@finetti/core';
import { type MatrixData, selectRows, transpose } from '@finetti/core/internal';
import {
  addScaled,
  dot,
  factorIdentityPlusGram,
  logDetOfFactor,
  rowGram,
  rowSquares,
  times,
  transposeTimes,
} from '@finetti/linalg/internal';
import type { DenseLaw, LatentLaw, LowRankLaw } from '../engine/approximation.js';
import { denseLaw } from '../engine/dense-law.js';
import { findMode } from './mode.js';
import { type LinearModel, isWide, latentFactor, whiteRows } from './model.js';
import { priorCenter } from './prior.js';
import { precisionForm } from './tall.js';

// Below this, 1 − leverage has lost too many digits.
const CANCELLED = 1e-4;

/** Q = I − UUᵀ, where U is n × p, and U above `spread` has orthonormal columns. */
function lowRankLaw(model: LinearModel): LowRankLaw {
  const f = whiteRows(model);
  const { toState, spread } = precisionForm(f);
  const u = transpose(toState);
  const center = priorCenter(model.prior);
  const shift = transposeTimes(spread, center);
  const precisions = rowSquares(u).map((leverage, i) => {
    if (1 - leverage > CANCELLED) return 1 - leverage;
    // Qᵢᵢ is also the squared distance of a unit vector from those columns, and that is a sum of squares.
    const [above, below] = [times(u, u.row(i)), times(spread, u.row(i))];
    above[i] = 0;
    return (dot(above, above) + dot(below, below)) / leverage;
  });
  const residual = (z: Float64Array, state: Float64Array): Float64Array => {
    const out = z.slice();
    addScaled(out, -1, transposeTimes(toState, state));
    return out;
  };
  return {
    type: 'lowRank',
    size: f.rows,
    observed: f.rows,
    logDeterminant: logDetOfFactor(factorIdentityPlusGram(transpose(f))),
    precisions,
    // Given z, Q(z − m) is the mean of the noise, and the quadratic form adds its square to that of γ.
    pull(z) {
      const state = times(toState, z);
      addScaled(state, 1, shift);
      const [slopes, gamma] = [residual(z, state), times(spread, state)];
      addScaled(gamma, -1, center);
      return { slopes, square: dot(slopes, slopes) + dot(gamma, gamma) };
    },
    precisionTimes: (x) => residual(x, times(toState, x)),
    precisionBlock(indices): MatrixData {
      const { data } = rowGram(selectRows(u, indices));
      const block = new Matrix(
        indices.length,
        indices.length,
        data.map((x) => -x),
      );
      indices.forEach((i, k) => (block.data[k * (block.rows + 1)] = precisions[i]));
      return block;
    },
    maximize: (termsAt, stopping) => findMode(model, termsAt, stopping),
  };
}

export function wideLaw(model: LinearModel): DenseLaw {
  const { factor, whiteMean } = latentFactor(model);
  return denseLaw(factor, whiteMean);
}

/** The law of z, in the form that keeps the larger of n and p from being squared. */
export function latentLaw(model: LinearModel): LatentLaw {
  return isWide(model) ? wideLaw(model) : lowRankLaw(model);
}
