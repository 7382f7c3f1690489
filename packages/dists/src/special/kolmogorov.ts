// The law of V = 4K², where K has Kolmogorov's distribution. √V times a standard normal is standard logistic.
import { invertCurves } from './invert-tail.js';
import { log1mExp } from './log-space.js';
import { LOG_ROOT_TWO_PI } from './normal.js';

export const PI_SQUARED = 9.869604401089358;
// About the median of V. Each of the two theta series needs five terms on its own side.
const SWITCH = 2.75;

/** Σ (−1)ᵏ⁻¹·kᵖ·exp(−k²v/2) over its first term, for p of 0 or 2. */
function upperSeries(v: number, power: 0 | 2): number {
  let sum = 0;
  for (let k = 5; k >= 2; k--) sum = (power ? k * k : 1) * Math.exp(((1 - k * k) * v) / 2) - sum;
  return 1 - sum;
}

/** The log density of V, plus v/2. It tends to 0 from below. */
export function logisticKolmogorovExcess(v: number): number {
  return v > SWITCH ? Math.log(upperSeries(v, 2)) : logisticKolmogorovLogPdf(v) + v / 2;
}

export function logisticKolmogorovLogPdf(v: number): number {
  if (v > SWITCH) return Math.log(upperSeries(v, 2)) - v / 2;
  if (v === 0) return -Infinity;
  const q = Math.exp((-4 * PI_SQUARED) / v);
  const series = PI_SQUARED - v + q * (9 * PI_SQUARED - v + q * q * (25 * PI_SQUARED - v));
  return LOG_ROOT_TWO_PI - 2.5 * Math.log(v) - PI_SQUARED / 2 / v + Math.log(series);
}

export function logisticKolmogorovLogTail(v: number, upper: boolean): number {
  if (v === 0) return upper ? 0 : -Infinity;
  const value =
    v > SWITCH
      ? Math.log(2 * upperSeries(v, 0)) - v / 2
      : LOG_ROOT_TWO_PI +
        Math.LN2 -
        Math.log(v) / 2 -
        PI_SQUARED / 2 / v +
        Math.log1p(Math.exp((-4 * PI_SQUARED) / v));
  return upper === v > SWITCH ? value : log1mExp(value);
}

/** The v whose lower or `upper` tail is exp(logP). The search starts from the first term of a series. */
export function invertLogisticKolmogorov(logP: number, upper: boolean): number {
  const curves = {
    logPdf: logisticKolmogorovLogPdf,
    logCdf: (v: number) => logisticKolmogorovLogTail(v, false),
    logSf: (v: number) => logisticKolmogorovLogTail(v, true),
  };
  return invertCurves(curves, logP, upper, upper ? 2 * (Math.LN2 - logP) : PI_SQUARED / 2 / (1.2 - logP));
}

/** log(1 + e)/e, which is 1 when e has underflowed. */
const log1pOver = (e: number): number => (e > 0 ? Math.log1p(e) / e : 1);

/** E(V | √V·N = t). */
export function logisticVarianceMean(t: number): number {
  const e = Math.exp(-Math.abs(t));
  return (1 + e) * (Math.abs(t) + (1 + e) * log1pOver(e));
}

/** −Li₂(−e)/e for e in [0, 1], by Landen's identity, whose series is in e/(1 + e) ≤ ½. */
function dilogarithmOver(e: number): number {
  const w = e / (1 + e);
  let sum = 0;
  for (let k = 1, power = 1; power > 1e-15; k++, power *= w) sum += power / (k * k);
  return sum / (1 + e) + (log1pOver(e) * Math.log1p(e)) / 2;
}

/** E(V | √V·N ≤ t). */
export function logisticVarianceMeanBelow(t: number): number {
  if (t === Infinity) return PI_SQUARED / 3;
  const e = Math.exp(-Math.abs(t));
  // E(V; √V·N ≤ −|t|), over e.
  const part = Math.abs(t) * log1pOver(e) + 2 * dilogarithmOver(e);
  return (1 + e) * (t <= 0 ? part : PI_SQUARED / 3 - e * part);
}
