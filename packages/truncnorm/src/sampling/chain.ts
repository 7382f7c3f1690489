// What the Markov chains share. Each moves a normal; for a Student-t, a draw of the radius comes before every move.
import { clamp } from '@finetti/core/internal';
import {
  type ChainTask,
  type Stream,
  chainTask,
  createSlice,
  sampleChiSquare,
  sliceStep,
} from '@finetti/dists/internal';
import { dot, forwardSolve } from '@finetti/linalg/internal';
import type { Tilting } from '../tilting/tilt.js';
import { FARTHEST, type StandardBox, standardBox } from './standard-box.js';

/** Moves x, leaving invariant the normal whose sds are `spread`. */
export type Move = (x: Float64Array, spread: number, rng: Stream) => void;

/** The sd of the normal behind a Student-t, given x. */
export function drawSpread({ factor, student }: StandardBox, x: Float64Array, rng: Stream): number {
  if (!student) return 1;
  const white = forwardSolve(factor, x.slice(0, factor.rows));
  return Math.sqrt((student.weight + dot(white, white)) / sampleChiSquare(student.df + factor.rows, rng));
}

/** The interval of s over which x + s·v keeps within the limits from `first` on. v starts at `at` in `slopes`. */
export function roomAlong(
  { lower, upper }: StandardBox,
  x: Float64Array,
  slopes: Float64Array,
  at: number,
  first: number,
): [number, number] {
  let [from, to] = [-Infinity, Infinity];
  for (let i = first; i < x.length; i++) {
    const slope = slopes[at + i];
    if (slope === 0) continue;
    const down = Math.min(lower[i] - x[i], 0) / slope;
    const up = Math.max(upper[i] - x[i], 0) / slope;
    from = Math.max(from, slope > 0 ? down : up);
    to = Math.min(to, slope > 0 ? up : down);
  }
  return [from, to];
}

/** log(1 + square/weight), even where that ratio would overflow. */
function logOfShare(square: number, weight: number): number {
  return square < weight ? Math.log1p(square / weight) : Math.log(square + weight) - Math.log(weight);
}

/**
 * x and the radius pin each other down, so in turns they would crawl through a heavy tail. This scales how far the
 * unbounded coordinates are from their one limit, or from the centre, with the radius integrated out.
 */
export function scaleOutwards(box: StandardBox, x: Float64Array, rng: Stream): void {
  const { factor, lower, upper, student } = box;
  const d = factor.rows;
  // Scales are taken from the foot of the ray: from x, those below 1e-16 would all round to the foot itself.
  const [foot, ray] = [x.slice(0, d), new Float64Array(d)];
  let [count, longest] = [0, 0];
  for (let k = 0; k < d; k++) {
    if (upper[k] - lower[k] < Infinity) continue;
    foot[k] = lower[k] > -Infinity ? lower[k] : upper[k] < Infinity ? upper[k] : 0;
    ray[k] = x[k] - foot[k];
    longest = Math.max(longest, Math.abs(ray[k]));
    count++;
  }
  if (!student || longest === 0) return;
  const shrink = Math.min(FARTHEST / longest, 1);
  for (let k = 0; k < d; k++) ray[k] *= shrink;
  const [base, v] = [box.extend(foot), box.extend(ray)];
  const [white, along] = [forwardSolve(factor, foot), forwardSolve(factor, ray)];
  const logDensity = (logScale: number): number => {
    const s = Math.exp(logScale);
    let square = 0;
    for (let k = 0; k < d; k++) square += (white[k] + s * along[k]) ** 2;
    return count * logScale - ((student.df + d) / 2) * logOfShare(square, student.weight);
  };
  let [from, to] = [0, FARTHEST / longest];
  for (let i = d; i < x.length; i++) {
    if (v[i] === 0) continue;
    const ends = [(lower[i] - base[i]) / v[i], (upper[i] - base[i]) / v[i]];
    from = Math.max(from, Math.min(...ends));
    to = Math.min(to, Math.max(...ends));
  }
  const slice = createSlice({
    lower: Math.log(Math.min(from, 1)),
    upper: Math.log(Math.max(to, 1)),
    width: 2,
  });
  const scale = Math.exp(sliceStep(slice, 0, logDensity, rng, 0));
  for (let i = 0; i < x.length; i++) x[i] = clamp(base[i] + scale * v[i], lower[i], upper[i]);
}

/** The task of a chain. Mark the call `@__PURE__`. */
export function boxChain(
  name: string,
  createMove: (box: StandardBox) => Move,
): ChainTask<Tilting, Float64Array> {
  return chainTask({
    name,
    prepare(tilting) {
      const box = standardBox(tilting);
      const move = createMove(box);
      return {
        init: box.start,
        step(x, rng) {
          move(x, drawSpread(box, x, rng), rng);
          if (box.student) scaleOutwards(box, x, rng);
        },
        record: box.restore,
      };
    },
  });
}
