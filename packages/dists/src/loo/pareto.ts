import { logSumExp } from '../special/log-space.js';

/**
 * The shape k and scale of a generalised Pareto distribution, by the estimator of Zhang and Stephens (2009).
 * k is then drawn towards ½, as by ten more points (Vehtari et al. 2024).
 *
 * @param excesses - Ascending, with a positive first quartile.
 */
export function fitPareto(excesses: Float64Array): { k: number; scale: number } {
  const n = excesses.length;
  const quartile = excesses[firstQuartile(n)];
  const size = 30 + Math.floor(Math.sqrt(n));
  const grid = new Float64Array(size).map(
    (_, j) => 1 / excesses[n - 1] + (1 - Math.sqrt(size / (j + 0.5))) / (3 * quartile),
  );
  const profile = grid.map((theta) => {
    const k = meanLog(excesses, theta);
    // At θ = 0 the distribution is exponential.
    const inverseScale = k === 0 ? n / excesses.reduce((a, b) => a + b) : -theta / k;
    return n * (Math.log(inverseScale) - k - 1);
  });
  const total = logSumExp(profile);
  const theta = grid.reduce((sum, value, j) => sum + value * Math.exp(profile[j] - total), 0);
  const k = meanLog(excesses, theta);
  return { k: (n * k + 5) / (n + 10), scale: -k / theta };
}

export const firstQuartile = (n: number): number => Math.floor(n / 4 + 0.5) - 1;

/** The mean of log(1 − θx). Where it is safe, one logarithm serves eight terms. */
function meanLog(x: Float64Array, theta: number): number {
  const n = x.length;
  const reach = Math.abs(theta * x[n - 1]);
  let sum = 0;
  let i = 0;
  while (reach > 0.01 && reach < 1e30 && i + 8 <= n) {
    let product = 1;
    for (const end = i + 8; i < end; i++) product *= 1 - theta * x[i];
    sum += Math.log(product);
  }
  for (; i < n; i++) sum += Math.log1p(-theta * x[i]);
  return sum / n;
}
