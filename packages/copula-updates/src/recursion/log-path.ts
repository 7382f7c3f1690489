// The recursion on one point, in logs. It is right at any distance and in any dimension, and far slower than a tile.
import { logAddExp, standardLogCdf, standardLogPdf, standardQuantileOfLog } from '@finetti/dists/internal';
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
function logCopula(z: number, t: number, rho: number, gain: number): number {
  if (rho === 0) return 0;
  return Number.isFinite(z * z) ? 0.5 * (z - t) * (z + t) + Math.log(gain) : -Infinity;
}

/**
 * Takes a point's scores, in the leading columns, through the first `length` steps in place.
 *
 * @param tape - Receives, for each step and column, the score and the log odds that enter it.
 * @returns log(pₙ/p₀) of those columns.
 */
export function advanceInLogs(
  steps: Steps,
  length: number,
  scores: Float64Array,
  tape?: Float64Array,
): number {
  const { rho, gains } = steps;
  let logRatio = steps.logKept[length];
  for (let i = 0, at = 0; i < length; i++) {
    let logOdds = Math.log(steps.odds[i]);
    for (let j = 0; j < scores.length; j++) {
      const z = scores[j];
      const t = z * gains[j] - steps.shift(i, j);
      if (tape) {
        tape[at++] = z;
        tape[at++] = logOdds;
      }
      scores[j] = mixScores(z, t, logOdds);
      logOdds += logCopula(z, t, rho[j], gains[j]);
    }
    logRatio += softplus(logOdds);
  }
  return logRatio;
}

/**
 * Carries datum k's derivatives back through the steps before it, as the pass `reverse` does.
 *
 * @param scores - Its initial scores.
 * @param adjoints - The derivatives in its own scores, w.
 * @param add - Takes t̄, t̄z and the derivative in log O, of step i and column j.
 */
export function reverseInLogs(
  steps: Steps,
  k: number,
  scores: Float64Array,
  adjoints: Float64Array,
  add: (i: number, j: number, tBar: number, tBarZ: number, share: number) => void,
): void {
  const { columns, rho, gains } = steps;
  const tape = new Float64Array(2 * k * columns);
  const after = scores.slice();
  const zBar = adjoints.slice();
  advanceInLogs(steps, k, after, tape);
  for (let i = k - 1; i >= 0; i--) {
    let share = 0;
    for (let j = columns - 1; j >= 0; j--) {
      const z = tape[2 * (i * columns + j)];
      const logOdds = tape[2 * (i * columns + j) + 1];
      const t = z * gains[j] - steps.shift(i, j);
      if (j === columns - 1) share = Math.exp(-softplus(-logOdds - logCopula(z, t, rho[j], gains[j])));
      const next = after[j];
      const logKept = -softplus(logOdds);
      // The derivatives of the next score in z, in t and in log O.
      const byZ = Math.exp(logKept + 0.5 * (next - z) * (next + z));
      const byT = Math.exp(logOdds + logKept + 0.5 * (next - t) * (next + t));
      const side = next > 0 ? -1 : 1;
      const logScale = logOdds + 2 * logKept - standardLogPdf(next);
      const byOdds =
        side *
        (Math.exp(logScale + standardLogCdf(side * t)) - Math.exp(logScale + standardLogCdf(side * z)));
      const tBar = zBar[j] * byT - share * t;
      add(i, j, tBar, tBar * z, share);
      const earlierShare = share + zBar[j] * byOdds;
      zBar[j] = zBar[j] * byZ + share * z + tBar * gains[j];
      share = earlierShare;
      after[j] = z;
    }
  }
}
