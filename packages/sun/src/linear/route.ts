// Pilots choose how to integrate and how to draw. They count operations, so one seed makes one choice.
import { NumericalError } from '@finetti/core';
import type { Stream } from '@finetti/dists/internal';
import { CHEAP, type SamplingMethod, chooseMethod, proposalCost } from '@finetti/truncnorm/internal';
import { type Latent, tiltLatent } from '../engine/latent.js';
import { type TunedProposal, tuneProposal } from './adapt.js';
import { type LinearModel, latentMean, orderLatent } from './model.js';
import { weighingCost } from './student.js';

export const METHODS = ['auto', 'exact', 'hmc', 'metropolis'] as const;
export type Method = (typeof METHODS)[number];

/** Where to work: on the latent values, or on the coefficients. */
export type Space = Latent | TunedProposal;

export interface Route {
  readonly integrate: Space;
  readonly draw: TunedProposal | (Latent & { method: SamplingMethod });
}

// Tilting takes n³/6 steps of plain arithmetic to set up: a fraction of a second, and half a minute.
const FEW_ROWS = 1000;
const MANY_ROWS = 5000;
// The efficiency at which the proposal for the coefficients is good enough not to look further.
const ADEQUATE = 0.2;

/** @param draws - How many will be wanted. */
export function chooseRoute(model: LinearModel, wanted: Method, draws: number, rng: Stream): Route {
  const { rows: n, columns: p } = model.rows;
  let tuned: TunedProposal | undefined;
  const coefficients = (): TunedProposal => (tuned ??= tuneProposal(model, rng.split('tune')));
  const allCoefficients = (): Route => ({ integrate: coefficients(), draw: coefficients() });
  const tall = p <= n;
  if (wanted === 'metropolis') return allCoefficients();
  if (wanted === 'auto' && tall && n > FEW_ROWS && (n > MANY_ROWS || coefficients().efficiency >= ADEQUATE)) {
    return allCoefficients();
  }

  let latent: Latent;
  try {
    latent = tiltLatent(latentMean(model), orderLatent(model), rng);
  } catch (error) {
    if (error instanceof NumericalError && wanted === 'auto' && tall) return allCoefficients();
    throw error;
  }
  const { tilting, forecast } = latent;
  const worth = forecast.efficiency / proposalCost(n);
  const cheaper = (efficiency: number): boolean => efficiency / weighingCost(model.rows) > worth;
  const integrate =
    tall && cheaper(1) && coefficients().efficiency >= ADEQUATE && cheaper(coefficients().efficiency)
      ? coefficients()
      : latent;
  if (
    wanted === 'auto' &&
    tall &&
    draws * forecast.costPerDraw > CHEAP &&
    coefficients().efficiency >= 2 * ADEQUATE
  ) {
    return { integrate, draw: coefficients() };
  }
  return {
    integrate,
    draw: { ...latent, method: chooseMethod(tilting, wanted, forecast, draws, rng.split('choose')) },
  };
}
