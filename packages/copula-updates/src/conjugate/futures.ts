// Predictive resampling of exact updates, which gives the ordinary posterior of the sampling distribution.
import { InputError, Matrix } from '@finetti/core';
import {
  type MatrixData,
  checkAllocation,
  clamp,
  copyOf,
  range,
  selectRows,
  submatrix,
} from '@finetti/core/internal';
import { addScaled, dot, gatherEntries, kernelEntries } from '@finetti/linalg/internal';
import { toPoints } from '../density/points.js';
import { omittedShare } from '../resampling/future.js';
import type { Opened } from '../resampling/open.js';
import { type Request, defaultPoints } from '../resampling/opening.js';
import type { DistributionDraw, Resampler } from '../resampling/resampler.js';
import type { ConjugateCopula, CustomCopula } from './copula.js';
import { toCases } from './learn.js';
import { Process, type ProcessCopula, type Site, lawAt, stepSite } from './process.js';
import { type Law, makeSequence } from './sequence.js';
import type { SequenceState } from './state.js';

export interface SequenceFit {
  state: SequenceState;
  copula: ConjugateCopula | CustomCopula;
}

export interface SequenceSource extends SequenceFit {
  type: 'sequence';
  /** Any location, and then the value. */
  points: MatrixData;
}

function pointsOf({ state, copula }: SequenceFit, given: unknown): Matrix {
  if ('type' in copula && copula.type === 'gaussianProcess') {
    const { X, y } = toCases('points', given, state.X!.columns);
    const points = new Matrix(X.rows, X.columns + 1);
    y.forEach((value, p) => points.data.set([...X.row(p), value], p * points.columns));
    return points;
  }
  if (given !== undefined) return copyOf(toPoints('points', given, 1, {}));
  const values =
    'type' in copula && copula.type === 'multinomial'
      ? Float64Array.from(range(copula.concentration.length))
      : defaultPoints(makeSequence(copula, state.turns).law().quantile);
  return new Matrix(values.length, 1, values);
}

/** How many observations the prior is worth. */
function priorSize(copula: ConjugateCopula): number {
  if (copula.type === 'multinomial') return Array.from(copula.concentration).reduce((a, b) => a + b);
  if (copula.type === 'normalInverseGamma') return Math.max(copula.kappa, 2 * copula.shape);
  return copula.type === 'normal' ? copula.kappa : copula.type === 'exponential' ? copula.shape : 0;
}

export function openSequence(fit: SequenceFit, request: Request): Opened {
  const { state, copula } = fit;
  const points = pointsOf(fit, request.points);
  const type = 'type' in copula ? copula.type : undefined;
  const prior = 'type' in copula ? priorSize(copula) : 0;
  const isRegular = type !== undefined && type !== 'gaussianProcess';
  return {
    source: { type: 'sequence', state, copula, points },
    points,
    lowest: type === 'multinomial' ? 0 : undefined,
    rows: state.turns.length,
    omitted(steps) {
      if ('type' in copula && copula.type === 'gaussianProcess')
        return omittedByProcess(copula, state, points, steps);
      return isRegular ? omittedShare((step) => 1 / (prior + step), state.turns.length, steps) : undefined;
    },
    quadratic: false,
    cost: (steps) => (steps + state.turns.length) * (isRegular ? 10 : 10 * points.rows) + 50 * points.rows,
  };
}

function readLaws(lawOf: (p: number) => Law, { columns, data, rows }: MatrixData): DistributionDraw {
  const values = Float64Array.from(range(rows), (p) => data[(p + 1) * columns - 1]);
  return {
    pdf: values.map((y, p) => Math.exp(lawOf(p).logPdf(y))),
    cdf: values.map((y, p) => lawOf(p).cdf(y)),
  };
}

/** The distinct locations of the points, the process's posterior covariance there, and each point's place among them. */
function locate(
  copula: ProcessCopula,
  state: SequenceState,
  points: MatrixData,
  steps: number,
): { sites: Site[]; cov: Float64Array; places: number[] } {
  const all = submatrix(points, range(points.rows), range(points.columns - 1));
  const keys = Array.from(range(all.rows), (p) => all.row(p).join());
  const distinct = [...new Set(keys)];
  const places = keys.map((key) => distinct.indexOf(key));
  const X = selectRows(
    all,
    distinct.map((key) => keys.indexOf(key)),
  );
  const count = X.rows;
  if (steps < count) throw new InputError(`steps must be at least the ${count} locations of the points`);
  checkAllocation(`${steps} steps at ${count} locations`, (steps + count) * count, 'use fewer');
  const sites = new Process(copula, state.X!, state.turns).sitesAt(X);
  const cov = gatherEntries(kernelEntries(copula.kernel, X), range(count)).data.map(
    (k, at) => k - dot(sites[Math.floor(at / count)].pulls, sites[at % count].pulls, state.turns.length),
  );
  return { sites, cov, places };
}

/** The largest share, among the locations, of the process's posterior variance that the steps leave unlearnt. */
function omittedByProcess(
  copula: ProcessCopula,
  state: SequenceState,
  points: MatrixData,
  steps: number,
): number {
  const { sites, cov } = locate(copula, state, points, steps);
  const count = sites.length;
  const before = sites.map((_, k) => cov[k * (count + 1)]);
  for (let k = 0; k < count; k++) {
    // All the visits to a location act as their mean.
    const variance = Math.max(cov[k * (count + 1)], 0) + copula.sd ** 2 / Math.ceil((steps - k) / count);
    const row = cov.slice(k * count, (k + 1) * count);
    row.forEach((c, r) => addScaled(cov, -c / variance, row, count, r * count));
  }
  return before.reduce((most, v, k) => (v > 0 ? clamp(cov[k * (count + 1)] / v, most, 1) : most), 0);
}

/** The future visits the points' locations in turn, so that it learns the process at each. Its bandwidths are fixed. */
function processResampler(
  copula: ProcessCopula,
  { state, points }: SequenceSource,
  steps: number,
): Resampler {
  const { sites, cov, places } = locate(copula, state, points, steps);
  const count = sites.length;
  const pulls = Array.from(range(steps), (i) => {
    const k = i % count;
    const { scale } = sites[k];
    const pull = cov.slice(k * count, (k + 1) * count).map((c) => c / scale);
    sites.forEach((site, r) => {
      stepSite(site, pull[r], 0);
      addScaled(cov, -pull[r], pull, count, r * count);
    });
    return pull;
  });
  return (rng) => {
    const locations = Float64Array.from(sites, ({ location }) => location);
    for (const pull of pulls) addScaled(locations, rng.normal(), pull, count);
    const laws = sites.map((site, k) => lawAt({ ...site, location: locations[k] }));
    return readLaws((p) => laws[places[p]], points);
  };
}

export function sequenceResampler(source: SequenceSource, steps: number): Resampler {
  const { copula, state, points } = source;
  if ('type' in copula && copula.type === 'gaussianProcess') return processResampler(copula, source, steps);
  return (rng) => {
    const sequence = makeSequence(copula, state.turns);
    for (let i = 0; i < steps; i++) sequence.step(sequence.drawTurn(rng));
    const law = sequence.law();
    return readLaws(() => law, points);
  };
}
