import { ROOT_TWO_PI, applyNormal } from '@finetti/dists/internal';
import { dot } from '@finetti/linalg/internal';
import { average } from '@finetti/truncnorm/internal';
import type { Mixture } from './projection.js';

/** A marginal posterior at one point. Each `…Error` is a Monte Carlo standard error. */
export interface MarginalPoint {
  x: number;
  pdf: number;
  cdf: number;
  pdfError: number;
  cdfError: number;
}

const GRID = 101;
// The grid leaves out about this much mass at each end, which for a normal lies this many sds out.
const TAIL = 1e-4;
const REACH = 3.72;

/** Even steps over nearly all of a mixture, however skewed. */
function gridOf({ weights, means, variance }: Mixture): Float64Array {
  const order = Int32Array.from(means, (_, i) => i).sort((a, b) => means[a] - means[b]);
  const center = dot(weights, means);
  const [from, to] = [-1, 1].map((side) => {
    let mass = 0;
    const last = (side < 0 ? order : order.reverse()).find((i) => (mass += weights[i]) >= TAIL)!;
    return center + side * Math.hypot(means[last] - center, REACH * Math.sqrt(variance));
  });
  return Float64Array.from({ length: GRID }, (_, k) => from + ((to - from) * k) / (GRID - 1));
}

/** The density and cdf of a mixture, which has some variance. */
export function marginalPoints(mixture: Mixture, at: Float64Array = gridOf(mixture)): MarginalPoint[] {
  const { weights, means, variance } = mixture;
  const center = dot(weights, means);
  const spread = weights.reduce((sum, weight, i) => sum + weight * (means[i] - center) ** 2, 0);
  // Components too narrow to overlap are widened. At this width the bias is of the order of the squared error.
  const width = Math.max(Math.sqrt(variance), Math.sqrt(spread) * Math.cbrt(dot(weights, weights)));
  const [scores, heights] = [means.slice(), means.slice()];
  return Array.from(at, (x) => {
    for (let i = 0; i < means.length; i++) {
      const t = (scores[i] = (x - means[i]) / width);
      heights[i] = Math.exp(-0.5 * t * t) / (ROOT_TWO_PI * width);
    }
    const [pdf, cdf] = [average(weights, heights), average(weights, applyNormal('cdf', scores))];
    return { x, pdf: pdf.value, cdf: Math.min(cdf.value, 1), pdfError: pdf.error, cdfError: cdf.error };
  });
}
