import { Matrix } from '@finetti/core';
import type { MatrixData } from '@finetti/core/internal';
import { logSumExp } from '@finetti/dists/internal';

/** The mass, mean and covariance of a distribution on a box, or of a part of one. */
export interface Moments {
  readonly logProbability: number;
  readonly mean: Float64Array;
  readonly cov: MatrixData;
  /** The effective sample size behind them; absent if they are deterministic. */
  readonly ess?: number;
}

/** Multiplies the mass. */
export function weighted(moments: Moments, logWeight: number): Moments {
  return { ...moments, logProbability: moments.logProbability + logWeight };
}

/** The share of each part in their total mass. */
export function sharesOf(logMasses: readonly number[]): number[] {
  // The logarithm of the total can be too large to hold what the smaller parts add.
  const top = logMasses.reduce((a, b) => Math.max(a, b));
  const masses = logMasses.map((logMass) => Math.exp(logMass - top));
  const total = masses.reduce((a, b) => a + b);
  return masses.map((mass) => mass / total);
}

/** The moments of a sum of parts, by the law of total covariance, in which nothing cancels. */
export function mixMoments(parts: readonly Moments[]): Moments {
  const d = parts[0].mean.length;
  const logMasses = parts.map((part) => part.logProbability);
  const shares = sharesOf(logMasses);
  const [mean, cov] = [new Float64Array(d), new Matrix(d, d)];
  let squares = 0;
  parts.forEach((part, k) => {
    for (let i = 0; shares[k] > 0 && i < d; i++) mean[i] += shares[k] * part.mean[i];
    if (part.ess) squares += shares[k] ** 2 / part.ess;
  });
  parts.forEach(({ mean: own, cov: { data } }, k) => {
    for (let i = 0, at = 0; shares[k] > 0 && i < d; i++)
      for (let j = 0; j < d; j++, at++)
        cov.data[at] += shares[k] * (data[at] + (own[i] - mean[i]) * (own[j] - mean[j]));
  });
  return { logProbability: logSumExp(logMasses), mean, cov, ess: squares > 0 ? 1 / squares : undefined };
}

/** Writes the moments of some coordinates into those of all. */
export function place(
  part: Pick<Moments, 'mean' | 'cov'>,
  indices: readonly number[],
  { mean, cov }: Pick<Moments, 'mean' | 'cov'>,
): void {
  const n = indices.length;
  for (let a = 0; a < n; a++) {
    mean[indices[a]] = part.mean[a];
    for (let b = 0; b < n; b++) cov.data[indices[a] * mean.length + indices[b]] = part.cov.data[a * n + b];
  }
}
