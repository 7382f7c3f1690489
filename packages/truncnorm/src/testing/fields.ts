import { createRng, normalCdf } from '@finetti/dists';
import { rbf } from '@finetti/linalg';
import { kernelCovariance } from '../index.js';

/** The orthant whose probability is the evidence of the reference case gp-grid, on a grid of any side. */
export function gridEvidence(side: number) {
  const locations = Array.from({ length: side * side }, (_, i) => [
    (Math.floor(i / side) + 1) / side,
    ((i % side) + 1) / side,
  ]);
  const y = locations.map(
    ([a, b], i) =>
      normalCdf(1.5 * Math.sin(7 * a) * Math.cos(5 * b)) > (((i + 1) * (Math.sqrt(5) - 1)) / 2) % 1,
  );
  return {
    cov: kernelCovariance({ kernel: rbf({ lengthScales: Math.sqrt(1 / 60) }), locations, nugget: 1 }),
    lower: y.map((label) => (label ? 0 : -Infinity)),
    upper: y.map((label) => (label ? Infinity : 0)),
  };
}

export function scatter(count: number, columns = 2) {
  const rng = createRng(1);
  return Array.from({ length: count }, () => Array.from({ length: columns }, () => rng.uniform()));
}

/** Lower, upper, two-sided and absent limits in turn. */
export function mixedLimits(d: number) {
  return {
    mean: Array.from({ length: d }, (_, i) => 0.3 * Math.sin(i)),
    lower: Array.from({ length: d }, (_, i) => [-1.5, -Infinity, -2.5, -Infinity][i % 4]),
    upper: Array.from({ length: d }, (_, i) => [Infinity, 1.2, 2, Infinity][i % 4]),
  };
}
