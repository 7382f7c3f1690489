// The limits of a polytope that are left when each coordinate has one pair. Each narrows the interval of the last
// coordinate that it involves (Genz and Kwong 2000). It also tilts the proposal: inside, 1 ≤ exp(λ·slack) for any
// λ ≥ 0, and a logarithmic barrier at the saddle point gives the multipliers that make this bound tightest.
import { Matrix } from '@finetti/core';
import { type MatrixData, copyOf } from '@finetti/core/internal';
import { addScaled, scaleRows, times, transposeTimes } from '@finetti/linalg/internal';
import type { Limits } from '../box/box.js';
import { type Barrier, type Saddle, climbSaddle } from './saddle.js';
import { moveSite, siteAt } from './site.js';
import type { Triangle } from './triangle.js';

/** lower ≤ mean + loadings·z ≤ upper, where z is standard. */
export interface Rows extends Limits {
  readonly loadings: MatrixData;
}

/** In a proposal, its slack is `slack + reach·(stretch − 1) + slopes·x̃`. */
export interface Wall {
  readonly slack: number;
  readonly reach: number;
  readonly slopes: Float64Array;
}

export interface Walls {
  /** Those that end at each coordinate, with a last slope of ±1. */
  readonly attached: readonly (readonly Wall[])[];
  /** Their sum with the multipliers, which is taken from the log weight. */
  readonly toll: Wall;
  /** The same limits, on the z that `factorOf` turns into the coordinates. */
  readonly rows: Rows;
}

/** normals·z + reaches ≥ 0. */
export interface HalfSpaces {
  readonly normals: MatrixData;
  readonly reaches: Float64Array;
}

/** One for each finite limit, when the loadings are `spread` times as large. */
export function halfSpacesOf({ loadings, mean, lower, upper }: Rows, spread: number = 1): HalfSpaces {
  const sides = [...mean.keys()]
    .flatMap((i) => [
      { i, sign: 1, reach: mean[i] - lower[i] },
      { i, sign: -1, reach: upper[i] - mean[i] },
    ])
    .filter(({ reach }) => reach < Infinity);
  const k = loadings.columns;
  const normals = new Matrix(sides.length, k);
  sides.forEach(({ i, sign }, j) => addScaled(normals.data, sign, loadings.data, k, j * k, i * k));
  return { normals, reaches: Float64Array.from(sides, ({ reach }) => reach / spread) };
}

export function slacksAt({ normals, reaches }: HalfSpaces, z: Float64Array): Float64Array {
  const slacks = times(normals, z);
  addScaled(slacks, 1, reaches);
  return slacks;
}

function barrierOf(spaces: HalfSpaces, weight: number): Barrier {
  return {
    value: (x) => weight * slacksAt(spaces, x).reduce((sum, slack) => sum + Math.log(Math.max(slack, 0)), 0),
    slopes(x) {
      const inverses = slacksAt(spaces, x).map((slack) => 1 / slack);
      const root = scaleRows(
        copyOf(spaces.normals),
        inverses.map((inverse) => inverse * Math.sqrt(weight)),
      );
      return { gradient: transposeTimes(spaces.normals, inverses).map((sum) => weight * sum), root };
    },
  };
}

/** The sum of the multipliers times the slacks, by which the barrier loosens the log bound. */
export const LOOSENESS = 0.1;

/** The saddle point within some half-spaces, from a point `inside` all limits. Its value is the log bound. */
export function climbWithin(
  limits: Limits,
  c: Triangle,
  scales: Float64Array,
  spaces: HalfSpaces,
  inside: Float64Array,
): Saddle & { multipliers: Float64Array } {
  let start = c.times(inside).map((y, k) => {
    const from = siteAt(limits, k, scales[k], y);
    return moveSite((shift) => siteAt(limits, k, scales[k], shift), from, y - from.base - from.offset, y)
      .shift;
  });
  const least = LOOSENESS / spaces.reaches.length;
  for (let weight = 1; ; weight = Math.max(weight / 10, least)) {
    const barrier = barrierOf(spaces, weight);
    const tolerance = weight === least ? 1e-18 : weight / 10;
    const saddle = climbSaddle(limits, c, scales, { tolerance, start, barrier });
    if (weight === least) {
      const multipliers = slacksAt(spaces, saddle.x).map((slack) => weight / slack);
      return { ...saddle, value: saddle.value - barrier.value(saddle.x) + LOOSENESS, multipliers };
    }
    start = Float64Array.from(saddle.sites, ({ shift }) => shift);
  }
}

/** The walls around the saddle point x, for coordinates that are reflected by `signs`. */
export function wallsAt(
  spaces: HalfSpaces,
  { x, multipliers }: { x: Float64Array; multipliers: Float64Array },
  signs: readonly number[],
): Omit<Walls, 'rows'> {
  const attached = signs.map((): Wall[] => []);
  const toll = { slack: 0, reach: 0, slopes: new Float64Array(x.length) };
  slacksAt(spaces, x).forEach((slack, j) => {
    const slopes = x.map((_, k) => signs[k] * spaces.normals.data[j * x.length + k]);
    let last = x.length - 1;
    while (slopes[last] === 0) last--;
    const [size, reach] = [Math.abs(slopes[last]), spaces.reaches[j]];
    attached[last].push({
      slack: slack / size,
      reach: reach / size,
      slopes: slopes.slice(0, last + 1).map((slope) => slope / size),
    });
    toll.slack += multipliers[j] * slack;
    toll.reach += multipliers[j] * reach;
    addScaled(toll.slopes, multipliers[j], slopes);
  });
  return { attached, toll };
}
