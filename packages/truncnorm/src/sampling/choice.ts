// Costs are counted in multiplications of a large matrix product, never in seconds, so one seed makes one choice.
import { NumericalError } from '@finetti/core';
import { formatNumber } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { randomLattice } from '../importance/lattice.js';
import { CHEAP } from '../importance/run.js';
import { createWeigher, cubeDimension, rejectionCost } from '../tilting/proposals.js';
import type { Tilting } from '../tilting/tilt.js';
import { effectiveSize, sumWeights } from '../importance/weights.js';
import { drawSpread } from './chain.js';
import { bounceLimit, createMover } from './hmc.js';
import { standardBox } from './standard-box.js';

/** Those that `'auto'` can choose. */
export type SamplingMethod = 'exact' | 'hmc' | 'gibbs';
export type AnyMethod = SamplingMethod | 'slice';
export const SAMPLING_METHODS: readonly AnyMethod[] = ['exact', 'hmc', 'gibbs', 'slice'];

// About a quarter of an hour.
const HOPELESS = 1e13;
const PILOT = 512;
const LARGEST_PILOT = 2 ** 15;
const PILOT_MOVES = 3;

/** What rejection sampling is expected to take. */
export interface Forecast {
  readonly logAcceptance: number;
  readonly costPerDraw: number;
  /** The effective sample size of the weights, as a share of their number. */
  readonly efficiency: number;
}

export function forecastRejection(tilting: Tilting, rng: Stream): Forecast {
  const [weigh, lattice] = [createWeigher(tilting), randomLattice(cubeDimension(tilting), rng)];
  let [size, sums] = [PILOT, sumWeights(weigh(lattice, 0, PILOT))];
  // Most proposals may miss a polytope altogether.
  while (tilting.walls && effectiveSize(sums) < 3 && size < LARGEST_PILOT)
    sums = sumWeights(weigh(lattice, 0, (size *= 8)));
  const logAcceptance = Math.min(sums.logSum - Math.log(size), 0);
  const costPerDraw = rejectionCost(tilting, rng) * Math.exp(-logAcceptance);
  return { logAcceptance, costPerDraw, efficiency: effectiveSize(sums) / size };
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
  if (logAcceptance === -Infinity) {
    throw new NumericalError(
      `none of ${LARGEST_PILOT} proposals fell in the region, so ${draws} exact draws would take over 10^${Math.floor(Math.log10(draws * LARGEST_PILOT))} of them; use method: 'auto' or 'hmc'`,
    );
  }
  throw new NumericalError(
    `exact sampling would accept about ${describeAcceptance(logAcceptance)} of its proposals, so ${draws} draws would take some 10^${Math.round(Math.log10(draws) - logAcceptance / Math.LN10)} of them; use method: 'auto' or 'hmc'`,
  );
}

/** The mean bounces of a few moves, or Infinity if one reaches `limit`. */
function pilotBounces(tilting: Tilting, rng: Stream, limit: number): number {
  const box = standardBox(tilting);
  const [move, x] = [createMover(box), box.start(rng)];
  const counts = Array.from({ length: PILOT_MOVES }, () => move(x, drawSpread(box, x, rng), rng, limit));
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
  const moveCost =
    (d + (tilting.walls?.rows.mean.length ?? 0)) * (30 * Math.min(bounces, bounceLimit(d) / 10) + 4 * d);
  if (wanted === 'auto' && forecast.costPerDraw < 3 * moveCost) return 'exact';
  return bounces === Infinity ? 'gibbs' : 'hmc';
}
