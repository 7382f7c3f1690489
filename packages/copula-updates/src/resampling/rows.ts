// The rows of the future, as steps. A draw from the present predictive has independent uniform conditional cdfs, so
// its scores are independent standard normals (Fong, Holmes and Walker 2023), and often nothing else is needed.
import { Matrix } from '@finetti/core';
import type { Rng } from '@finetti/dists';
import { aliasSampler } from '@finetti/dists/internal';
import { MASSES } from '../recursion/discrete.js';
import type { Model } from '../recursion/model.js';
import type { Steps } from '../recursion/steps.js';
import { readOut, tileOf } from '../recursion/stretch.js';
import { averageRows } from './average.js';
import { drawWholeRows, pickLevel } from './whole-rows.js';

/** Fills empty steps with one future. */
export type RowSampler = (future: Steps, rng: Rng) => void;

/** Whether a future row's update depends on its values, which must then be found through all earlier steps. */
export function needsValues({ covariates, plain }: Model): boolean {
  return covariates === 0 && !plain;
}

function drawScores(future: Steps, rng: Rng): void {
  const { scores, stride } = future;
  for (let k = 0; k < scores.length; k++) scores[k] = rng.normal();
  for (let at = 0; at < scores.length; at += stride) future.push(scores, at);
}

/** Draws indices of training rows from one Bayesian bootstrap of them. */
function bootstrap(rows: number, rng: Rng): () => number {
  const weights = Float64Array.from({ length: rows }, () => rng.exponential());
  const total = weights.reduce((sum, weight) => sum + weight);
  const pick = aliasSampler(weights.map((weight) => weight / total));
  return () => pick(rng);
}

function responseSampler({ scores, stride, length }: Steps): RowSampler {
  return (future, rng) => {
    const next = bootstrap(length, rng);
    const row = new Float64Array(stride);
    while (future.length < future.weights.length) {
      const at = next() * stride;
      for (let k = 0; k + 1 < stride; k++) row[k] = scores[at + k];
      row[stride - 1] = rng.normal();
      future.push(row);
    }
  };
}

/** A label comes from the present probabilities at its predictors, so each training row keeps a state for each level. */
function labelSampler(orders: readonly Steps[], levels: number): RowSampler {
  const { scores, stride, length, columns, model } = orders[0];
  const cases = new Matrix(length * levels, columns);
  for (let p = 0; p < cases.rows; p++) {
    const at = Math.floor(p / levels) * stride;
    for (let j = 0; j + 1 < columns; j++) cases.data[p * columns + j] = scores[at + model.starts[j]];
    cases.data[(p + 1) * columns - 1] = p % levels;
  }
  const rows = averageRows(orders, cases);
  return (future, rng) => {
    const next = bootstrap(length, rng);
    const tile = tileOf(future, rows, columns);
    const states = Array.from({ length: levels }, () => new Float64Array(stride));
    for (let i = 0; i < future.weights.length; i++) {
      const first = next() * levels;
      states.forEach((state, level) => {
        state.set(rows.subarray((first + level) * stride, (first + level + 1) * stride));
        readOut(tile, first + level, future, 0, i, state);
      });
      future.push(pickLevel(states, stride - MASSES, rng));
      tile.step(future, i);
    }
  };
}

/** The sampler of the futures of these orders' average. */
export function rowSampler(orders: readonly Steps[]): RowSampler {
  const { model } = orders[0];
  if (needsValues(model)) return (future, rng) => drawWholeRows(orders, future, rng);
  if (model.plain) return drawScores;
  const levels = model.probabilities[model.columns - 1]?.length;
  return levels ? labelSampler(orders, levels) : responseSampler(orders[0]);
}
