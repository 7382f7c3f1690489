import { type MatrixData, copyOf } from '@finetti/core/internal';
import { dot, minimize } from '@finetti/linalg/internal';
import { type GaussianSites, propagate } from '@finetti/truncnorm/internal';
import type { LatentMoments } from './conditioner.js';

/** How the parameters of a prior were chosen: by the evidence, as expectation propagation approximates it. */
export interface Tuning {
  /** How many rows of the data it used. */
  readonly rows: number;
  readonly evaluations: number;
  readonly converged: boolean;
}

/** The law of some latent values at given parameters, on which their mean does not depend. */
export type Family = (parameters: Float64Array) => LatentMoments;

const STEP = 1e-5;
const MAX_ITERATIONS = 60;
// In nats for a unit change of a parameter, which is a logarithm or like one.
const FLAT = 0.02;

function signalOf(cov: MatrixData): MatrixData {
  const signal = copyOf(cov);
  for (let i = 0; i < signal.rows; i++) signal.data[i * (signal.rows + 1)] -= 1;
  return signal;
}

export function approximateEvidence({ mean, cov }: LatentMoments): number {
  return propagate(mean, signalOf(cov)).logProbability;
}

/** Maximises the sum of the families' log evidences, within bounds. Unlike a Monte Carlo estimate, it is smooth. */
export function maximizeEvidence(
  families: readonly Family[],
  bounds: { start: Float64Array; lower: Float64Array; upper: Float64Array },
  report: (fraction: number) => void,
): { parameters: Float64Array } & Omit<Tuning, 'rows'> {
  const sites: (GaussianSites | undefined)[] = [];
  let last = { at: '', value: 0, gradient: bounds.start };
  let evaluations = 0;
  const evaluate = (x: Float64Array): typeof last => {
    if (last.at === x.join()) return last;
    report(evaluations / (++evaluations + 10));
    last = { at: x.join(), value: 0, gradient: new Float64Array(x.length) };
    families.forEach((family, k) => {
      const { mean, cov } = family(x);
      const found = propagate(mean, signalOf(cov), sites[k]);
      const { data: slopes } = found.gradient();
      sites[k] = found.sites;
      last.value -= found.logProbability;
      const here = dot(slopes, cov.data);
      x.forEach((_, j) => {
        const moved = family(x.map((value, i) => (i === j ? value + STEP : value))).cov.data;
        last.gradient[j] -= (dot(slopes, moved) - here) / STEP;
      });
    });
    // Stopping here spares the search the noise that the sites' own tolerance leaves.
    const free = last.gradient.map((g, j) =>
      x[j] <= bounds.lower[j] ? Math.min(g, 0) : x[j] >= bounds.upper[j] ? Math.max(g, 0) : g,
    );
    if (free.every((g) => Math.abs(g) < FLAT)) last.gradient.fill(0);
    return last;
  };
  const { x, gradient, converged } = minimize((point) => evaluate(point).value, {
    ...bounds,
    gradient: (point) => evaluate(point).gradient,
    maxIterations: MAX_ITERATIONS,
  });
  return {
    parameters: x,
    evaluations,
    converged: converged || gradient.every((g) => Math.abs(g) < 10 * FLAT),
  };
}
