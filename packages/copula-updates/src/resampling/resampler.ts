import type { Rng } from '@finetti/dists';

/** One posterior draw of a distribution, at the points. What a predictive cannot give is undefined. */
export interface DistributionDraw {
  pdf: Float64Array | undefined;
  cdf: Float64Array | undefined;
}

/** Simulates one future of a predictive. `state` is that of a user's own predictive at the end. */
export type Resampler = (rng: Rng) => DistributionDraw & { state?: unknown };

/** How far to simulate. */
export interface Horizon {
  steps: number;
  /** Whether a few heavier steps then stand in for all the rest. */
  remainder: boolean;
  /** Whether slight steps are taken in batches. */
  batched: boolean;
}
