import { applyNormal, standardPdf, standardQuantile } from '@finetti/dists/internal';
import { findRoot } from '@finetti/linalg/internal';
import { type Average, average } from '@finetti/truncnorm/internal';
import type { Mixture } from './projection.js';

/** The posterior of one parameter. Each `…Error` is a Monte Carlo standard error. */
export interface ParameterSummary {
  parameter: string;
  mean: number;
  sd: number;
  /** The ends of the equal-tailed credible interval. */
  lower: number;
  upper: number;
  meanError: number;
  sdError: number;
  lowerError: number;
  upperError: number;
}

// In posterior sds: the least width of a component, and the stretch over which a density is measured.
const SMOOTHING = 1e-4;
const FIRST_STEP = 0.05;

/**
 * The p-quantile, for p < ½, of the mixture of N(sign·zᵢ, width²), which has mean 0 and variance 1.
 * Φ⁻¹ of its cdf is nearly linear, so a few evaluations do.
 */
function lowerQuantile(
  weights: Float64Array,
  z: Float64Array,
  sign: number,
  width: number,
  p: number,
): Average {
  const goal = standardQuantile(p);
  const work = new Float64Array(z.length);
  const seen = new Map<number, Average>();
  const miss = (x: number): number => {
    if (!seen.has(x)) {
      for (let i = 0; i < z.length; i++) {
        // Φ(−9.9) is below any level's tail, and stays on the SIMD path.
        const t = (x - sign * z[i]) / width;
        work[i] = t < -9.9 ? -9.9 : t;
      }
      seen.set(x, average(weights, applyNormal('cdf', work)));
    }
    return standardQuantile(Math.min(seen.get(x)!.value, 1 - 1e-16)) - goal;
  };
  const side = miss(goal) > 0 ? -1 : 1;
  let [near, far] = [goal, goal + side * FIRST_STEP];
  for (let step = 2 * FIRST_STEP; side * miss(far) < 0 && step < 1e12; step *= 2)
    [near, far] = [far, far + side * step];
  const [lower, upper] = side > 0 ? [near, far] : [far, near];
  const { x } = findRoot((t) => (Math.abs(miss(t)) < 2e-4 ? 0 : miss(t)), { lower, upper, tolerance: 1e-5 });
  const [from, to] = upper - lower < 1.5 * FIRST_STEP ? [lower, upper] : [x, x + FIRST_STEP];
  const slope = Math.max((miss(to) - miss(from)) / (to - from), 0.01);
  return { value: x, error: seen.get(x)!.error / standardPdf(goal) / slope };
}

/** Summarises a mixture, and overwrites its means. */
export function summarizeMixture(
  parameter: string,
  { weights, means, variance }: Mixture,
  level: number,
): ParameterSummary {
  const mean = average(weights, means);
  const squares = new Float64Array(means.length);
  for (let i = 0; i < means.length; i++) squares[i] = (means[i] -= mean.value) * means[i];
  const spread = average(weights, squares);
  const sd = Math.sqrt(spread.value + variance);
  const unit = sd || 1;
  for (let i = 0; i < means.length; i++) means[i] /= unit;
  const width = Math.max(Math.sqrt(variance) / unit, SMOOTHING);
  const [low, high] = [1, -1].map((sign) => lowerQuantile(weights, means, sign, width, (1 - level) / 2));
  return {
    parameter,
    mean: mean.value,
    sd,
    lower: mean.value + sd * low.value,
    upper: mean.value - sd * high.value,
    meanError: mean.error,
    sdError: spread.error / (2 * unit),
    lowerError: sd * low.error,
    upperError: sd * high.error,
  };
}
