import { Matrix } from '@finetti/core';
import { type MatrixData, type Plan, type Task, copyOf } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { absoluteTimes, multiplyRows, times } from '@finetti/linalg/internal';
import {
  type Forecast,
  type ImportanceTask,
  type Ordering,
  SAMPLING_TASKS,
  type Tilting,
  createWeigher,
  drawFromBox,
  forecastRejection,
  importanceTask,
  proposalCost,
  resolveDrawOptions,
  sampleImportance,
  tilt,
} from '@finetti/truncnorm/internal';
import { type Integration, type Settings, type StateDraws, statesToKeep } from './posterior.js';
import type { Projection } from './projection.js';

/** z ~ N(mean, S). `factor` is the L of S in the given order. */
export interface LatentNormal extends Ordering {
  readonly mean: Float64Array;
  /** L⁻¹ times the mean in that order. */
  readonly whiteMean: Float64Array;
}

/** The samplers that a pilot chooses among. */
export type LatentMethod = 'exact' | 'hmc' | 'gibbs';

/** The law of z given z > 0, and what to expect of sampling it. */
export interface Latent {
  readonly normal: LatentNormal;
  readonly tilting: Tilting;
  readonly forecast: Forecast;
}

export function tiltLatent(normal: LatentNormal, rng: Stream): Latent {
  const { mean, whiteMean } = normal;
  const orthant = { mean, lower: mean.map(() => 0), upper: mean.map(() => Infinity) };
  // The noise in z has variance 1, so z ≈ 1 is never far out, however vague the prior.
  const tilting = tilt(orthant, normal, { margin: 1, whiteMean });
  return { normal, tilting, forecast: forecastRejection(tilting, rng.split('forecast')) };
}

/**
 * How far rounding can move the quantities, in their own sds. If the posterior itself spans some 13 orders of
 * magnitude, as when a huge predictor separates the data, the rounding of the large z blurs the small coefficients.
 */
export function blurOf({ tilting }: Latent, toState: MatrixData, { loadings, variance }: Projection): number {
  const { order, sites, scales } = tilting;
  const typical = new Float64Array(order.length);
  sites.forEach((site, k) => (typical[order[k]] = site.mode + scales[k] * site.offset));
  const sizes = absoluteTimes(loadings, absoluteTimes(toState, typical));
  // A coefficient that z fixes almost exactly still varies with z, by a fair share of its value.
  return times(loadings, times(toState, typical)).reduce(
    (most, value, j) =>
      Math.max(most, (Number.EPSILON * sizes[j]) / (Math.sqrt(variance[j]) + 1e-3 * Math.abs(value))),
    0,
  );
}

const toStates = (z: MatrixData, toState?: MatrixData): Matrix =>
  toState ? multiplyRows(z, toState) : copyOf(z);

const latentTask: ImportanceTask<{ tilting: Tilting; toState?: MatrixData }> = /* @__PURE__ */ importanceTask(
  'latent',
  ({ tilting, toState }) => {
    const weigh = createWeigher(tilting);
    const dimension = tilting.sites.length;
    let z = new Matrix(0, dimension);
    return {
      dimension,
      propose(lattice, first, count, keep) {
        if (!keep) return { logWeights: weigh(lattice, first, count) };
        if (z.rows !== count) z = new Matrix(count, dimension);
        return { logWeights: weigh(lattice, first, count, z), states: toStates(z, toState) };
      },
    };
  },
);

/** For the job of any fit that calls the two functions below. */
export const LATENT_TASKS: readonly Task<never, never, unknown>[] =
  /* @__PURE__ */ SAMPLING_TASKS.concat(latentTask);

/** The evidence P(z > 0) and a weighted sample of the states `toState`·z, or of z, from the tilted proposal. */
export function* integrateLatent(
  { tilting }: Latent,
  toState: MatrixData | undefined,
  settings: Settings,
): Plan<Integration> {
  const { logMean, relativeError, sample, ...size } = yield* sampleImportance(
    latentTask,
    { tilting, toState },
    {
      ...settings,
      rng: settings.rng.split('integrate'),
      cost: proposalCost(tilting.sites.length),
      keep: statesToKeep(toState?.rows ?? tilting.sites.length, settings.tolerance),
      slack: tilting.sites.length === 1 ? 0 : Infinity,
    },
  );
  return {
    method: 'tilting',
    logEvidence: tilting.logUpperBound + logMean,
    relativeError: Math.hypot(relativeError, tilting.defect),
    sample: sample!,
    ...size,
  };
}

export function* drawLatent(
  { tilting, forecast }: Latent,
  toState: MatrixData | undefined,
  method: LatentMethod,
  settings: Settings,
): Plan<StateDraws> {
  const { values, acceptance } = yield* drawFromBox(
    tilting,
    method,
    forecast,
    settings.chains,
    settings.rng.split('draw'),
  );
  const chains = method === 'exact' ? 1 : resolveDrawOptions(settings.chains, method).chains;
  return {
    method: method === 'gibbs' ? 'latentGibbs' : method,
    states: toStates(values, toState),
    chains,
    acceptance,
  };
}
