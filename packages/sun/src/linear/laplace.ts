import type { MatrixData } from '@finetti/core/internal';
import { applyNormal, inverseMillsRatio } from '@finetti/dists/internal';
import { dot, inverseTranspose, logDetOfFactor } from '@finetti/linalg/internal';
import { type RowTerms, findMode } from './mode.js';
import type { LinearModel } from './model.js';

/** Coordinates u in which β = center + R·spread·u. */
export interface Frame {
  readonly center: Float64Array;
  readonly spread: MatrixData;
  /** log det `spread`. */
  readonly logVolume: number;
}

/** Σ countsᵢ·log Φ(ηᵢ). */
export function probitTerms(eta: Float64Array, counts: Float64Array): RowTerms {
  const [slopes, curvatures] = [new Float64Array(eta.length), new Float64Array(eta.length)];
  for (let i = 0; i < eta.length; i++) {
    const slope = inverseMillsRatio(eta[i]);
    slopes[i] = counts[i] * slope;
    curvatures[i] = counts[i] * (eta[i] < -1e4 ? 1 : Math.max(slope * (slope + eta[i]), 0));
  }
  return { value: dot(counts, applyNormal('logCdf', eta.slice())), slopes, curvatures };
}

/** The frame of the posterior mode and curvature. It only shapes a proposal. */
export function laplaceFrame(model: LinearModel, counts: Float64Array): Frame {
  const stopping = { tolerance: 1e-4, maxIterations: 200 };
  const { beta, factor } = findMode(model, (eta) => probitTerms(eta, counts), stopping);
  return { center: beta, spread: inverseTranspose(factor), logVolume: -logDetOfFactor(factor) / 2 };
}
