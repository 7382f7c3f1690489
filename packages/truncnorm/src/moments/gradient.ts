import { Matrix } from '@finetti/core';
import { range, submatrix, transpose } from '@finetti/core/internal';
import {
  addScaled,
  dot,
  inverseTranspose,
  multiply,
  rowGram,
  times,
  transposeTimes,
} from '@finetti/linalg/internal';
import { errorsOver, pool } from './estimate.js';
import type { Layout } from './layout.js';
import { type Moments, place } from './moments.js';

/** The derivatives of a box's log probability. */
export interface ProbabilityGradient {
  readonly mean: Float64Array;
  /** Symmetric. A symmetric change E of the covariance moves the log probability by Σᵢⱼ cov[i][j]·E[i][j]. */
  readonly cov: Matrix;
  /** One for each pair of limits; 0 at an infinite one. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/**
 * Makes the function that takes the moments of a normal's limited coordinates to the gradient. The score of the
 * normal, averaged over the box, gives f = Σ⁻¹E(X − μ) in the mean, and H/2 in the covariance, where
 * H = Σ⁻¹[E(X − μ)(X − μ)ᵀ − Σ]Σ⁻¹. The densities a and b on a coordinate's two faces then follow from the
 * identities of Tallis (1961): a − b = f, and (lower − μ)a − (upper − μ)b = (ΣH)ₖₖ.
 */
function createDifferentiator({
  origin,
  limited,
  box,
  factor,
}: Layout): (inner: Moments) => ProbabilityGradient {
  const [d, n] = [origin.length, limited.length];
  const precision = rowGram(inverseTranspose(factor));
  return (inner) => {
    const f = times(
      precision,
      inner.mean.map((x, k) => x - box.mean[k]),
    );
    const h = multiply(multiply(precision, inner.cov), precision);
    addScaled(h.data, -1, precision.data);
    const half = h.data.map((x, at) => {
      const [i, j] = [Math.floor(at / n), at % n];
      return (x + h.data[j * n + i]) / 4 + (f[i] * f[j]) / 2;
    });
    const gradient = {
      mean: new Float64Array(d),
      cov: new Matrix(d, d),
      lower: new Float64Array(d),
      upper: new Float64Array(d),
    };
    place({ mean: f, cov: new Matrix(n, n, half) }, limited, gradient);
    limited.forEach((i, k) => {
      const [from, to] = [box.lower[k], box.upper[k]];
      if (to === Infinity) gradient.lower[i] = -f[k];
      else if (from === -Infinity) gradient.upper[i] = -f[k];
      else {
        // Measured from the truncated mean, so that μ drops out.
        const lost = 1 - dot(inner.cov.data, precision.data, n, k * n, k * n);
        gradient.lower[i] = -(lost + (to - inner.mean[k]) * f[k]) / (to - from);
        gradient.upper[i] = (lost + (from - inner.mean[k]) * f[k]) / (to - from);
      }
    });
    return gradient;
  };
}

/** From the gradient in the parameters of Ax, which lead, to that in the parameters of x. */
function pullBack({ mean, cov, lower, upper }: ProbabilityGradient, a: Matrix): ProbabilityGradient {
  return {
    mean: transposeTimes(a, mean.slice(0, a.rows)),
    cov: multiply(transpose(a), multiply(submatrix(cov, range(a.rows)), a)),
    lower: lower.slice(0, a.rows),
    upper: upper.slice(0, a.rows),
  };
}

/** The gradient is linear in the raw moments, so its errors come from the same sets as theirs. */
export function gradientsOf(
  layout: Layout,
  sets: readonly Moments[],
  constraints?: Matrix,
): { gradient: ProbabilityGradient; gradientError: ProbabilityGradient } {
  const ofBox = createDifferentiator(layout);
  const differentiate = (inner: Moments): ProbabilityGradient =>
    constraints ? pullBack(ofBox(inner), constraints) : ofBox(inner);
  const each = sets.map(differentiate);
  const d = each[0].mean.length;
  const errors = (pick: (gradient: ProbabilityGradient) => Float64Array): Float64Array =>
    errorsOver(sets, each.map(pick));
  return {
    gradient: sets.length === 1 ? each[0] : differentiate(pool(sets)),
    gradientError: {
      mean: errors((g) => g.mean),
      cov: new Matrix(
        d,
        d,
        errors((g) => g.cov.data),
      ),
      lower: errors((g) => g.lower),
      upper: errors((g) => g.upper),
    },
  };
}
