// Where many walls bind at once, hardly any tilted proposal gets through them all. A Markov chain still can, and a
// Student-t that is fitted to its draws then makes a good proposal for the probability. Its weights are bounded.
import { Matrix } from '@finetti/core';
import { type MatrixData, transpose } from '@finetti/core/internal';
import { LOG_ROOT_TWO_PI, type Stream, applyNormal, studentLogDensity } from '@finetti/dists/internal';
import {
  addScaled,
  addToRows,
  columnGram,
  forwardSolve,
  forwardSolveRows,
  logDetOfFactor,
  multiply,
  multiplyRows,
  rowSquares,
  scaleRows,
  times,
  tryFactor,
} from '@finetti/linalg/internal';
import { latticePoint } from '../importance/lattice.js';
import { CHEAP } from '../importance/run.js';
import { type ImportanceTask, type Proposer, importanceTask } from '../importance/task.js';
import { drawSpread, scaleOutwards } from '../sampling/chain.js';
import { createSweep } from '../sampling/gibbs.js';
import { bounceLimit, createMover } from '../sampling/hmc.js';
import { type StandardBox, standardBox } from '../sampling/standard-box.js';
import { proposeStretch, radiusLogDensity, tabulateRadius } from '../tilting/radius.js';
import type { Tilting } from '../tilting/tilt.js';

/** origin + slopes·u, for a standard Student-t u. */
interface Affine {
  readonly origin: Float64Array;
  readonly slopes: MatrixData;
}

export interface Fitted {
  /** The standard normal behind the point, and the values of the rows. */
  readonly white: Affine;
  readonly rows: Affine;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly logVolume: number;
  /** For a Student-t, the stretch of the limits is a last coordinate. */
  readonly radius?: { readonly df: number; readonly logCenter: number; readonly stretch: Affine };
}

const PROPOSAL_DF = 12;
const WARMUP = 30;

/** Rough draws of the normal behind the coordinates, each followed by its stretch if there is one. */
function explore(box: StandardBox, rng: Stream): Matrix {
  const { rows: m, columns: d } = box.loadings;
  const width = d + (box.student ? 1 : 0);
  const [move, sweep, x] = [createMover(box), createSweep(box), box.start(rng)];
  const values: number[] = [];
  // The error of a covariance from n draws costs the weights a factor of about exp(d²/2n).
  for (
    let count = -WARMUP, work = 0, stuck = 0;
    count < 400 + d * d && (count < 10 * d || work < CHEAP / 3);
    count++
  ) {
    const spread = drawSpread(box, x, rng);
    const limit = stuck < 3 ? bounceLimit(d) / 2 : 0;
    const bounces = move(x, spread, rng, limit);
    if (bounces >= limit) stuck++;
    sweep(x, spread, rng);
    work += 30 * m * (bounces + d);
    if (count >= 0)
      values.push(...x.subarray(0, d).map((value) => value / spread), ...(box.student ? [1 / spread] : []));
    scaleOutwards(box, x, rng);
  }
  return new Matrix(values.length / width, width, Float64Array.from(values));
}

/** Undefined if the chain did not move, or if the radius has a density without bound. */
export function fitProposal(tilting: Tilting, rng: Stream): Fitted | undefined {
  const { radius } = tilting;
  if (radius && radius.df < 1) return undefined;
  const box = standardBox(tilting);
  const draws = explore(box, rng);
  const { rows: n, columns: width } = draws;
  const center = new Float64Array(width);
  for (let i = 0; i < n; i++) addScaled(center, 1 / n, draws.data, width, 0, i * width);
  const root = columnGram(addToRows(draws, center, -1));
  root.data.forEach((sum, at) => (root.data[at] = (sum / n) * (1 - 1 / PROPOSAL_DF)));
  if (tryFactor(root) >= 0) return undefined;
  const d = box.factor.rows;
  const top = new Matrix(d, width, root.data.slice(0, d * width));
  const white = {
    origin: forwardSolve(box.factor, center.slice(0, d)),
    slopes: transpose(forwardSolveRows(box.factor, transpose(top))),
  };
  const stretch = {
    origin: center.slice(d),
    slopes: new Matrix(width - d, width, root.data.slice(d * width)),
  };
  return {
    white,
    rows: { origin: times(box.loadings, white.origin), slopes: multiply(box.loadings, white.slopes) },
    lower: box.lower,
    upper: box.upper,
    logVolume: (logDetOfFactor(root) - logDetOfFactor(box.factor)) / 2,
    radius: radius && { df: radius.df, logCenter: radius.logCenter, stretch },
  };
}

/** The work of one sample, in multiplications. */
export function fittedCost({ rows: { slopes } }: Fitted): number {
  return (slopes.rows + slopes.columns) * (slopes.columns + 20) + 100 * slopes.columns + 1000;
}

export function fittedProposer({ white, rows, lower, upper, logVolume, radius }: Fitted): Proposer {
  const { rows: m, columns: width } = rows.slopes;
  const own = { df: PROPOSAL_DF, logCenter: 0, slope: 0 };
  const { logMass, ...table } = tabulateRadius(own);
  const ownRadius = { ...own, ...table };
  const logProposal = studentLogDensity(PROPOSAL_DF, width);
  const logDensity = radiusLogDensity(radius?.df ?? 1);
  const constant = logVolume + logMass - white.origin.length * LOG_ROOT_TWO_PI;
  const apply = ({ origin, slopes }: Affine, u: Matrix): Matrix => addToRows(multiplyRows(u, slopes), origin);
  return {
    dimension: width + 1,
    propose(lattice, first, count) {
      const u = new Matrix(count, width);
      const [spreads, logWeights] = [new Float64Array(count), new Float64Array(count)];
      for (let i = 0; i < count; i++) {
        const { stretch, logWeight } = proposeStretch(ownRadius, latticePoint(lattice, first + i, 0));
        spreads[i] = 1 / stretch;
        logWeights[i] = constant + logWeight;
        for (let k = 0; k < width; k++) u.data[i * width + k] = latticePoint(lattice, first + i, k + 1);
      }
      applyNormal('quantile', u.data);
      scaleRows(u, spreads);
      const [lengths, squares, values] = [rowSquares(u), rowSquares(apply(white, u)), apply(rows, u).data];
      const stretches = radius && apply(radius.stretch, u).data;
      for (let i = 0; i < count; i++) {
        const stretch = stretches ? stretches[i] : 1;
        let inside = stretch > 0;
        for (let j = 0, at = i * m; inside && j < m; j++, at++)
          inside = values[at] >= stretch * lower[j] && values[at] <= stretch * upper[j];
        logWeights[i] += inside ? -squares[i] / 2 - logProposal(Math.sqrt(lengths[i])) : -Infinity;
        if (radius && inside)
          logWeights[i] += logDensity(radius.logCenter + Math.log(stretch)) - Math.log(stretch);
      }
      return { logWeights };
    },
  };
}

export const fittedTask: ImportanceTask<Fitted> = /* @__PURE__ */ importanceTask('fitted', fittedProposer);
