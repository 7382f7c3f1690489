// Both methods maximise one strictly concave bound over independent zᵢ ~ N(σᵢtᵢ, σᵢ²) cut at 0,
//   −½log|S| − ½(z̄ − m)ᵀQ(z̄ − m) + Σ[log σᵢ + log Φ(tᵢ) + λ(tᵢ)²/2].
// Partial factorisation has σᵢ² = 1/Qᵢᵢ (Fasano 2021, Theorem 2.3), and mean field has σᵢ = 1.
import { copyOf } from '@finetti/core/internal';
import { addScaled, scaleRows } from '@finetti/linalg/internal';
import type { DenseLaw, LatentLaw, LowRankLaw, RowTerms, Stopping } from '@finetti/sun/internal';
import { climbSaddle, denseTriangle } from '@finetti/truncnorm/internal';
import { siteAt, siteTerm } from './site.js';

interface Search {
  /** The tᵢ. */
  readonly shifts: Float64Array;
  readonly iterations: number;
  readonly converged: boolean;
}

export interface Singletons extends Search {
  readonly mean: Float64Array;
  readonly elbo: number;
}

/** The t at which q·t + (1 − q)(t + λ(t)) = goal. That is convex and rising, so Newton's method is safe. */
function solveShift(goal: number, q: number, start: number): number {
  let t = start;
  for (let steps = 0; steps < 200; steps++) {
    const { mean, variance } = siteAt(t);
    const step = (q * t + (1 - q) * mean - goal) / (q + (1 - q) * variance);
    t -= step;
    if (!(Math.abs(step) > 1e-8 * (1 + Math.abs(t)))) break;
  }
  return t;
}

/**
 * −(z̄ − m)ᵀQ(z̄ − m) is the maximum over the parameters of −|z̄ − η|² plus twice the log prior. For a given η the
 * sites separate, so what is left is the mode of a regression with another loss, in p dimensions and not n.
 */
function climbLowRank(law: LowRankLaw, scales: Float64Array, stopping: Stopping): Search & { value: number } {
  const shifts = new Float64Array(law.size);
  const termsAt = (eta: Float64Array): RowTerms => {
    const [slopes, curvatures] = [new Float64Array(eta.length), new Float64Array(eta.length)];
    let value = 0;
    for (let i = 0; i < eta.length; i++) {
      const [q, goal] = [1 / (scales[i] * scales[i]), eta[i] / scales[i]];
      const t = (shifts[i] = q === 1 ? goal : solveShift(goal, q, goal));
      const site = siteAt(t);
      value += siteTerm(t, site) - (q * site.lift * site.lift) / 2;
      slopes[i] = site.lift / scales[i];
      curvatures[i] = (q * site.lift * site.mean) / (q + (1 - q) * site.variance);
    }
    return { value, slopes, curvatures };
  };
  const { eta, value, iterations, converged } = law.maximize(termsAt, stopping);
  termsAt(eta);
  return { shifts, value, iterations, converged };
}

/** Coordinate ascent (Fasano 2021, Algorithm 2), for as long as it is ahead of Newton's method. */
function sweep(law: DenseLaw, scales: Float64Array, { tolerance, maxIterations }: Stopping): Search {
  const n = law.size;
  const shifts = new Float64Array(n);
  const mean = scales.map((scale) => scale * siteAt(0).mean);
  const { slopes } = law.pull(mean);
  // A few Newton steps cost about as much as this many sweeps.
  const worthwhile = 30 + n / 4;
  for (let iterations = 1, before = Infinity; ; iterations++) {
    let change = 0;
    for (let i = 0; i < n; i++) {
      const t = mean[i] / scales[i] - scales[i] * slopes[i];
      const move = scales[i] * siteAt(t).mean - mean[i];
      change = Math.max(change, Math.abs(t - shifts[i]) / (1 + Math.abs(t)));
      shifts[i] = t;
      mean[i] += move;
      addScaled(slopes, move, law.precision.data, n, 0, i * n);
    }
    const rate = change / before;
    // What is left to go is a geometric series.
    const converged = change === 0 || (iterations > 1 && change <= tolerance * (1 - rate));
    const slow = iterations > 3 && !(change * rate ** worthwhile < tolerance);
    if (converged || slow || iterations >= Math.min(maxIterations, worthwhile))
      return { shifts, iterations, converged };
    before = change;
  }
}

function climbDense(law: DenseLaw, scales: Float64Array, stopping: Stopping, from?: Search): Search {
  const zeros = new Float64Array(law.size);
  const c = denseTriangle(
    scaleRows(
      copyOf(law.factor),
      scales.map((scale) => 1 / scale),
    ),
    law.whiteMean,
  );
  const done = from?.iterations ?? 0;
  let iterations = done - 1;
  const { sites, decrement, value } = climbSaddle(
    { mean: zeros, lower: zeros, upper: zeros.map(() => Infinity) },
    { ...c, newton: (...system) => (iterations++, c.newton(...system)) },
    scales,
    {
      tolerance: stopping.tolerance ** 2,
      start: from?.shifts ?? zeros,
      maxSteps: stopping.maxIterations - done + 1,
    },
  );
  // The decrement is the squared length of the next step. Short of the limit, only rounding stops the solver.
  const floor = iterations < stopping.maxIterations ? 1e-12 + 1e-14 * Math.abs(value) : 0;
  return {
    shifts: Float64Array.from(sites, ({ shift }) => shift),
    iterations,
    converged: decrement <= Math.max(stopping.tolerance ** 2, floor),
  };
}

/** @param sweepFirst - For σᵢ² = 1/Qᵢᵢ, where a sweep is exact coordinate ascent. */
export function fitSingletons(
  law: LatentLaw,
  scales: Float64Array,
  stopping: Stopping,
  sweepFirst: boolean,
): Singletons {
  const constant = scales.reduce((sum, scale) => sum + Math.log(scale), -law.logDeterminant / 2);
  const meanOf = ({ shifts }: Search): Float64Array => shifts.map((t, i) => scales[i] * siteAt(t).mean);
  if (law.type === 'lowRank') {
    const { value, ...search } = climbLowRank(law, scales, stopping);
    return { ...search, mean: meanOf(search), elbo: constant + value };
  }
  const swept = sweepFirst ? sweep(law, scales, stopping) : undefined;
  const search =
    swept && (swept.converged || swept.iterations === stopping.maxIterations)
      ? swept
      : climbDense(law, scales, stopping, swept);
  const mean = meanOf(search);
  const elbo = search.shifts.reduce(
    (sum, t) => sum + siteTerm(t, siteAt(t)),
    constant - law.pull(mean).square / 2,
  );
  return { ...search, mean, elbo };
}
