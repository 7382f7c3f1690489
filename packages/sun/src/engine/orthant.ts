import { NumericalError } from '@finetti/core';
import { type MatrixData, copyOf, diagonal } from '@finetti/core/internal';
import {
  type Stream,
  drawTruncated,
  logMeanExp,
  standardCdf,
  standardLogCdf,
  standardPdf,
} from '@finetti/dists/internal';
import { dot, tryFactor } from '@finetti/linalg/internal';
import { bivariateCdf, trivariateCdf } from '@finetti/truncnorm/internal';

/** P(z > 0) for a few latent values of one covariance, at very many means. */
export interface Orthant {
  /** Of one probability, in multiplications of a matrix product. */
  readonly cost: number;
  /** The log of the probability, or of an unbiased estimate of it. */
  logProbability(mean: Float64Array, rng: Stream): number;
}

// Below this, the absolute error of the formulas shows.
const TINY = 1e-10;
const LEAST_LOG = -600;
const [CDF_COST, DRAW_COST] = [300, 800];

// So few proposals are wanted at each of many means, whose average is as good as a slow formula.
const FEW_POINTS = 8;

/**
 * Differences of independent utilities share one of them. Given that they are independent, which leaves one smooth
 * integral for the trapezoid rule. Undefined for any other covariance.
 */
function oneFactor({ rows: d, data }: MatrixData): Orthant | undefined {
  const first = Math.sqrt((data[1] * data[2]) / data[d + 2]);
  const loadings = Float64Array.from({ length: d }, (_, k) => (k === 0 ? first : data[k] / first));
  const sds = loadings.map((a, k) => Math.sqrt(data[k * (d + 1)] - a * a));
  const slopes = loadings.map((a, k) => a / sds[k]);
  const fits = (x: number, k: number): boolean =>
    k % (d + 1) === 0 || Math.abs(x / loadings[k % d] / loadings[Math.floor(k / d)] - 1) < 1e-10;
  if (!(data.every(fits) && slopes.every((slope) => slope > 0 && slope < 5))) return undefined;
  // The rule's relative error is about exp(−2π²/(step²·curvature)), here 1e-7.
  const step = 1.1 / Math.sqrt(1 + dot(slopes, slopes));
  const weights = Float64Array.from({ length: Math.ceil(38 / step) }, (_, i) => step * standardPdf(i * step));
  return {
    cost: (d * CDF_COST * 10) / step,
    logProbability(mean) {
      let sum = 0;
      for (let side = 1; side >= -1; side -= 2) {
        for (let i = side > 0 ? 0 : 1; i < weights.length; i++) {
          let term = weights[i];
          for (let k = 0; k < d; k++) term *= standardCdf(mean[k] / sds[k] + slopes[k] * side * i * step);
          sum += term;
          if (term < 1e-8 * sum) break;
        }
      }
      return Math.log(sum);
    },
  };
}

/** @param points - How many sequential proposals (Genz 1992) to average where there is no formula. */
export function createOrthant(cov: MatrixData, points: number): Orthant {
  const d = cov.rows;
  const [factor, sds] = [copyOf(cov), diagonal(cov).map(Math.sqrt)];
  if (tryFactor(factor) >= 0)
    throw new NumericalError('the utilities of a row are too nearly dependent; scale X down');
  const r = (i: number, j: number): number => cov.data[i * d + j] / sds[i] / sds[j];
  const [white, logWeights] = [new Float64Array(d), new Float64Array(points)];
  const estimate = (mean: Float64Array, rng: Stream): number => {
    logWeights.fill(0);
    for (let point = 0; point < points; point++) {
      for (let k = 0; k < d; k++) {
        const t = (mean[k] + dot(factor.data, white, k, k * d)) / factor.data[k * (d + 1)];
        logWeights[point] += standardLogCdf(t);
        if (k < d - 1) white[k] = drawTruncated(-t, Infinity, 0, 1, rng);
      }
    }
    return logMeanExp(logWeights);
  };
  if (cov.data.every((x, k) => x === 0 || k % (d + 1) === 0)) {
    return {
      cost: d * CDF_COST,
      logProbability: (mean) => sds.reduce((sum, sd, k) => sum + standardLogCdf(mean[k] / sd), 0),
    };
  }
  const single = d > 2 && oneFactor(cov);
  if (single) {
    const logProbability = (mean: Float64Array, rng: Stream): number => {
      const value = single.logProbability(mean, rng);
      return value > LEAST_LOG ? value : estimate(mean, rng);
    };
    return { ...single, logProbability };
  }
  if (d > 3 || (d === 3 && points < FEW_POINTS))
    return { cost: points * d * DRAW_COST, logProbability: estimate };
  const rhos = d === 2 ? [r(0, 1)] : [r(1, 2), r(0, 2), r(0, 1)];
  return {
    cost: d === 2 ? 8 * CDF_COST : 300 * CDF_COST,
    logProbability(mean, rng) {
      const [a, b] = [mean[0] / sds[0], mean[1] / sds[1]];
      const p = d === 2 ? bivariateCdf(a, b, rhos[0]) : trivariateCdf([a, b, mean[2] / sds[2]], rhos);
      return p > TINY ? Math.log(p) : estimate(mean, rng);
    },
  };
}
