import { Matrix } from '@finetti/core';
import type { MatrixData, Plan, Task } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { multiplyRows } from '@finetti/linalg/internal';
import {
  type Forecast,
  type ImportanceTask,
  type Ordering,
  SAMPLING_TASKS,
  type SamplingMethod,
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

/** The law of z given z > 0, and what to expect of sampling it. */
export interface Latent {
  readonly tilting: Tilting;
  readonly forecast: Forecast;
}

/** For z ~ N(mean, S), where `ordering` holds the factor of S. */
export function tiltLatent(mean: Float64Array, ordering: Ordering, rng: Stream): Latent {
  const tilting = tilt({ mean, lower: mean.map(() => 0), upper: mean.map(() => Infinity) }, ordering);
  return { tilting, forecast: forecastRejection(tilting, rng.split('forecast')) };
}

const latentTask: ImportanceTask<{ tilting: Tilting; toState: MatrixData }> = /* @__PURE__ */ importanceTask(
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
        return { logWeights: weigh(lattice, first, count, z), states: multiplyRows(z, toState) };
      },
    };
  },
);

/** For the job of any fit that calls the two functions below. */
export const LATENT_TASKS: readonly Task<never, never, unknown>[] =
  /* @__PURE__ */ SAMPLING_TASKS.concat(latentTask);

/** The evidence P(z > 0) and a weighted sample of the states `toState`·z, from the tilted proposal. */
export function* integrateLatent(
  { tilting }: Latent,
  toState: MatrixData,
  settings: Settings,
): Plan<Integration> {
  const { logMean, relativeError, sample, ...size } = yield* sampleImportance(
    latentTask,
    { tilting, toState },
    {
      ...settings,
      rng: settings.rng.split('integrate'),
      cost: proposalCost(tilting.sites.length),
      keep: statesToKeep(toState.rows, settings.tolerance),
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
  toState: MatrixData,
  method: SamplingMethod,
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
  return { method, states: multiplyRows(values, toState), chains, acceptance };
}
