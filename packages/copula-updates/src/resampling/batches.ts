// Slight steps barely disturb each other, so in one column a batch of them can all start from the same cdf:
// u ← (1 − Σα)u + Σαᵢ·Φ((z − ρwᵢ)/s). That is still a martingale of distributions, and its sum is one convolution.
import { select } from '@finetti/core/internal';
import { QUANTILE_LIMIT, standardCdf, standardPdf, standardQuantile } from '@finetti/dists/internal';
import { gainOf } from '../recursion/cell.js';
import { RECORD } from '../recursion/layout.js';
import { recordOffset, recordScore } from '../recursion/passes.js';
import type { Steps } from '../recursion/steps.js';
import { workspace } from '../recursion/workspace.js';
import { advanceTails } from './tails.js';

/** Beyond this the nodes outnumber the updates that they save. */
export const LARGEST_BATCHED_RHO = 0.9999;

// Limits of a batch: its Σα, and the variance that it adds to the log density at the median.
const HEAVIEST = 0.6;
const MOST_VARIANCE = 0.015;
// Points that start beyond FAR take the steps one by one. A step reaches REACH sds of the copula, and nodes that far from 0.
const FAR = 8;
const REACH = 9;
const WIDEST_SPACING = 0.2;
// The least tail that is kept, and the range of a product of density ratios.
const TINY = 1e-150;

export interface Batches {
  /** The index after each batch's last step. */
  ends: number[];
  /** To first order, the share of the density's variance at the median that is lost as steps in a batch do not compound. */
  error: number;
}

export function planBatches(rho: number, weights: Float64Array): Batches {
  // The mean square of the copula density at z = 0.
  const square = gainOf(rho * rho);
  const ends: number[] = [];
  let [mass, variance, total, lost] = [0, 0, 0, 0];
  weights.forEach((weight, i) => {
    const added = square * weight * weight;
    if (i > 0 && (mass + weight > HEAVIEST || variance + added > MOST_VARIANCE)) {
      ends.push(i);
      mass = variance = 0;
    }
    lost += added * variance;
    mass += weight;
    variance += added;
    total += added;
  });
  return { ends: [...ends, weights.length], error: lost / total || 0 };
}

/**
 * Σαᵢ·N(ρwᵢ, s²) as quadratic B-splines on even nodes. Spreading the centres on the nodes and reading the splines each add
 * a quarter of the squared spacing to the variance, so the kernel between them has that much less.
 */
class Bumps {
  /** Nodes in a unit of z. */
  readonly fineness: number;
  /** The index of the node at 0. */
  readonly middle: number;
  readonly masses: Float64Array;
  /** For each node, the mass of those below it and of those above it. */
  readonly below: Float64Array;
  readonly above: Float64Array;
  /** The nodes that hold mass. */
  first: number = 0;
  last: number = 0;
  readonly #centres: Float64Array;
  readonly #kernel: Float64Array;

  constructor(rho: number) {
    const gain = gainOf(rho);
    this.fineness = Math.max(2 * gain, 1 / WIDEST_SPACING);
    const sd = Math.sqrt((this.fineness / gain) ** 2 - 0.5);
    const half = Math.ceil(REACH * sd);
    this.#kernel = new Float64Array(2 * half + 7);
    for (let k = -half; k <= half; k++) this.#kernel[half + 3 + k] = standardPdf(k / sd) / sd;
    this.middle = Math.ceil(REACH * this.fineness) + half + 6;
    const nodes = (): Float64Array => new Float64Array(2 * this.middle + 1);
    [this.masses, this.below, this.above, this.#centres] = [nodes(), nodes(), nodes(), nodes()];
  }

  /** Takes the steps `from` to `to`, and returns their Σα. */
  gather({ rho, scores, weights }: Steps, from: number, to: number): number {
    const { masses, below, above, middle } = this;
    const centres = this.#centres;
    const kernel = this.#kernel;
    const scale = rho[0] * this.fineness;
    let low = masses.length;
    let high = 0;
    let total = 0;
    for (let i = from; i < to; i++) {
      const position = middle + scale * Math.max(Math.min(scores[i], REACH), -REACH);
      const k = (position + 0.5) | 0;
      const f = position - k;
      const weight = weights[i];
      centres[k - 1] += 0.5 * weight * (0.5 - f) * (0.5 - f);
      centres[k] += weight * (0.75 - f * f);
      centres[k + 1] += 0.5 * weight * (0.5 + f) * (0.5 + f);
      low = Math.min(low, k - 1);
      high = Math.max(high, k + 1);
      total += weight;
    }
    const half = (kernel.length >> 1) - 3;
    const first = (this.first = low - half - 1);
    const last = (this.last = high + half + 1);
    masses.fill(0, first - 1, last + 2);
    // Four centres at a time, for fewer stores. The kernel has three zeros at each end.
    for (let k = low; k <= high; k += 4) {
      const a = centres[k];
      const b = centres[k + 1];
      const c = centres[k + 2];
      const d = centres[k + 3];
      if (a + b + c + d === 0) continue;
      for (let j = 3, at = k - half; j < kernel.length; j++, at++)
        masses[at] += a * kernel[j] + b * kernel[j - 1] + (c * kernel[j - 2] + d * kernel[j - 3]);
    }
    centres.fill(0, low, high + 1);
    below[first - 1] = above[last + 1] = 0;
    for (let k = first - 1; k <= last; k++) below[k + 1] = below[k] + masses[k];
    for (let k = last + 1; k >= first; k--) above[k - 1] = above[k] + masses[k];
    return total;
  }
}

/** Points as their smaller tail, its side of ±1, and the ratio of their density to that at the start. */
interface Points {
  tails: Float64Array;
  sides: Int8Array;
  ratios: Float64Array;
  logs: Float64Array;
}

function applyBatch(bumps: Bumps, total: number, { tails, sides, ratios, logs }: Points): void {
  const { masses, below, above, fineness, middle, first, last } = bumps;
  const width = tails.length + (tails.length & 1);
  const { passes, memory, start: records } = workspace(width * (RECORD + 1));
  const copied = records + width * RECORD;
  memory[copied + width - 1] = 0.5;
  memory.set(tails, copied);
  passes.score(copied, records, width);
  const kept = 1 - total;
  for (let p = 0; p < tails.length; p++) {
    const side = sides[p];
    let tail = kept * tails[p];
    let ratio = kept;
    if (tails[p] < QUANTILE_LIMIT) recordScore(memory, records, p, tails[p]);
    const record = records + recordOffset(p) + (p & 1);
    const position = middle - side * fineness * memory[record];
    const k = (position + 0.5) | 0;
    if (k >= first && k <= last) {
      // f runs from the tail inwards.
      const f = side * (k - position);
      const outer = masses[k + side];
      const own = masses[k];
      const inner = masses[k - side];
      const a = 0.5 * (0.5 - f) * (0.5 - f);
      const b = 0.5 * (0.5 + f) * (0.5 + f);
      const beyond = side > 0 ? above[k] : below[k];
      tail +=
        beyond +
        own * (0.5 + 0.75 * f) +
        (inner * b * (0.5 + f) - outer * a * (0.5 - f) - own * f * f * f) * (1 / 3);
      ratio += (outer * a + own * (0.75 - f * f) + inner * b) * fineness * memory[record + 1];
    } else if (side > 0 === k < first) tail += total;
    if (tail > 0.5) sides[p] = -side;
    tails[p] = tail > 0.5 ? 1 - tail : Math.max(tail, TINY);
    ratio *= ratios[p];
    if (ratio < TINY || ratio > 1 / TINY) {
      logs[p] += Math.log(ratio);
      ratio = 1;
    }
    ratios[p] = ratio;
  }
}

/** Takes these scores and log densities of one plain column through any future with this ρ and these weights. */
export function batchedAdvance(
  rho: number,
  weights: Float64Array,
  scores: Float64Array,
  logs: Float64Array,
): (future: Steps) => { rows: Float64Array; logs: Float64Array } {
  const { ends } = planBatches(rho, weights);
  const bumps = new Bumps(rho);
  const tails = scores.map((z) => (Math.abs(z) > FAR ? 0.5 : standardCdf(-Math.abs(z))));
  const sides = Int8Array.from(scores, (z) => (z > 0 ? 1 : -1));
  const far = Int32Array.from(scores.keys()).filter((p) => Math.abs(scores[p]) > FAR);
  const points = { tails: tails.slice(), sides: sides.slice(), ratios: tails.slice(), logs };
  return (future) => {
    points.tails.set(tails);
    points.sides.set(sides);
    points.ratios.fill(1);
    const moved = { rows: scores.slice(), logs: (points.logs = logs.slice()) };
    ends.forEach((end, k) => applyBatch(bumps, bumps.gather(future, k > 0 ? ends[k - 1] : 0, end), points));
    for (let p = 0; p < scores.length; p++) {
      moved.rows[p] = -points.sides[p] * standardQuantile(points.tails[p]);
      moved.logs[p] += Math.log(points.ratios[p]);
    }
    if (far.length === 0) return moved;
    const [farScores, farLogs] = [select(scores, far), select(logs, far)];
    advanceTails(future, farScores, farLogs, 0, future.length);
    far.forEach((p, k) => {
      moved.rows[p] = farScores[k];
      moved.logs[p] = farLogs[k];
    });
    return moved;
  };
}
