// A density on the line as polynomials on panels, which give its integral, its moments and its quantiles.
import { NumericalError } from '@finetti/core';
import { findRoot, legendreRule, minimizeScalar } from '@finetti/linalg/internal';
import { logSumExp } from '../special/log-space.js';
import { LARGEST_LOG } from './likelihood.js';

/** A distribution as a weighted sum. With `edges`, each run of ORDER nodes is a Gauss-Legendre rule between two. */
export interface Rule {
  readonly nodes: Float64Array;
  /** Their exponentials sum to 1. */
  readonly logWeights: Float64Array;
  readonly edges?: Float64Array;
}

export interface Integration extends Rule {
  readonly logIntegral: number;
  /** An estimate of its error, from the polynomials and from rounding. */
  readonly error: number;
}

export const ORDER = 16;
const TOLERANCE = 1e-9;
// The panels end where the log density has fallen by this much.
const DEPTH = 40;
const MAX_PANELS = 400;

/** P₀(t), …, P_ORDER(t). */
function legendre(t: number): number[] {
  const p = [1, t];
  for (let m = 1; m < ORDER; m++) p.push(((2 * m + 1) * t * p[m] - m * p[m - 1]) / (m + 1));
  return p;
}

let atNodes: number[][] | undefined;

/** ∫ f·Pₘ over a panel for each m, from the masses of its nodes. */
function moments(masses: ArrayLike<number>): number[] {
  const table = (atNodes ??= Array.from(legendreRule(ORDER).nodes, legendre));
  return table.map((_, m) => table.reduce((sum, p, i) => sum + masses[i] * p[m], 0));
}

/**
 * Lays panels outwards from the mode of a log density that has one, and halves them until each is a polynomial.
 *
 * @param power - They also reach far enough, and are fine enough, for the mean of exp(power·x).
 */
export function integrateDensity(
  logDensity: (x: number) => number,
  lower: number,
  power: number,
): Integration {
  const least = Math.max(lower, -LARGEST_LOG);
  const found = minimizeScalar((x) => -logDensity(x), { lower: least, upper: LARGEST_LOG, start: 0.5 });
  const [mode, peak] = [found.x, -found.value];
  const rounding = 4 * Number.EPSILON * Math.abs(peak);
  const tilt = (x: number): number => power * Math.max(x - mode, 0) - peak;

  const [left, right] = [-1, 1].map((side) => {
    const at = (distance: number): number => Math.max(mode + side * distance, lower);
    let width = 2;
    for (let drop; (drop = peak - logDensity(at(width))) > 8 + rounding && width > 1e-13;) {
      width *= Math.max(Math.sqrt(5 / drop), 0.01);
    }
    const ends = [at(width)];
    for (let x = ends[0]; x > lower && !(logDensity(x) + tilt(x) < -DEPTH); ends.push(x)) {
      if (!(Math.abs(x) < LARGEST_LOG)) {
        throw new NumericalError('the posterior reaches shapes beyond 1e±300; use a tighter prior');
      }
      x = at(Math.abs(x - mode) + Math.min(width, 50));
      if (ends.length > 1) width *= 2;
    }
    return ends;
  });
  const scale = (right[0] - left[0]) / 4;
  const pending = [...right.reverse(), mode, ...left];
  const edges = [pending.pop()!];
  const [nodes, logMasses]: number[][] = [[], []];
  const rule = legendreRule(ORDER);
  let error = 0;
  while (pending.length > 0) {
    const [from, to] = [edges.at(-1)!, pending.at(-1)!];
    const half = (to - from) / 2;
    if (half > 0) {
      const xs = rule.nodes.map((t) => from + half * (1 + t));
      const logs = xs.map((x, i) => logDensity(x) + Math.log(half * rule.weights[i]));
      const tilted = logs.map((log, i) => log + tilt(xs[i]) - Math.log(scale));
      const size = Math.max(...tilted, 0);
      const terms = moments(tilted.map((log) => Math.exp(log - size)));
      const miss = Math.abs(terms[ORDER - 1]) + Math.abs(terms[ORDER - 2]);
      if (miss > TOLERANCE + 10 * rounding && edges.length + pending.length < MAX_PANELS) {
        pending.push(from + half);
        continue;
      }
      error += miss;
      nodes.push(...xs);
      logMasses.push(...logs);
      edges.push(to);
    }
    pending.pop();
  }
  const logIntegral = logSumExp(logMasses);
  // Twice, because beside a huge log integral the first pass rounds.
  const logWeights = Float64Array.from(logMasses, (log) => log - logIntegral);
  const excess = logSumExp(logWeights);
  return {
    nodes: Float64Array.from(nodes),
    logWeights: logWeights.map((log) => log - excess),
    edges: Float64Array.from(edges),
    logIntegral,
    error: error + rounding,
  };
}

/** The quantile function of a rule. Without edges, it gives the first node whose cdf reaches p. */
export function quantileOf({ nodes, logWeights, edges }: Rule): (p: number) => number {
  const weights = logWeights.map(Math.exp);
  const size = edges ? ORDER : 1;
  const pieces = Array.from({ length: nodes.length / size }, (_, k) =>
    edges ? moments(weights.subarray(k * size, (k + 1) * size)) : [weights[k]],
  );
  return (p) => {
    let k = 0;
    while (k + 1 < pieces.length && pieces[k][0] < p) p -= pieces[k++][0];
    if (!edges) return nodes[k];
    const terms = pieces[k];
    const goal = Math.min(p, terms[0]);
    const shortfall = (t: number): number => {
      const P = legendre(t);
      return terms.reduce((sum, term, m) => sum + (term * (P[m + 1] - (m ? P[m - 1] : -1))) / 2, -goal);
    };
    const t = findRoot(shortfall, { lower: -1, upper: 1, tolerance: 1e-12 }).x;
    return edges[k] + ((edges[k + 1] - edges[k]) * (1 + t)) / 2;
  };
}
