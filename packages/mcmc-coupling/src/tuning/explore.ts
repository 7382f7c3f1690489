// The first stage of a pilot: adaptive chains find the bulk of the target, and its shape.
import type { Matrix } from '@finetti/core';
import { clamp } from '@finetti/core/internal';
import type { Stream, Transition } from '@finetti/dists/internal';
import type { Model } from '../kernels/model.js';
import { toCovariance } from '../metric.js';
import { type Moments, addPoint, covarianceFactor, createMoments } from '../moments.js';
import { gradientTransition } from '../sampling/gradient-chain.js';
import { walkTransition } from '../sampling/walk-chain.js';

export interface Exploration {
  /** About as if drawn from the target. */
  readonly points: readonly Float64Array[];
  readonly cov: Float64Array | Matrix;
}

export const PILOT_CHAINS = 4;
const MOST_DENSE = 100;
const MOST_RESTARTS = 8;
// Weaker correlations do not repay dense products.
const WEAK = 0.2;

type Chain = { readonly x: Float64Array; logDensity: number };

function isCorrelated({ squares, products }: Moments): boolean {
  const d = squares.length;
  return products.some(
    (sum, k) => Math.abs(sum) > WEAK * Math.sqrt(squares[Math.floor(k / d)]) * Math.sqrt(squares[k % d]),
  );
}

export function explore(model: Model, rng: Stream): Exploration {
  const target = model.target('a pilot run');
  const d = model.dimension;
  const dense = d <= MOST_DENSE;
  let x: Float64Array;
  const chain: Transition<Chain> = target.hasGradient
    ? gradientTransition(target, () => x, {
        method: 'nuts',
        metric: dense ? 'dense' : 'diagonal',
        targetAcceptance: 0.8,
        maxDepth: 8,
      })
    : walkTransition(target, () => x);
  const steps = target.hasGradient ? 200 + (dense ? 6 * d : 0) : clamp(20 * d * d, 1000, 40_000);
  const moments = createMoments(d, dense);
  const points = Array.from({ length: PILOT_CHAINS }, () => {
    x = model.drawStart(rng);
    // What is learnt on the way in from a tail says little about the bulk, so adaptation then begins again.
    for (let restarts = 0; ; restarts++) {
      const state = chain.init(rng, 0);
      const before = state.logDensity;
      for (let left = steps; left > 0; left--) chain.step(state, rng, left);
      x = state.x;
      if (state.logDensity - before > 10 + 4 * Math.sqrt(d) && restarts < MOST_RESTARTS) continue;
      for (let k = 0; k < steps; k++) {
        chain.step(state, rng, 0);
        addPoint(moments, x);
      }
      return x;
    }
  });
  const factor = isCorrelated(moments) ? covarianceFactor(moments, 1e-9) : undefined;
  const usable = (variance: number): number => (variance > 0 && variance < Infinity ? variance : 1);
  const cov = factor ? toCovariance(factor, d) : moments.squares.map((sum) => usable(sum / moments.count));
  return { points, cov };
}
