// Pilots choose how to integrate and how to draw. They count operations, so one seed makes one choice.
import { NumericalError } from '@finetti/core';
import { formatNumber } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { CHEAP, chooseMethod, defectWarnings, proposalCost } from '@finetti/truncnorm/internal';
import type { Latent, LatentMethod } from '../engine/latent.js';
import { PASSABLE, type TunedProposal, tuneProposal } from './adapt.js';
import { suitsLeapfrog } from './leapfrog.js';
import { type LinearModel, tryLatent } from './model.js';
import { weighingCost } from './student.js';

export const METHODS = ['auto', 'exact', 'hmc', 'coefficientHmc', 'metropolis', 'gibbs'] as const;
export type Method = (typeof METHODS)[number];

/** Where to work: on the latent values, or on the coefficients. */
export type Space = Latent | TunedProposal;

export interface Route {
  readonly integrate: Space;
  readonly draw:
    | (TunedProposal & { method: 'metropolis' | 'coefficientHmc' })
    | (Latent & { method: LatentMethod })
    | { method: 'gibbs' };
  /** Whether the weights of `integrate` are so heavy-tailed that their effective size flatters them. */
  readonly rough?: boolean;
  /** Of the limits of double precision on this route. */
  readonly warnings: readonly string[];
}

// Tilting takes n³/6 steps of plain arithmetic to set up: a fraction of a second, and half a minute.
const FEW_ROWS = 1000;
const MANY_ROWS = 5000;
// The efficiency at which the proposal for the coefficients is good enough not to look further.
const ADEQUATE = 0.2;

// Rounding, in posterior sds, that is lost in the Monte Carlo error; and that leaves nothing worth reporting.
const SLIGHT_BLUR = 0.003;
const HOPELESS_BLUR = 0.5;

function precisionWarnings({ tilting }: Latent, blur: number): string[] {
  if (blur <= SLIGHT_BLUR) return defectWarnings(tilting);
  return [
    ...defectWarnings(tilting),
    `Rounding may move some coefficients by up to ${formatNumber(blur, 1)} of their sd; bring the columns of X to similar scales.`,
  ];
}

/**
 * @param blurOf - How far rounding moves the coefficients when they are recovered from the latent values.
 * @param draws - How many will be wanted.
 */
export function chooseRoute(
  model: LinearModel,
  blurOf: (latent: Latent) => number,
  wanted: Method,
  draws: number,
  rng: Stream,
): Route {
  const { rows: n, columns: p } = model.rows;
  let tuned: TunedProposal | undefined;
  const coefficients = (): TunedProposal => (tuned ??= tuneProposal(model, rng.split('tune')));
  const tall = p <= n;
  let smooth: boolean | undefined;
  const leapfrogSuits = (): boolean =>
    wanted === 'auto' && tall && (smooth ??= suitsLeapfrog(coefficients().proposal, rng.split('leapfrog')));
  // These methods need nothing of the tilted proposal, which then serves the evidence at most.
  const forced = wanted === 'metropolis' || wanted === 'coefficientHmc' || wanted === 'gibbs';
  const onCoefficients = (): Route['draw'] => {
    if (wanted === 'gibbs') return { method: wanted };
    const leapfrog =
      wanted === 'coefficientHmc' ||
      wanted === 'hmc' ||
      (coefficients().efficiency < ADEQUATE && leapfrogSuits());
    return { ...coefficients(), method: leapfrog ? 'coefficientHmc' : 'metropolis' };
  };
  const allCoefficients = (): Route => ({
    integrate: coefficients(),
    draw: onCoefficients(),
    rough: coefficients().efficiency < ADEQUATE,
    warnings: [],
  });
  if (wanted !== 'exact' && tall && n > MANY_ROWS) return allCoefficients();
  if (wanted === 'metropolis' && (n > MANY_ROWS || (tall && coefficients().efficiency >= ADEQUATE)))
    return allCoefficients();
  if ((forced || wanted === 'auto') && tall && n > FEW_ROWS) {
    const { efficiency } = coefficients();
    if (efficiency >= ADEQUATE || (efficiency >= PASSABLE && (forced || leapfrogSuits())))
      return allCoefficients();
  }

  const latent = tryLatent(model, rng);
  const blur = latent ? blurOf(latent) : Infinity;
  const warnings = latent ? precisionWarnings(latent, blur) : [];
  // A little rounding is better than a proposal that misses the posterior.
  const avoid = (): boolean =>
    !(blur < HOPELESS_BLUR) || (warnings.length > 0 && coefficients().efficiency >= PASSABLE);
  if ((wanted === 'metropolis' || ((forced || wanted === 'auto') && tall)) && avoid())
    return allCoefficients();
  if (!latent || !(blur < HOPELESS_BLUR)) {
    throw new NumericalError(
      'the posterior spans more orders of magnitude than double precision holds; bring the columns of X to similar scales',
    );
  }
  const { tilting, forecast } = latent;
  const worth = forecast.efficiency / proposalCost(n);
  const cheaper = (efficiency: number): boolean => efficiency / weighingCost(model.rows) > worth;
  const integrate =
    tall && cheaper(1) && coefficients().efficiency >= PASSABLE && cheaper(coefficients().efficiency)
      ? coefficients()
      : latent;
  const rough = 'proposal' in integrate && integrate.efficiency < ADEQUATE;
  const dear = wanted === 'auto' && tall && draws * forecast.costPerDraw > CHEAP;
  if (forced || (dear && coefficients().efficiency >= 2 * ADEQUATE))
    return { integrate, rough, draw: onCoefficients(), warnings };
  if (dear && leapfrogSuits())
    return { integrate, rough, draw: { ...coefficients(), method: 'coefficientHmc' }, warnings };
  const method = chooseMethod(tilting, wanted, forecast, draws, rng.split('choose')) as LatentMethod;
  return { integrate, rough, draw: { ...latent, method }, warnings };
}
