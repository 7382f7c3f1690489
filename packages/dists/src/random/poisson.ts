import { poissonLogMass } from '../special/count-masses.js';
import type { Rng } from './rng.js';

/** Inversion, by walking up from 0. A uniform that rounding leaves beyond the total mass is drawn again. */
function walk(mean: number, rng: Rng): number {
  const first = Math.exp(-mean);
  for (;;) {
    let u = rng.uniform();
    for (let k = 0, mass = first; mass > 0; mass *= mean / ++k) {
      if ((u -= mass) <= 0) return k;
    }
  }
}

/** Algorithm PTRS of Hörmann (1993), for a mean of at least 10. Over 74% of tries succeed. */
function transformedRejection(mean: number, rng: Rng): number {
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = -0.059 + 0.02483 * b;
  const sure = 0.9277 - 3.6224 / (b - 2);
  // The draw is an offset from the mode, as a huge mean would swallow its fraction.
  const mode = Math.floor(mean);
  const fraction = mean - mode;
  for (;;) {
    const u = rng.uniform() - 0.5;
    const v = rng.uniform();
    const edge = 0.5 - Math.abs(u);
    const offset = Math.floor(((2 * a) / edge + b) * u + fraction + 0.43);
    const k = mode + offset;
    if (edge >= 0.07 && v <= sure) return k;
    if (k < 0 || (edge < 0.013 && v > edge)) continue;
    const hat = (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
    if (Math.log(v * hat) <= poissonLogMass(k, mean, fraction - offset)) return k;
  }
}

/** An exact Poisson draw in bounded expected time, for any mean from 0 to Infinity. */
export function samplePoisson(mean: number, rng: Rng): number {
  if (mean < 10) return walk(mean, rng);
  return mean < Infinity ? transformedRejection(mean, rng) : mean;
}
