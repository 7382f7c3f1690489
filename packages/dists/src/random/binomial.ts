import { binomialLogMass } from '../special/count-masses.js';
import { proportion } from '../special/incomplete-beta.js';
import { productError } from '../special/product-error.js';
import type { Rng } from './rng.js';

/** Inversion, by walking up from 0. A uniform that rounding leaves beyond the total mass is drawn again. */
function walk(n: number, p: number, rng: Rng): number {
  const first = Math.exp(n * Math.log1p(-p));
  const odds = p / (1 - p);
  for (;;) {
    let u = rng.uniform();
    for (let k = 0, mass = first; mass > 0; mass *= (odds * (n - k)) / ++k) {
      if ((u -= mass) <= 0) return k;
    }
  }
}

/** The mass at k over that at the mode. */
function massRatio(k: number, mode: number, n: number, p: number): number {
  if (Math.abs(k - mode) > 40) {
    const at = proportion(p);
    return Math.exp(binomialLogMass(k, n, at) - binomialLogMass(mode, n, at));
  }
  const odds = p / (1 - p);
  let ratio = 1;
  for (let j = Math.min(k, mode); j < Math.max(k, mode); j++) ratio *= (odds * (n - j)) / (j + 1);
  return k > mode ? ratio : 1 / ratio;
}

/** Algorithm BTRS of Hörmann (1993), for p ≤ ½ and np ≥ 10. Over 70% of tries succeed. */
function transformedRejection(n: number, p: number, rng: Rng): number {
  const sd = Math.sqrt(n * p * (1 - p));
  const b = 1.15 + 2.53 * sd;
  const a = -0.0873 + 0.0248 * b + 0.01 * p;
  const sure = 0.92 - 4.2 / b;
  // The draw is an offset from a whole number, as a huge mean would swallow its fraction.
  const whole = Math.floor(n * p);
  const fraction = n * p - whole + productError(n, p);
  const mode = whole + Math.floor(fraction + p);
  for (;;) {
    const u = rng.uniform() - 0.5;
    const v = rng.uniform();
    const edge = 0.5 - Math.abs(u);
    const k = whole + Math.floor(((2 * a) / edge + b) * u + fraction + 0.5);
    if (k < 0 || k > n) continue;
    if (edge >= 0.07 && v <= sure) return k;
    if ((v * (2.83 + 5.1 / b) * sd) / (a / (edge * edge) + b) <= massRatio(k, mode, n, p)) return k;
  }
}

/** An exact binomial draw in bounded expected time, for 0 to 2⁵³ trials and p from 0 to 1. */
export function sampleBinomial(trials: number, p: number, rng: Rng): number {
  if (p > 0.5) return trials - sampleBinomial(trials, 1 - p, rng);
  const mean = trials * p;
  if (mean >= 10) return transformedRejection(trials, p, rng);
  return mean > 0 ? walk(trials, p, rng) : 0;
}
