// A posterior as the models of the family save it, and what they can ask of it, whichever method made it.
import { InputError, Matrix } from '@finetti/core';
import {
  type MatrixData,
  checkAllocation,
  checkChoice,
  checkCount,
  checkNumber,
  checkShape,
} from '@finetti/core/internal';
import { Stream } from '@finetti/dists/internal';
import { addScaled, addToRows, dot, rowSquares, times } from '@finetti/linalg/internal';
import { SETS, type WeightedSample, average } from '@finetti/truncnorm/internal';
import {
  type LatentFit,
  checkLatentFit,
  drawProduct,
  evenSample,
  sampleProduct,
  stateSpread,
} from './product.js';
import { type Mixture, type Projection, mapMixtures, projectMoments } from './projection.js';
import { type ParameterSummary, summarizeMixture } from './summary.js';

export interface SampledStates {
  readonly type: 'sampled';
  readonly sample: WeightedSample;
  readonly draws: MatrixData;
  readonly chains: number;
}

export interface ApproximateStates extends LatentFit {
  readonly type: 'approximate';
  /** How many draws to make, and how many states to average over. */
  readonly draws: number;
  readonly samples: number;
}

export type States = SampledStates | ApproximateStates;

/** How a fit of the probit family was computed. */
export interface FamilyDiagnostics {
  /** How the draws were made, where `'exact'` ones are independent; or the `type` of a variational method. */
  readonly method: string;
  /** Whether the error of the log evidence met the tolerance, or the approximation stopped changing. */
  readonly converged: boolean;
  /** Of a variational method. */
  readonly iterations?: number;
  /** The share of proposals that were accepted, for a sampler that can refuse one. */
  readonly acceptance?: number;
  /** For chains, the worst over the quantities that were watched. */
  readonly rhat?: number;
  readonly essBulk?: number;
  readonly essTail?: number;
  /** Where the evidence comes from: tilted latent values, those with resampling, weighted coefficients, or a bridge. */
  readonly evidenceMethod?: 'tilting' | 'particles' | 'importance' | 'bridge';
  /** How many weighted samples were taken, and their effective size. */
  readonly samples?: number;
  readonly ess?: number;
  /** Where moments, intervals and predictions come from: the same samples, or the draws if those say more. */
  readonly summaryMethod?: 'tilting' | 'importance' | 'draws';
}

/** What every method finds besides its states. `evidence` is the log evidence, or the ELBO if it is a `bound`. */
export interface Findings {
  readonly evidence: { readonly value: number; readonly error: number; readonly bound: boolean };
  readonly diagnostics: FamilyDiagnostics;
  readonly warnings: readonly string[];
}

export interface Solution extends Findings {
  readonly states: States;
}

/** For a format's `check`. */
export function checkStates(states: States, size: number): void {
  checkChoice('states.type', states.type, ['sampled', 'approximate']);
  if (states.type === 'approximate') {
    checkLatentFit(states, size);
    checkCount('states.draws', states.draws);
    checkCount('states.samples', states.samples);
    return;
  }
  const { sample, draws, chains } = states;
  checkShape('states.sample', sample.states, [sample.states.rows, size]);
  checkShape('states.weights', sample.weights, [sample.states.rows]);
  checkShape('states.draws', draws, [draws.rows, size]);
  if (sample.states.rows % SETS || draws.rows % checkCount('states.chains', chains))
    throw new InputError('the states do not fall into sets or chains of one size');
}

export function checkFindings({ evidence, diagnostics }: Findings): void {
  checkNumber('evidence.value', evidence.value);
  checkNumber('evidence.error', evidence.error);
  if (typeof diagnostics.method !== 'string') throw new InputError('diagnostics.method is missing');
}

export interface Moments {
  readonly mean: Float64Array;
  readonly sd: Float64Array;
  /** The Monte Carlo standard error of the mean. */
  readonly meanError: Float64Array;
}

export interface Posterior {
  /** Applies `f` to the posterior of each quantity. It may overwrite the means. */
  mapMixtures<T>(projection: Projection, f: (mixture: Mixture, index: number) => T): T[];
  /** Where these are known in closed form. */
  exactMoments?(projection: Projection): Omit<Moments, 'meanError'>;
  /** The weighted states, if the posterior is a sample of them. */
  readonly sample?: WeightedSample;
}

export interface DrawnPosterior extends Posterior {
  /** A row for each draw. */
  drawStates(): MatrixData;
  readonly layout: { readonly count: number; readonly chains: number; readonly independent: boolean };
}

export function samplePosterior(sample: WeightedSample): Posterior {
  return { sample, mapMixtures: (projection, f) => mapMixtures(sample, projection, f) };
}

function openApproximate({ mean, product, draws, samples }: ApproximateStates, seed: number): DrawnPosterior {
  const stream = (key: string): Stream => Stream.fromSeed(seed).split(key);
  const repeat = (row: Float64Array, count: number): Matrix => addToRows(new Matrix(count, row.length), row);
  return {
    mapMixtures(projection, f) {
      // The quantities themselves serve as the states. One stream gives every call the same latent values.
      const { loadings } = projection;
      const sample = product
        ? sampleProduct(product, loadings, samples, stream('integrate'))
        : evenSample(repeat(times(loadings, mean), SETS));
      return mapMixtures(sample, { ...projection, loadings: Matrix.identity(loadings.rows) }, f);
    },
    exactMoments({ offset, loadings, variance }) {
      const [means, variances] = [times(loadings, mean), variance.slice()];
      addScaled(means, 1, offset);
      if (product) addScaled(variances, 1, rowSquares(stateSpread(product, loadings)));
      return { mean: means, sd: variances.map(Math.sqrt) };
    },
    drawStates() {
      checkAllocation(
        `${draws} draws of ${mean.length} latent values`,
        draws * mean.length,
        'fit with fewer draws',
      );
      return product
        ? drawProduct(product, Matrix.identity(mean.length), draws, stream('draw'))
        : repeat(mean, draws);
    },
    layout: { count: draws, chains: 1, independent: true },
  };
}

export function openStates({ states, diagnostics }: Solution, seed: number): DrawnPosterior {
  if (states.type === 'approximate') return openApproximate(states, seed);
  const { sample, draws, chains } = states;
  const layout = { count: draws.rows, chains, independent: diagnostics.method === 'exact' };
  return { ...samplePosterior(sample), drawStates: () => draws, layout };
}

/** The moments of a mixture, and it is left as it was. */
export function mixtureMoments({ weights, means, variance }: Mixture): Record<keyof Moments, number> {
  const { value, error } = average(weights, means);
  const squares = means.map((x) => (x - value) * (x - value));
  return { mean: value, sd: Math.sqrt(variance + dot(weights, squares)), meanError: error };
}

/** Rows of results, as a vector for each field. */
export function toColumns<Key extends string>(
  rows: readonly Record<Key, number>[],
  keys: readonly Key[],
): Record<Key, Float64Array> {
  const columns = keys.map((key) => [key, Float64Array.from(rows, (row) => row[key])]);
  return Object.fromEntries(columns) as Record<Key, Float64Array>;
}

export const MOMENTS = ['mean', 'sd', 'meanError'] as const;

export function momentsOf(posterior: Posterior, projection: Projection): Moments {
  const known = posterior.exactMoments?.(projection);
  if (known) return { ...known, meanError: new Float64Array(known.mean.length) };
  const { rows, columns } = projection.loadings;
  // Of many quantities, it is quicker to take the moments of the states first.
  if (posterior.sample && rows > columns / 2) return projectMoments(posterior.sample, projection);
  return toColumns(posterior.mapMixtures(projection, mixtureMoments), MOMENTS);
}

export function summariesOf(
  posterior: Posterior,
  projection: Projection,
  nameOf: (index: number) => string,
  level: number,
): ParameterSummary[] {
  const known = posterior.exactMoments?.(projection);
  return posterior.mapMixtures(projection, (mixture, j) => ({
    ...summarizeMixture(nameOf(j), mixture, level),
    ...(known && { mean: known.mean[j], sd: known.sd[j], meanError: 0, sdError: 0 }),
  }));
}

/** The results of `f` on consecutive stretches of `count` indices, joined. It bounds the memory of a projection. */
export function inStretches<T>(count: number, size: number, f: (from: number, to: number) => T[]): T[] {
  return Array.from({ length: Math.ceil(count / size) }, (_, k) =>
    f(k * size, Math.min((k + 1) * size, count)),
  ).flat();
}
