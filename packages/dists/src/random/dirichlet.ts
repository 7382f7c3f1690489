import { sampleGamma, sampleLogGamma } from './gamma.js';
import type { Rng } from './rng.js';

/** Below this, a gamma draw can underflow. */
const SMALL = 0.1;

/** At concentrations so small that even the logs overflow, all the mass is at the corners. */
function corner(concentration: Float64Array, rng: Rng): number {
  const largest = concentration.reduce((top, a) => Math.max(top, a));
  const times = concentration.map((a) => rng.exponential() / (a / largest));
  return times.indexOf(times.reduce((least, time) => Math.min(least, time)));
}

/** Writes to `out` the logs of a Dirichlet draw, which neither underflow nor round to 0. */
export function sampleLogDirichlet(concentration: Float64Array, rng: Rng, out: Float64Array): Float64Array {
  let top = 0;
  for (let j = 0; j < out.length; j++) {
    out[j] = sampleLogGamma(concentration[j], rng);
    if (out[j] > out[top]) top = j;
  }
  if (out[top] === -Infinity) out[(top = corner(concentration, rng))] = 0;
  const peak = out[top];
  let rest = 0;
  for (let j = 0; j < out.length; j++) if (j !== top) rest += Math.exp(out[j] - peak);
  const logTotal = Math.log1p(rest);
  for (let j = 0; j < out.length; j++) out[j] = out[j] - peak - logTotal;
  return out;
}

/** Writes a Dirichlet draw to `out`, for positive concentrations with a finite sum. */
export function sampleDirichlet(concentration: Float64Array, rng: Rng, out: Float64Array): Float64Array {
  let least = Infinity;
  for (let j = 0; j < out.length; j++) least = Math.min(least, concentration[j]);
  if (least < SMALL) {
    sampleLogDirichlet(concentration, rng, out);
    for (let j = 0; j < out.length; j++) out[j] = Math.exp(out[j]);
    return out;
  }
  let total = 0;
  for (let j = 0; j < out.length; j++) total += out[j] = sampleGamma(concentration[j], rng);
  for (let j = 0; j < out.length; j++) out[j] /= total;
  return out;
}
