import { logMass, toInterval, truncatedNormal } from '@finetti/dists/internal';

/**
 * An oracle for an equicorrelated normal or Student-t with the same limits on every coordinate. Given the common
 * factor and the scale its coordinates are independent, and a plain grid sums over those two.
 */
export function oneFactorMoments({ d, rho, lower, upper, df = Infinity }) {
  const width = Math.min(1, 2 / Math.sqrt(df));
  const logScales = df === Infinity ? [0] : Array.from({ length: 100 }, (_, k) => (2 - k / 10) * width);
  const step = Math.min(0.1, Math.sqrt((1 - rho) / rho / d));
  let [total, mass, first, second, cross] = [0, 0, 0, 0, 0];
  for (const y of logScales) {
    const prior = df === Infinity ? 1 : Math.exp(df * (y - Math.expm1(2 * y) / 2));
    total += prior;
    for (let f = -12; f < 12; f += step) {
      const [mean, sd] = [Math.sqrt(rho) * f * Math.exp(-y), Math.sqrt(1 - rho) * Math.exp(-y)];
      const log = d * logMass(toInterval(lower, upper, mean, sd)) - (f * f) / 2;
      const weight = (prior * Math.exp(log) * step) / Math.sqrt(2 * Math.PI);
      if (weight < 1e-40) continue;
      const one = truncatedNormal({ mean, sd, lower, upper });
      mass += weight;
      first += weight * one.mean;
      second += weight * one.variance;
      cross += weight * one.mean ** 2;
    }
  }
  const mean = first / mass;
  const covariance = cross / mass - mean * mean;
  return { logProbability: Math.log(mass / total), mean, variance: second / mass + covariance, covariance };
}
