import {
  PI_SQUARED,
  logisticKolmogorovExcess,
  logisticKolmogorovLogPdf,
  logisticVarianceMean,
} from '../special/kolmogorov.js';
import { LOG_ROOT_TWO_PI } from '../special/normal.js';
import { sampleGamma } from './gamma.js';
import { sampleInverseGaussian } from './inverse-gaussian.js';
import type { Rng } from './rng.js';

// Below this v the density is under the first term of one series, and above it under that of the other.
const CROSSING = 1.9834;

/** An inverse gamma proposal with the right mean (Onorati and Liseo 2025). Over 70% of tries succeed. */
function nearCentre(s: number, rng: Rng): number {
  const spread = PI_SQUARED + s * s;
  const a = (1 + spread / logisticVarianceMean(s)) / 2;
  const u = 1 + a + Math.sqrt((1 + a) ** 2 - PI_SQUARED);
  const logBound = Math.max(
    LOG_ROOT_TWO_PI + Math.log(PI_SQUARED) + (a - 1.5) * Math.log(CROSSING),
    (a + 1) * Math.log(u) + PI_SQUARED / (2 * u) - u / 2,
  );
  for (;;) {
    const v = spread / (2 * sampleGamma(a + 0.5, rng));
    const logRatio = logisticKolmogorovLogPdf(v) + (a + 1) * Math.log(v) + PI_SQUARED / (2 * v);
    if (rng.exponential() >= logBound - logRatio) return v;
  }
}

/** A draw of the logistic Kolmogorov variable V, given that the logistic variable √V·N is t. */
export function sampleLogisticVariance(t: number, rng: Rng): number {
  const s = Math.abs(t);
  if (s < 2) return nearCentre(s, rng);
  if (!(s < 1e40)) return s;
  // The proposal replaces the density of V by exp(−v/2). Over 77% of tries succeed.
  for (;;) {
    const v = 1 / sampleInverseGaussian(1 / s, 1, rng);
    if (rng.exponential() >= -logisticKolmogorovExcess(v)) return v;
  }
}

export function sampleLogistic(rng: Rng): number {
  const u = rng.uniform();
  return Math.log(u / (1 - u));
}

export function sampleLogisticKolmogorov(rng: Rng): number {
  return sampleLogisticVariance(sampleLogistic(rng), rng);
}
