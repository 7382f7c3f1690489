import { InputError } from '@finetti/core';
import { checkChoice, checkNumber, checkOptions, describeValue, isRecord } from '@finetti/core/internal';

/**
 * The weight αᵢ of step i = 1, 2, …, between 0 and 1.
 *
 * - `dirichlet`: (2 − 1/i)/(i + 1), as in a Dirichlet process mixture (Fong, Holmes and Walker 2023).
 * - `harmonic`: scale/(i + 1), where the scale is 1 by default (Hahn, Martin and Walker 2018, equation 16).
 */
export type Weights =
  { type: 'dirichlet' } | { type: 'harmonic'; scale?: number } | ((step: number) => number);

/** Weights as plain data. A user's function is kept beside it. */
export type WeightsState = { type: 'dirichlet' } | { type: 'harmonic'; scale: number } | { type: 'custom' };

export function toWeightsState(weights: Weights = { type: 'dirichlet' }): WeightsState {
  if (typeof weights === 'function') return { type: 'custom' };
  if (!isRecord(weights)) {
    throw new InputError(
      `weights must be { type: 'dirichlet' }, { type: 'harmonic' } or a function of the step, got ${describeValue(weights)}`,
    );
  }
  checkChoice('weights.type', weights.type, ['dirichlet', 'harmonic']);
  if (weights.type === 'dirichlet') {
    checkOptions('weights', weights, ['type']);
    return { type: 'dirichlet' };
  }
  checkOptions('weights', weights, ['type', 'scale']);
  return {
    type: 'harmonic',
    scale: checkNumber('weights.scale', weights.scale ?? 1, { above: 0, below: 2 }),
  };
}

/** The weight of each step from 1. `given` is the user's option, which a custom state needs. */
export function weightFunction(state: WeightsState, given: Weights | undefined): (step: number) => number {
  if (state.type === 'dirichlet') return (step) => (2 - 1 / step) / (step + 1);
  if (state.type === 'harmonic') return (step) => state.scale / (step + 1);
  if (typeof given !== 'function') {
    throw new InputError('this fit was made with a weights function; pass it again, as { weights }');
  }
  return (step) => checkNumber(`weights(${step})`, given(step), { above: 0, below: 1 });
}

/** The first `count` weights. */
export function weightSequence(state: WeightsState, given: Weights | undefined, count: number): Float64Array {
  const weightAt = weightFunction(state, given);
  return new Float64Array(count).map((_, k) => weightAt(k + 1));
}
