// Exact copula updates. In the coordinates of its own margins each of these copulas has an affine conditional cdf, so
// any number of steps compose into one location and one scale, and no quantile function is needed.
import { InputError, NumericalError } from '@finetti/core';
import { checkNumber, clamp } from '@finetti/core/internal';
import { type Distribution, type Rng, categorical, lomax, normal, studentT } from '@finetti/dists';
import { sampleCategorical, sampleChiSquare, standardCdf } from '@finetti/dists/internal';
import { findRoot } from '@finetti/linalg/internal';
import { makeMargins } from '../recursion/margins.js';
import type { ConjugateCopula, CustomCopula } from './copula.js';

export type Law = Pick<Distribution, 'logPdf' | 'cdf' | 'sf' | 'quantile' | 'mean' | 'variance'>;

/** A predictive that changes in place. A datum enters as its *turn*: where it lies under the present predictive. */
export interface Sequence {
  /** The present predictive, until the next step. */
  law(): Law;
  turnOf(y: number): number;
  /** The turn of a draw from the present predictive. */
  drawTurn(rng: Rng): number;
  step(turn: number): void;
}

/** Gaussian copulas with ρᵢ = 1/(κ + i), or with a finite `df`, Student ones whose df grows by 1 at each step. */
function elliptical(location: number, scale: number, kappa: number, df: number): Sequence {
  return {
    law: () => (df === Infinity ? normal({ mean: location, sd: scale }) : studentT({ df, location, scale })),
    turnOf: (y) => (y - location) / scale,
    drawTurn: (rng) => rng.normal() * (df === Infinity ? 1 : Math.sqrt(df / sampleChiSquare(df, rng))),
    step(w) {
      const rho = 1 / (kappa + 1);
      location += scale * rho * w;
      // 1 − ρ is κρ, which keeps the digits of a vague prior.
      scale *= Math.sqrt(kappa++ * rho * (1 + rho));
      if (df < Infinity) scale *= Math.hypot(Math.sqrt(df), w) / Math.sqrt(++df);
      if (!Number.isFinite(scale + location))
        throw new NumericalError(
          'the predictive has left the range of doubles; rescale the data or the prior',
        );
    },
  };
}

/** Clayton copulas of the survival functions, whose shape grows by 1 at each step. */
function clayton(shape: number, scale: number): Sequence {
  return {
    law: () => lomax({ shape, scale }),
    turnOf: (y) => y / scale,
    drawTurn: (rng) => Math.expm1(rng.exponential() / shape),
    step(w) {
      scale *= 1 + w;
      shape++;
    },
  };
}

/** Mixtures of independence and, with weight 1/(i + β), the upper Fréchet bound. */
function frechet(concentration: ArrayLike<number>): Sequence {
  const masses = Float64Array.from(concentration);
  let total = masses.reduce((sum, mass) => sum + mass);
  return {
    law: () => categorical({ probabilities: masses.map((mass) => mass / total) }),
    turnOf: (y) => y,
    drawTurn: (rng) => sampleCategorical(masses, rng),
    step(level) {
      masses[level]++;
      total++;
    },
  };
}

// Beyond this initial score a cdf rounds to 1, and the same is searched below.
const REACH = 8.3;

/** A user's copulas: pᵢ = pᵢ₋₁·cᵢ(u, v), and then u ← P(U ≤ u | v). */
function custom(copula: CustomCopula): Sequence {
  const [margin] = makeMargins([{ type: 'custom' }], copula.initial);
  const turns: number[] = [];
  const inside = (u: number): number => clamp(u, Number.MIN_VALUE, 1 - Number.EPSILON / 2);
  const move = (u: number, v: number, i: number): number =>
    u > 0 && u < 1
      ? Math.min(checkNumber('copula.cdf(…)', copula.cdf(u, v, i + 1), { min: 0, max: 1 + 1e-9 }), 1)
      : u;
  const ofScore = (z: number): number => turns.reduce(move, standardCdf(z));
  const cdf = (y: number): number => ofScore(margin.toScore(y));
  function logPdf(y: number): number {
    let log = margin.logPdf(y);
    for (
      let i = 0, u = standardCdf(margin.toScore(y));
      i < turns.length && log > -Infinity;
      u = move(u, turns[i], i++)
    )
      log += Math.log(
        checkNumber('copula.density(…)', copula.density(inside(u), turns[i], i + 1), { min: 0 }),
      );
    return log;
  }
  function quantile(p: number): number {
    if (p === 0 || p === 1) return margin.fromScore(p ? Infinity : -Infinity);
    if (ofScore(-4 * REACH) > p) throw new InputError(`the ${p} quantile is too far out for your own copula`);
    return margin.fromScore(findRoot((z) => ofScore(z) - p, { lower: -4 * REACH, upper: REACH + 1 }).x);
  }
  return {
    law: () => ({ logPdf, cdf, sf: (y) => 1 - cdf(y), quantile, mean: undefined, variance: undefined }),
    turnOf: (y) => inside(cdf(y)),
    drawTurn: (rng) => rng.uniform(),
    step: (v) => void turns.push(v),
  };
}

/** The predictive after data with these turns. */
export function makeSequence(
  copula: Exclude<ConjugateCopula, { type: 'gaussianProcess' }> | CustomCopula,
  turns: Float64Array,
): Sequence {
  let sequence: Sequence;
  if (!('type' in copula)) sequence = custom(copula);
  else if (copula.type === 'exponential') sequence = clayton(copula.shape, copula.rate);
  else if (copula.type === 'multinomial') sequence = frechet(copula.concentration);
  else {
    const [sd, df] =
      copula.type === 'normal'
        ? [copula.sd, Infinity]
        : [Math.sqrt(copula.rate / copula.shape), 2 * copula.shape];
    sequence = elliptical(copula.mean, sd * Math.sqrt(1 + 1 / copula.kappa), copula.kappa, df);
  }
  for (const turn of turns) sequence.step(turn);
  return sequence;
}
