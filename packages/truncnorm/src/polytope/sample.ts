import { InputError, Matrix } from '@finetti/core';
import { type MatrixData, type Plan, clamp } from '@finetti/core/internal';
import { type Stream, sampleStudentFactor } from '@finetti/dists/internal';
import {
  addScaled,
  addToRows,
  forwardSolveRows,
  multiply,
  multiplyRows,
  scaleRows,
} from '@finetti/linalg/internal';
import type { Problem } from '../box/prepared.js';
import { type Drawn, type Request, drawTilted } from '../sampling/request.js';
import { type TiltedPolytope, tiltPolytope } from './body.js';
import { type Region, regionOf, solveEqualities } from './region.js';

const FAULTS = {
  empty: 'the region is empty: no point that the distribution can reach meets all the limits',
  flat: 'the region has no interior: its limits can only be met exactly; write those that must be as equalities, with lower equal to upper',
};

function setUp(problem: Problem): { region: Region; tilted?: TiltedPolytope } {
  const region = solveEqualities(regionOf(problem));
  if (!region) throw new InputError(FAULTS.empty);
  if (region.rows.mean.length === 0) return { region };
  const tilted = tiltPolytope(region.rows, region.df);
  if (typeof tilted === 'string') throw new InputError(FAULTS[tilted]);
  return { region, tilted };
}

// A small df has draws beyond the largest double. They are cut short here, which leaves room for sums of them.
const FARTHEST = 1e280;

function largestOf(row: Float64Array): number {
  return row.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
}

function cutShort(values: Matrix): Matrix {
  if (largestOf(values.data) <= FARTHEST) return values;
  const shrink = (_: unknown, i: number): number => Math.min(FARTHEST / largestOf(values.row(i)), 1);
  return scaleRows(values, Float64Array.from({ length: values.rows }, shrink));
}

/** Draws of z, given its coordinates `white` in the rows of `basis`. */
function complete(white: Matrix, basis: MatrixData, df: number, rng: Stream): Matrix {
  const { rows: k, columns: r } = basis;
  const z = k > 0 ? multiply(white, basis) : new Matrix(white.rows, r);
  if (k === r) return z;
  const free = new Matrix(white.rows, r);
  rng.fillNormal(free.data);
  if (k > 0) addScaled(free.data, -1, multiply(multiplyRows(free, basis), basis).data);
  const spreads = Float64Array.from({ length: white.rows }, (_, i) => {
    if (df === Infinity) return 1;
    const radius = white.row(i).reduce((length, x) => Math.hypot(length, x), Math.sqrt(df));
    return Math.min((sampleStudentFactor(df + k, rng) * radius) / Math.sqrt(df + k), FARTHEST);
  });
  addScaled(z.data, 1, scaleRows(free, spreads).data);
  return z;
}

/** Undoes what rounding did to the limits that concern one coordinate alone. */
function clampCoordinates({ columns: d, data }: Matrix, { box, constraints }: Problem): void {
  const [lower, upper] = [box.lower.slice(), box.upper.slice()];
  constraints?.lower.forEach((limit, i) => {
    const row = constraints.matrix.row(i);
    if (row.filter((a) => a !== 0).length !== 1) return;
    const j = row.findIndex((a) => a !== 0);
    const ends = [limit / row[j], constraints.upper[i] / row[j]];
    lower[j] = Math.max(lower[j], Math.min(...ends));
    upper[j] = Math.min(upper[j], Math.max(...ends));
  });
  for (let at = 0; at < data.length; at++) data[at] = clamp(data[at], lower[at % d], upper[at % d]);
}

/** Draws under linear constraints or a singular covariance: first the rows that have limits, and then the rest. */
export function* drawFromPolytope(problem: Problem, request: Request, rng: Stream): Plan<Drawn> {
  const { region, tilted } = problem.remember('sample polytope', () => setUp(problem));
  const drawn: Drawn = tilted
    ? yield* drawTilted(tilted.tilting, request, rng.split('rows'))
    : { values: new Matrix(request.rows, 0), method: 'exact', acceptance: 1, defect: 0 };
  if (tilted)
    forwardSolveRows(tilted.factor, cutShort(addToRows(drawn.values, tilted.tilting.limits.mean, -1)));
  const z = complete(
    drawn.values,
    tilted?.basis ?? new Matrix(0, region.root.columns),
    region.df,
    rng.split('rest'),
  );
  const values = addToRows(multiplyRows(z, region.root), region.origin);
  clampCoordinates(values, problem);
  return { ...drawn, values };
}
