// The recursion on one point, in logs. It is right at any distance and in any dimension, and far slower than a tile.
import { logAddExp, standardLogCdf, standardLogPdf, standardQuantileOfLog } from '@finetti/dists/internal';
import type { Adjoints } from './adjoints.js';
import {
  byRho,
  copulaExponent,
  gainOf,
  similarityAt,
  similarityByDistance,
  similarityByShape,
} from './cell.js';
import { DiscreteCell } from './discrete.js';
import type { Steps } from './steps.js';

// A term this far below another, in logs, is lost in their sum.
const TINY_LOG = -40;

/** log(1 + eˣ). */
function softplus(x: number): number {
  return logAddExp(0, x);
}

/** The score of (Φ(z) + O·Φ(t))/(1 + O). */
function mixScores(z: number, t: number, logOdds: number): number {
  const side = z > 0 ? -1 : 1;
  const logTail = standardLogCdf(side * z);
  if (logOdds < logTail + TINY_LOG || logTail === -Infinity) return z;
  const logTotal = softplus(logOdds);
  const near = logAddExp(logTail - logTotal, logOdds - logTotal + standardLogCdf(side * t));
  if (near < -0.5) return side * standardQuantileOfLog(near);
  const far = logAddExp(standardLogCdf(-side * z) - logTotal, logOdds - logTotal + standardLogCdf(-side * t));
  return -side * standardQuantileOfLog(far);
}

/** log c. The limit at an infinite score, which is an end of the initial distribution, is 0 unless ρ = 0. */
function logCopula(z: number, w: number, rho: number, gain: number): number {
  if (rho === 0) return 0;
  return Number.isFinite(z * z) ? copulaExponent(z, w, rho, gain) + Math.log(gain) : -Infinity;
}

/** O/(1 + O). */
function weightOf(logOdds: number): number {
  return Math.exp(-softplus(-logOdds));
}

/** What a tape holds of a step: the point's row, each column's entering log odds and distance, and the last log odds. */
function pageSize(steps: Steps): number {
  return steps.stride + 2 * steps.columns + 1;
}

/**
 * Takes a point's row, in the leading columns, through the first `length` steps in place.
 *
 * @param tape - Receives a page for each step.
 * @param from - How many steps the row has had already.
 * @returns log(pₙ/p₀) of those columns, given any covariates.
 */
export function advanceInLogs(
  steps: Steps,
  length: number,
  row: Float64Array,
  tape?: Float64Array,
  from: number = 0,
): number {
  const { model, stride, scores } = steps;
  const { starts, covariates } = model;
  const shape = model.kernel?.shape ?? 0;
  const columns = starts.indexOf(row.length);
  const discrete = new DiscreteCell();
  let logRatio = covariates > 0 ? 0 : steps.logKept[length] - steps.logKept[from];
  for (let i = from; i < length && columns > covariates; i++) {
    let logOdds = Math.log(steps.odds[i]);
    let distance = 0;
    let place = i * pageSize(steps) + stride;
    tape?.set(row, place - stride);
    for (let j = 0; j < columns; j++) {
      const at = starts[j];
      const rho = steps.rho[j] * similarityAt(distance, shape);
      if (tape) {
        tape[place++] = logOdds;
        tape[place++] = distance;
      }
      if (j === covariates && j > 0) logRatio -= softplus(logOdds);
      if (model.probabilities[j]) {
        logOdds += Math.log(
          discrete.setDatum(scores, i * stride + at).update(row, at, 1, rho, weightOf(logOdds)),
        );
      } else {
        const z = row[at];
        const w = scores[i * stride + at];
        const gain = gainOf(rho);
        if (j >= covariates) row[at] = mixScores(z, (z - rho * w) * gain, logOdds);
        logOdds += logCopula(z, w, rho, gain);
      }
      if (j + 1 < columns) distance = model.separate(distance, j, row, 0, scores, i * stride);
    }
    if (tape) tape[place] = logOdds;
    logRatio += softplus(logOdds);
  }
  return logRatio;
}

/** The derivatives of `next`, which `mixScores` gave, in z, in t and in log O. */
function mixSlopes(z: number, t: number, logOdds: number, next: number): [number, number, number] {
  const logKept = -softplus(logOdds);
  const side = next > 0 ? -1 : 1;
  const logScale = logOdds + 2 * logKept - standardLogPdf(next);
  return [
    Math.exp(logKept + 0.5 * (next - z) * (next + z)),
    Math.exp(logOdds + logKept + 0.5 * (next - t) * (next + t)),
    side * (Math.exp(logScale + standardLogCdf(side * t)) - Math.exp(logScale + standardLogCdf(side * z))),
  ];
}

/** Carries the derivatives of datum k, which began as `initial`, back through the steps before it. */
export function reverseInLogs(sum: Adjoints, k: number, initial: Float64Array): void {
  const { steps } = sum;
  const { columns, stride, model, scores } = steps;
  const { starts, covariates, kernel } = model;
  const size = pageSize(steps);
  const tape = new Float64Array(k * size + stride);
  const last = initial.slice();
  advanceInLogs(steps, k, last, tape);
  tape.set(last, k * size);
  const bars = sum.scores.subarray(k * stride, (k + 1) * stride);
  const discrete = new DiscreteCell();
  for (let i = k - 1; i >= 0; i--) {
    const page = i * size;
    let share = weightOf(tape[page + size - 1]);
    let distanceBar = 0;
    for (let j = columns - 1; j >= 0; j--) {
      const at = starts[j];
      const datum = i * stride + at;
      const logOdds = tape[page + stride + 2 * j];
      const distance = tape[page + stride + 2 * j + 1];
      const similarity = similarityAt(distance, kernel?.shape ?? 0);
      const rho = steps.rho[j] * similarity;
      let rhoBar: number;
      if (model.probabilities[j]) {
        rhoBar = discrete
          .setDatum(scores, datum)
          .reverse(tape, page + at, bars, at, 1, rho, weightOf(logOdds), share);
        discrete.flush(sum.scores, datum);
        share = discrete.share;
      } else {
        const z = tape[page + at];
        const gain = gainOf(rho);
        const t = (z - rho * scores[datum]) * gain;
        const [byZ, byT, byOdds] =
          j < covariates ? [0, 0, 0] : mixSlopes(z, t, logOdds, tape[page + size + at]);
        const zBar = bars[at];
        const tBar = zBar * byT - share * t;
        rhoBar = byRho(rho, gain, z, scores[datum], tBar, share);
        sum.scores[datum] -= rho * gain * tBar;
        bars[at] = zBar * byZ + share * z + tBar * gain;
        share += zBar * byOdds;
      }
      if (j === covariates && j > 0) share -= weightOf(logOdds);
      sum.rho[j] += rhoBar * similarity;
      if (!kernel?.gradient || j === 0) continue;
      if (kernel.shape > 0)
        sum.shape += rhoBar * steps.rho[j] * similarityByShape(similarity, distance, kernel.shape);
      distanceBar += rhoBar * steps.rho[j] * similarityByDistance(similarity, distance, kernel.shape);
      for (let m = model.features[j - 1]; m < at; m++) {
        const bar = 2 * (initial[m] - scores[i * stride + m]) * distanceBar;
        bars[m] += bar;
        sum.scores[i * stride + m] -= bar;
      }
    }
  }
}
