import type { MatrixData } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { dot } from '@finetti/linalg/internal';
import { type Average, SETS, average } from '@finetti/truncnorm/internal';
import { propagateCov } from '../engine/noise.js';
import { createOrthant } from '../engine/orthant.js';
import type { Mixture } from '../engine/projection.js';
import type { Choice } from './choices.js';

// The most states of each set that a prediction averages over.
const PER_SET = 1000;

/**
 * The probability of each class for one unit. Given a state its utilities are Gaussian, so this averages an orthant
 * probability, which is far sharper than counting simulated winners.
 *
 * @param utilities - The posterior of each one's mean.
 * @param cov - Of the utilities, given a state.
 */
export function classProbabilities(
  choices: readonly Choice[],
  utilities: readonly Mixture[],
  cov: MatrixData,
  rng: Stream,
): Average[] {
  const all = utilities[0].weights;
  const [size, each] = [all.length / SETS, Math.min(all.length / SETS, PER_SET)];
  const stateOf = (s: number): number => Math.floor(s / each) * size + (s % each);
  const weights = Float64Array.from({ length: SETS * each }, (_, s) => all[stateOf(s)]);
  const total = weights.reduce((sum, weight) => sum + weight);
  weights.forEach((weight, s) => (weights[s] = weight / total));
  const [own, margins] = [new Float64Array(utilities.length), new Float64Array(utilities.length)];
  const values = choices.map(({ contrasts, noise }) => {
    // A posterior of few states cannot average away the noise of an estimate.
    const orthant = createOrthant(propagateCov(contrasts, cov, noise.cov), Math.ceil(PER_SET / 2 / each));
    return weights.map((_, s) => {
      for (let u = 0; u < own.length; u++) own[u] = utilities[u].means[stateOf(s)];
      for (let k = 0; k < contrasts.rows; k++)
        margins[k] = dot(contrasts.data, own, own.length, k * own.length);
      return Math.exp(orthant.logProbability(margins, rng));
    });
  });
  // Estimates of the probabilities do not quite sum to 1 by themselves.
  const sum = values.reduce((sum, own) => sum + dot(weights, own), 0);
  return values
    .map((own) => average(weights, own))
    .map(({ value, error }) => ({ value: value / sum, error }));
}
