// Warm-up: dual averaging of the step size (Hoffman and Gelman 2014), and a metric from growing windows.
import { clamp } from '@finetti/core/internal';
import { type Moments, covarianceFactor } from '../moments.js';

export interface DualAverage {
  count: number;
  center: number;
  shortfall: number;
  /** The log of the step size to end with. */
  logAverage: number;
}

export function startAverage(stepSize: number): DualAverage {
  return { count: 0, center: Math.log(10 * stepSize), shortfall: 0, logAverage: Math.log(stepSize) };
}

/** The next step size, after one whose chance of acceptance fell `shortfall` below the goal. */
export function updateAverage(average: DualAverage, shortfall: number): number {
  const t = ++average.count;
  average.shortfall += (shortfall - average.shortfall) / (t + 10);
  const logSize = clamp(average.center - (Math.sqrt(t) * average.shortfall) / 0.05, -300, 300);
  average.logAverage += (logSize - average.logAverage) / t ** 0.75;
  return Math.exp(logSize);
}

/** The steps after which the metric changes. Of 1000: 10, 20, 35, 75, 100, 150, 250, 450 and 900. */
export function windowEnds(warmup: number): number[] {
  const last = warmup - Math.max(Math.ceil(warmup / 10), 15);
  const ends = [10, 20, 35, 75];
  for (let size = 25; ends.at(-1)! < last; size *= 2) ends.push(ends.at(-1)! + size);
  return last < 10 ? [] : [...ends.filter((end) => 2 * end <= last + 1), last];
}

/**
 * Scales from the spread of positions over that of gradients. For independent normals that is exact after two
 * draws anywhere, so a badly scaled target is put right before the chain has crossed it.
 */
export function diagonalFactor(
  positions: Moments,
  gradients: Moments,
  old: Float64Array,
  last: boolean,
): Float64Array {
  const d = positions.mean.length;
  return positions.squares.map((squares, i) => {
    const sd = Math.sqrt(squares / (positions.count - 1));
    const balanced = Math.sqrt(Math.sqrt(squares) / Math.sqrt(gradients.squares[i]));
    // At equilibrium it is at most the sd, unless there are walls, which gradients do not see.
    const scale = balanced < Infinity ? (last ? Math.min(balanced, 4 * sd) : balanced) : sd;
    return scale > 0 && scale < Infinity ? scale : old[old.length === d ? i : i * (d + 1)];
  });
}

/** The factor of the window's covariance, once its `effective` draws can estimate one. */
export function denseFactor(positions: Moments, effective: number, last: boolean): Float64Array | undefined {
  const d = positions.mean.length;
  if (effective >= 3 * d + 20) return covarianceFactor(positions, 0.005 / (effective + 5));
  return last ? covarianceFactor(positions, d / (effective + d)) : undefined;
}
