// Every model of this package has Gaussian parameters, and latent Gaussians z that are known to be positive.
// Given z the parameters are Gaussian again, about a linear function of z, the *state*. So one representation
// serves all models and methods: a sample of states, and a `Projection` for each quantity of interest.

import { type MatrixData, clamp, rowBlock } from '@finetti/core/internal';
import type { ChainOptions } from '@finetti/dists';
import type { Stream } from '@finetti/dists/internal';
import { dot } from '@finetti/linalg/internal';
import { type Accuracy, type MeanWeight, SETS, type WeightedSample } from '@finetti/truncnorm/internal';

export const DEFAULT_TOLERANCE = 0.003;

export interface Settings extends Accuracy {
  readonly rng: Stream;
  readonly chains: ChainOptions;
}

/** What importance sampling gives. */
export interface Integration extends Omit<MeanWeight, 'logMean'> {
  readonly method: 'tilting' | 'importance';
  /** Whether the evidence and its error come from a bridge to the draws, and not from these weights. */
  readonly bridged?: boolean;
  readonly logEvidence: number;
  readonly sample: WeightedSample;
}

export const DRAW_METHODS = ['exact', 'hmc', 'coefficientHmc', 'metropolis', 'gibbs', 'latentGibbs'] as const;
export type DrawMethod = (typeof DRAW_METHODS)[number];

/** Unweighted states, chain after chain. */
export interface StateDraws {
  readonly method: DrawMethod;
  readonly states: MatrixData;
  readonly chains: number;
  readonly acceptance?: number;
}

/** How many states of a given size a fit may keep: 16 MB, and up to 256 MB when the tolerance is tighter. */
export function statesToKeep(size: number, tolerance: number): number {
  const room = clamp((DEFAULT_TOLERANCE / tolerance) ** 2, 1, 16);
  return room * clamp(2 ** 21 / size, 250 * SETS, 2 ** 17);
}

export function effectiveSizeOf({ weights }: WeightedSample): number {
  return 1 / dot(weights, weights);
}

/**
 * The weighted sample, unless its weights have collapsed so far that the draws say more.
 *
 * @param rough - Such weights miss the tails, which shrinks sds, so they count for a tenth of their effective size.
 */
export function betterSample(weighted: WeightedSample, draws: StateDraws, rough = false): WeightedSample {
  const rows = draws.states.rows - (draws.states.rows % SETS);
  // Independence Metropolis sticks on the same heavy weights, and Albert-Chib can be far slower to mix.
  if (
    draws.method === 'metropolis' ||
    draws.method === 'gibbs' ||
    rows === 0 ||
    effectiveSizeOf(weighted) / (rough ? 10 : 1) > rows / 4
  )
    return weighted;
  const states = rowBlock(draws.states, 0, rows);
  return { states, weights: new Float64Array(rows).fill(1 / rows) };
}
