import { type NumberRule, checkNumber, isRecord } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import type { Resampler } from './resampler.js';

/** Your own predictive. It must be a martingale: on average, an update with its own draw leaves it as it was. */
export interface CustomPredictive<State = unknown, Value = unknown> {
  /** A new state that has seen the data. It is called for each draw, so `update` may change it in place. */
  start?(): State;
  /** Draws the next observation. */
  sample(state: State, rng: Rng): Value;
  /** Returns the state after an observation, or changes the state and returns nothing. */
  update(state: State, value: Value): State | void;
  pdf?(state: State, x: number): number;
  cdf?(state: State, x: number): number;
  /** The size of the data, from which the steps and the variance that they leave out are reckoned. */
  readonly rows?: number;
}

export interface CustomSource {
  type: 'custom';
  predictive: CustomPredictive;
  points: Float64Array;
}

export function isCustomPredictive(value: unknown): value is CustomPredictive {
  return isRecord(value) && typeof value.sample === 'function' && typeof value.update === 'function';
}

export function customResampler({ predictive, points }: CustomSource, steps: number): Resampler {
  return (rng) => {
    let state = predictive.start?.();
    for (let i = 0; i < steps; i++) state = predictive.update(state, predictive.sample(state, rng)) ?? state;
    const at = (name: 'pdf' | 'cdf', rule: NumberRule): Float64Array | undefined =>
      predictive[name] && points.length > 0
        ? points.map((x) => checkNumber(`${name}(state, ${x})`, predictive[name]!(state, x), rule))
        : undefined;
    return { pdf: at('pdf', { min: 0 }), cdf: at('cdf', { min: 0, max: 1 + 1e-9 }), state };
  };
}
