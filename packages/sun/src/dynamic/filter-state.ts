import { type Encoding, InputError, type Matrix } from '@finetti/core';
import {
  type FitState,
  type SavedFormat,
  checkChoice,
  checkCount,
  checkEncoding,
  checkFitState,
  checkNumber,
  checkShape,
  formatNumber,
} from '@finetti/core/internal';
import { type RngState, Stream } from '@finetti/dists/internal';
import { semidefiniteRoot } from '@finetti/linalg/internal';
import { SETS } from '@finetti/truncnorm/internal';
import { predictCov } from './kalman.js';
import { type Lineage, concentration, inherit, startLineage } from './lineage.js';
import { type Cloud, FILTER_METHODS, type FilterMethod, collapse, filterStep } from './particles.js';
import type { Step } from './system.js';

export interface FilterState extends FitState {
  readonly method: FilterMethod;
  readonly names: readonly string[];
  /** Of the fit from which it goes on, as are the `inherited` warnings. */
  readonly encoding?: Encoding;
  readonly inherited?: readonly string[];
  /** What an update uses unless it brings its own. A number for `noise` suits any count of series. */
  readonly system: {
    readonly transition: Matrix;
    readonly stateNoise: Matrix;
    readonly noise: Matrix | number;
  };
  readonly time: number;
  readonly cloud: Cloud;
  readonly lineage: Lineage;
  readonly stream: RngState;
  readonly logEvidence: number;
  /** Of the last update. */
  readonly last: { readonly logProbability: number; readonly relativeError: number; readonly ess: number };
  /** The least effective size so far, and the index of its time. */
  readonly worst: { readonly ess: number; readonly time: number };
}

export type FilterStart = Pick<
  FilterState,
  'seed' | 'method' | 'names' | 'encoding' | 'inherited' | 'system' | 'time' | 'cloud' | 'logEvidence'
>;

/** @param variance - Of `logEvidence`. */
export function startFilter(start: FilterStart, rng: Stream, variance: number = 0): FilterState {
  const count = start.cloud.means.rows;
  const cloud =
    start.method === 'optimal' || start.method === 'bootstrap' ? collapse(start.cloud, rng) : start.cloud;
  return {
    ...start,
    warnings: start.inherited ?? [],
    cloud,
    lineage: { ...startLineage(count), variance },
    stream: rng.save(),
    last: { logProbability: 0, relativeError: 0, ess: count },
    worst: { ess: count, time: start.time },
  };
}

// Fewer effective particles than this cannot be trusted to give their own error.
const COLLAPSED = 50;

function collapseWarnings(
  { ess, time }: FilterState['worst'],
  count: number,
  method: FilterMethod,
): string[] {
  if (ess >= Math.min(COLLAPSED, count / 4)) return [];
  const cure =
    method === 'raoBlackwellized' ? 'raise particles' : "raise particles, or use method: 'raoBlackwellized'";
  return [
    `At time ${time} the ${count} particles had an effective size of only ${formatNumber(ess, 2)}, so the errors from then on may be understated; ${cure}.`,
  ];
}

export function advanceFilter(state: FilterState, step: Step): FilterState {
  const { method, time } = state;
  const rng = new Stream(state.stream);
  const { cloud, parents, ...last } = filterStep(method, step, state.cloud, rng);
  const lineage = parents ? inherit(state.lineage, parents) : state.lineage;
  // In a direction that the state's noise does not reach, a point never moves, and only the founders' values are left.
  const frozen =
    (method === 'optimal' || method === 'bootstrap') &&
    semidefiniteRoot(predictCov(step, step.stateNoise)).columns < cloud.cov.rows;
  const ess = frozen ? Math.min(last.ess, 1 / concentration(lineage.founders)) : last.ess;
  const worst = ess < state.worst.ess ? { ess, time } : state.worst;
  return {
    ...state,
    warnings: [...(state.inherited ?? []), ...collapseWarnings(worst, cloud.means.rows, method)],
    time: time + 1,
    cloud,
    lineage,
    stream: rng.save(),
    logEvidence: state.logEvidence + last.logProbability,
    last: { ...last, ess },
    worst,
  };
}

export const FILTER_FORMAT: SavedFormat<FilterState> = {
  model: 'probit-particle-filter',
  migrations: [],
  check(state) {
    checkFitState(state);
    const { names, system, cloud, lineage } = state;
    const [p, count] = [names.length, cloud.means.rows];
    checkChoice('method', state.method, FILTER_METHODS);
    checkCount('time', state.time, 0);
    if (state.encoding) checkEncoding(state.encoding, p);
    checkShape('cloud.means', cloud.means, [count, p]);
    for (const square of [cloud.cov, system.transition, system.stateNoise])
      checkShape('a matrix', square, [p, p]);
    for (const figure of [state.logEvidence, state.last.logProbability, state.worst.ess, lineage.variance])
      checkNumber('a figure', figure);
    if (
      (count > 1 && count % SETS) ||
      lineage.recent.length !== count ||
      lineage.founders.length !== count ||
      state.stream.length !== 8
    )
      throw new InputError('the particles, their ancestry and their stream do not agree');
  },
};
