import { meanAndSd } from '@finetti/core/internal';
import { normalCdf } from '@finetti/dists';
import { OrderStatistics, ROOT_TWO_PI } from '@finetti/dists/internal';
import { findRoot } from '@finetti/linalg';

/** The solve-the-equation bandwidth of Sheather and Jones (1991, section 5) for a normal kernel. */
export function sheatherJones(x: Float64Array): number {
  const n = x.length;
  /** The kernel estimate of ∫ f⁽ʳ⁾ f, where `hermite` gives the r-th Hermite polynomial from its squared argument. */
  function functional(width: number, r: number, hermite: (square: number) => number): number {
    let sum = n * hermite(0);
    for (let i = 1; i < n; i++) {
      for (let k = 0; k < i; k++) {
        const square = ((x[i] - x[k]) / width) ** 2;
        sum += 2 * hermite(square) * Math.exp(-square / 2);
      }
    }
    return sum / (ROOT_TWO_PI * n * (n - 1) * width ** (r + 1));
  }
  const fourth = (width: number): number => functional(width, 4, (s) => (s - 6) * s + 3);
  const sixth = (width: number): number => functional(width, 6, (s) => ((s - 15) * s + 45) * s - 15);
  const order = new OrderStatistics(x);
  const range = Math.min(order.quantile(0.75) - order.quantile(0.25), 1.349 * meanAndSd(x).sd);
  const ratio = -fourth(0.92 * range * n ** (-1 / 7)) / sixth(0.912 * range * n ** (-1 / 9));
  const optimal = (h: number): number =>
    (2 * Math.sqrt(Math.PI) * n * fourth(1.357 * ratio ** (1 / 7) * h ** (5 / 7))) ** -0.2;
  return findRoot((h) => h - optimal(h), { lower: range / 1000, upper: 10 * range, tolerance: 1e-3 }).x;
}

/** A quantile, between 0.001 and 0.999, of the normal kernel density estimate with that bandwidth. */
export function kernelQuantile(x: Float64Array, p: number): number {
  const h = sheatherJones(x);
  const cdf = (at: number): number =>
    x.reduce((sum, value) => sum + normalCdf((at - value) / h), 0) / x.length;
  const [lower, upper] = [Math.min(...x) - 4 * h, Math.max(...x) + 4 * h];
  return findRoot((at) => cdf(at) - p, { lower, upper, tolerance: 1e-6 }).x;
}
