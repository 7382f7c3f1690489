import { InputError } from '@finetti/core';
import { toVector } from '@finetti/core/internal';
import { aliasSampler } from '../random/categorical.js';
import { log1pRatio, logRatio } from '../special/log-space.js';
import { defineDiscrete, tidy } from './discrete.js';
import type { DiscreteDistribution } from './distribution.js';
import { checkParameters } from './parameters.js';

/** Running sums, with Kahan's correction. They never fall, and stand still at a weight of 0. */
function runningSums(weights: Float64Array): Float64Array {
  let sum = 0;
  let lost = 0;
  return weights.map((weight) => {
    if (weight === 0) return sum;
    const next = Math.max(sum, sum + (weight + lost));
    lost = weight + lost - (next - sum);
    return (sum = next);
  });
}

/**
 * An index from 0 to n − 1, with the given probabilities. These are divided by their sum, so weights will do.
 *
 * @example
 * categorical({ probabilities: [1, 2, 1] }).pmf(1); // 0.5
 */
export function categorical(parameters: { probabilities: ArrayLike<number> }): DiscreteDistribution<number> {
  checkParameters('categorical', parameters, ['probabilities'], {
    'p prob probs weights': 'probabilities',
    'logits logWeights': 'subtract their largest, and pass the exponentials as probabilities',
  });
  const given = toVector('probabilities', parameters.probabilities, { min: 0 });
  const largest = given.reduce((top, weight) => Math.max(top, weight), 0);
  if (largest === 0) throw new InputError('probabilities must have at least one element above 0');
  // A power of 2 keeps the sum finite without rounding.
  const weights = largest > 1e290 ? given.map((weight) => weight / 2 ** 64) : given;
  const upTo = runningSums(weights);
  const from = runningSums(weights.slice().reverse()).reverse();
  const total = upTo[upTo.length - 1];
  const probabilities = weights.map((weight) => weight / total);
  // The mean is measured from the mode, so that a tiny variance keeps its digits.
  const mode = given.indexOf(largest);
  const shift = probabilities.reduce((sum, p, k) => sum + p * (k - mode), 0);
  const logShare = (part: number, rest: number): number => (part ? 0 - log1pRatio(rest, part) : -Infinity);
  let draw: ReturnType<typeof aliasSampler> | undefined;
  return defineDiscrete({
    name: 'categorical',
    parameters: { probabilities },
    support: [weights.findIndex((weight) => weight > 0), from.filter((sum) => sum > 0).length - 1],
    mean: probabilities.reduce((sum, p, k) => sum + p * k, 0),
    variance: probabilities.reduce((sum, p, k) => sum + p * (k - mode - shift) ** 2, 0),
    pmf: (k) => probabilities[k],
    logPmf: (k) =>
      k === mode
        ? logShare(weights[k], (upTo[k - 1] ?? 0) + (from[k + 1] ?? 0))
        : logRatio(weights[k], total),
    tail: (k, upper) => tidy((upper ? from[k + 1] : upTo[k]) / total),
    logTail: (k, upper) => (upper ? logShare(from[k + 1], upTo[k]) : logShare(upTo[k], from[k + 1])),
    guess: () => mode,
    draw: (rng) => (draw ??= aliasSampler(probabilities))(rng),
  });
}
