// Importance resampling and sequential Monte Carlo from the initial distribution.
import { Matrix } from '@finetti/core';
import {
  checkAllocation,
  checkChoice,
  checkCount,
  checkOptions,
  formatNumber,
  range,
  resolveSeed,
  select,
  selectRows,
  submatrix,
} from '@finetti/core/internal';
import { type Rng, createRng } from '@finetti/dists';
import { logMeanExp, sampleCategorical, shuffle, systematicResample } from '@finetti/dists/internal';
import type { Margin } from '../recursion/margins.js';
import { advanceRows } from '../recursion/stretch.js';
import { logRatios } from '../recursion/sweep.js';
import type { Predictive } from './predictive.js';

export interface ParticleOptions {
  /** `'importance'` (the default) resamples once. `'smc'` also does so on the way, whenever half the ESS is lost. */
  method?: 'importance' | 'smc';
  /** Ten for each draw by default. */
  particles?: number;
  seed?: number;
}

export interface ParticleSample<Sample = Float64Array | Matrix> {
  draws: Sample;
  /** The effective number of particles, counting the copies of one as one. */
  ess: number;
  /** How many different particles the draws hold. */
  distinct: number;
  /** How often the particles were resampled before the end. */
  resamplings: number;
  seed: number;
  warnings: string[];
}

// SMC looks at the ESS after each step at first, and then whenever the steps have grown by this share.
const STAGE = 1 / 8;

/** Particles, as indices of first draws, with their weights. */
interface Weighted {
  ancestors: Int32Array;
  weights: Float64Array;
  resamplings: number;
}

function toWeights(logs: Float64Array): Float64Array {
  const top = logs.reduce((a, b) => Math.max(a, b));
  return logs.map((log) => Math.exp(log - top));
}

function effectiveSize(weights: Float64Array): number {
  return weights.reduce((sum, w) => sum + w) ** 2 / weights.reduce((sum, w) => sum + w * w, 0);
}

function averageLogs(logs: readonly Float64Array[]): Float64Array {
  return logs[0].map((_, p) => logMeanExp(logs.map((order) => order[p])));
}

function initialDraws(margins: readonly Margin[], count: number, rng: Rng): Matrix {
  const scores = new Matrix(count, margins.length);
  for (let k = 0; k < scores.data.length; k++) {
    const { probabilities } = margins[k % margins.length];
    scores.data[k] = probabilities ? sampleCategorical(probabilities, rng) : rng.normal();
  }
  return scores;
}

function weigh(predictive: Predictive, scores: Matrix, sequential: boolean, rng: Rng): Weighted {
  const count = scores.rows;
  const orders = predictive.sets.flat();
  let ancestors = range(count);
  const encode = (m: number): Float64Array =>
    orders[m].steps.model.encode(submatrix(scores, range(count), orders[m].columns));
  if (!sequential) {
    const logs = orders.map(({ steps }, m) => logRatios(steps, encode(m), scores.columns));
    return { ancestors, weights: toWeights(averageLogs(logs)), resamplings: 0 };
  }
  const { length, stride } = orders[0].steps;
  let rows = orders.map((_, m) => encode(m));
  let logs: Float64Array[] = orders.map(() => new Float64Array(count));
  let spent: Float64Array = new Float64Array(count);
  for (let from = 0, resamplings = 0; ;) {
    const to = Math.min(from + Math.max(Math.floor(STAGE * from), 1), length);
    orders.forEach(({ steps }, m) => advanceRows(steps, rows[m], logs[m], from, to));
    const reached = averageLogs(logs);
    const weights = toWeights(reached.map((log, p) => log - spent[p]));
    if ((from = to) === length) return { ancestors, weights, resamplings };
    if (effectiveSize(weights) >= count / 2) continue;
    const picks = systematicResample(weights, count, rng);
    rows = rows.map((data) => selectRows({ rows: count, columns: stride, data }, picks).data);
    logs = logs.map((order) => select(order, picks));
    spent = select(reached, picks);
    ancestors = Int32Array.from(picks, (p) => ancestors[p]);
    resamplings++;
  }
}

export function sampleParticles(
  predictive: Predictive,
  n: number,
  options: ParticleOptions,
): ParticleSample<Matrix> {
  checkOptions('importanceSample', options, ['method', 'particles', 'seed']);
  const method = checkChoice('method', options.method ?? 'importance', ['importance', 'smc']);
  const count = checkCount('particles', options.particles ?? Math.max(10 * n, 1));
  const { margins, sets } = predictive;
  const doubles = count * sets.flat().length * (sets[0][0].steps.stride + 1);
  checkAllocation(`${count} particles`, doubles, 'use fewer');
  const seed = resolveSeed(options.seed);
  const rng = createRng(seed);
  const scores = initialDraws(margins, count, rng);
  const { ancestors, weights, resamplings } = weigh(predictive, scores, method === 'smc', rng);
  const merged = new Float64Array(count);
  ancestors.forEach((ancestor, p) => (merged[ancestor] += weights[p]));
  const picks = shuffle(systematicResample(merged, n, rng), rng);
  const draws = selectRows(scores, picks);
  draws.data.set(draws.data.map((z, k) => margins[k % margins.length].fromScore(z)));
  const ess = effectiveSize(merged);
  const warnings =
    ess < n / 2
      ? [
          `The particles are worth only ${formatNumber(ess, 3)} independent draws; use more, or the exact method sample.`,
        ]
      : [];
  return { draws, ess, distinct: new Set(picks).size, resamplings, seed, warnings };
}
