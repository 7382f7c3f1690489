// Costs are counted in multiplications of a large matrix product, never in seconds, so one seed makes one choice.
import { NumericalError } from '@finetti/core';
import { formatNumber } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { randomLattice } from '../importance/lattice.js';
import { CHEAP } from '../importance/run.js';
import { createWeigher, rejectionCost } from '../tilting/proposals.js';
import type { Tilting } from '../tilting/tilt.js';
import { effectiveSize, sumWeights } from '../importance/weights.js';
import { bounceLimit, createMover } from './hmc.js';
import { standardBox } from './standard-box.js';

export type SamplingMethod = 'exact' | 'hmc' | 'gibbs';

// About a quarter of an hour.
const HOPELESS = 1e13;
const PILOT = 512;
const PILOT_MOVES = 3;

/** What rejection sampling is expected to take. */
export interface Forecast {
  readonly logAcceptance: number;
  readonly costPerDraw: number;
  /** The effective sample size of the weights, as a share of their number. */
  readonly efficiency: number;
}

export function forecastRejection(tilting: Tilting, rng: Stream): Forecast {
  const logWeights = createWeigher(tilting)(randomLattice(tilting.sites.length, rng), 0, PILOT);
  const sums = sumWeights(logWeights);
  const logAcceptance = Math.min(sums.logSum - Math.log(PILOT), 0);
  const costPerDraw = rejectionCost(tilting, rng) * Math.exp(-logAcceptance);
  return { logAcceptance, costPerDraw, efficiency: effectiveSize(sums) / PILOT };
}

/** A small probability in words, also when it underflows. */
function describeAcceptance(logAcceptance: number): string {
  return logAcceptance > -700
    ? formatNumber(Math.exp(logAcceptance), 2)
    : `exp(${Math.round(logAcceptance)})`;
}

/** Throws if exact draws would cost too much, and says how much. */
export function refuseHopeless(cost: number, logAcceptance: number, draws: number): void {
  if (cost <= HOPELESS) return;
  throw new NumericalError(
    `exact sampling would accept about ${describeAcceptance(logAcceptance)} of its proposals, so ${draws} draws would take some 10^${Math.round(Math.log10(draws) - logAcceptance / Math.LN10)} of them; use method: 'auto' or 'hmc'`,
  );
}

/** The mean bounces of a few moves, or Infinity if one reaches `limit`. */
function pilotBounces(tilting: Tilting, rng: Stream, limit: number): number {
  const box = standardBox(tilting);
  const [move, x] = [createMover(box), box.start(rng)];
  const counts = Array.from({ length: PILOT_MOVES }, () => move(x, rng, limit));
  return counts.includes(limit) ? Infinity : counts.reduce((sum, count) => sum + count) / PILOT_MOVES;
}

/**
 * The method for `draws` draws. `'auto'` keeps to exact draws while they are cheap, or not much dearer than
 * HMC, and `'hmc'` gives way to Gibbs where it would bounce without end.
 */
export function chooseMethod(
  tilting: Tilting,
  wanted: SamplingMethod | 'auto',
  forecast: Forecast,
  draws: number,
  rng: Stream,
): SamplingMethod {
  const d = tilting.sites.length;
  const cost = draws * forecast.costPerDraw;
  if (wanted === 'exact') refuseHopeless(cost, forecast.logAcceptance, draws);
  if (wanted === 'exact' || wanted === 'gibbs') return wanted;
  if (wanted === 'auto' && cost <= CHEAP) return 'exact';
  const bounces = pilotBounces(tilting, rng, bounceLimit(d) / (wanted === 'auto' ? 10 : 2));
  const moveCost = d * (30 * Math.min(bounces, bounceLimit(d) / 10) + 4 * d);
  if (wanted === 'auto' && forecast.costPerDraw < 3 * moveCost) return 'exact';
  return bounces === Infinity ? 'gibbs' : 'hmc';
}
