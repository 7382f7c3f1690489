// Expectation propagation for P(f + ε > 0), with f ~ N(m, K) and standard normal ε (Rasmussen and Williams 2006,
// section 3.6). It is smooth in K and all but exact, which makes it the objective for tuning.
import { Matrix, NumericalError } from '@finetti/core';
import { type MatrixData, copyOf } from '@finetti/core/internal';
import { inverseMillsRatio, standardLogCdf } from '@finetti/dists/internal';
import {
  addScaled,
  backSolve,
  dot,
  forwardSolve,
  inverseTranspose,
  logDetOfFactor,
  rowGram,
  rowSquares,
  scaleColumns,
  scaleRows,
  tryFactor,
} from '@finetti/linalg/internal';

/** The Gaussians that stand in for the factors Φ(fᵢ). */
export interface GaussianSites {
  readonly centers: Float64Array;
  readonly precisions: Float64Array;
}

export interface Propagation {
  readonly logProbability: number;
  /** A start for a nearby problem. */
  readonly sites: GaussianSites;
  /** The derivative of `logProbability` in each entry of K. */
  gradient(): Matrix;
}

// Below this, the variance of a cavity would be lost to rounding.
const LEAST_PRECISION = 1e-8;
const TOLERANCE = 1e-3;
const MAX_SWEEPS = 100;

/** All the sites move at once, so that a sweep is one factorisation. */
export function propagate(mean: Float64Array, signal: MatrixData, start?: GaussianSites): Propagation {
  const n = mean.length;
  const centers = start?.centers.slice() ?? new Float64Array(n).fill(1.5);
  const precisions = start?.precisions.slice() ?? new Float64Array(n).fill(0.4);
  for (let sweep = 1, step = 0.9, before = Infinity; ; sweep++) {
    // With T the precisions, this is the factor of I + T½KT½, and `pull` is (K + T⁻¹)⁻¹(centers − m).
    const roots = precisions.map(Math.sqrt);
    const factor = scaleColumns(scaleRows(copyOf(signal), roots), roots);
    for (let i = 0; i < n; i++) factor.data[i * (n + 1)] += 1;
    if (tryFactor(factor) >= 0) throw new NumericalError('the prior is too wide to tune; scale it down');
    const white = forwardSolve(
      factor,
      roots.map((root, i) => root * (centers[i] - mean[i])),
    );
    let logProbability = -(logDetOfFactor(factor) + dot(white, white)) / 2;
    const pull = backSolve(factor, white).map((x, i) => x * roots[i]);
    const inverse = inverseTranspose(factor);
    let change = 0;
    rowSquares(inverse).forEach((share, i) => {
      const [tau, center] = [precisions[i], centers[i]];
      const variance = Math.max(1 - share, 0) / (tau * share);
      const cavity = center - pull[i] / (tau * share);
      const sd = Math.sqrt(1 + variance);
      const t = cavity / sd;
      const lift = inverseMillsRatio(t);
      const w = lift * (t + lift);
      logProbability += standardLogCdf(t) + (tau * share * (center - cavity) ** 2 - Math.log(share)) / 2;
      const wanted = Math.max(w / (1 + variance * (1 - w)), LEAST_PRECISION);
      const shift = wanted * (cavity + sd / (t + lift)) - tau * center;
      change = Math.max(change, Math.abs(wanted - tau), Math.abs(shift));
      precisions[i] = tau + step * (wanted - tau);
      centers[i] = (tau * center + step * shift) / precisions[i];
    });
    if (change < TOLERANCE || sweep === MAX_SWEEPS) {
      const gradient = (): Matrix => {
        const out = rowGram(scaleRows(copyOf(inverse), roots));
        pull.forEach((x, i) => addScaled(out.data, -x, pull, n, i * n));
        return new Matrix(
          n,
          n,
          out.data.map((x) => -x / 2),
        );
      };
      return { logProbability, sites: { centers, precisions }, gradient };
    }
    if (change > before) step = Math.max(step / 2, 0.1);
    before = change;
  }
}
