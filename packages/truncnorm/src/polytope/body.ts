import { Matrix } from '@finetti/core';
import { type MatrixData, copyOf, range, rowBlock, selectRows } from '@finetti/core/internal';
import {
  absoluteTimes,
  addScaled,
  dot,
  forwardSolve,
  scaleRows,
  times,
  transposeTimes,
} from '@finetti/linalg/internal';
import { selectLimits } from '../box/box.js';
import { type Arrangement, tiltBody } from '../tilting/body.js';
import { expectedInside, roomInside } from '../tilting/order.js';
import type { Tilting } from '../tilting/tilt.js';
import { type Rows, halfSpacesOf, slacksAt } from '../tilting/walls.js';
import { deepestPoint } from './interior.js';
import { type Constraints, NEGLIGIBLE, sdsOf } from './region.js';

/** All rows in an orthonormal `basis`, in which those of `order` make a triangle. */
interface Rotated {
  readonly order: Int32Array;
  readonly basis: MatrixData;
  readonly loadings: MatrixData;
}

// A row with so much less left of it than another has would only magnify rounding as a pivot.
const WEAK = 1e-3;

/**
 * `orderAndFactor` for rows that may depend on each other, by Gram-Schmidt. Given the `slacks` of a point, it takes
 * next the row that is nearest to it.
 */
function rotate(rows: Rows, spread: number, slacks?: Float64Array): Rotated {
  const { lower, upper } = rows;
  const { rows: m, columns: r } = rows.loadings;
  const most = Math.min(m, r);
  const rest = copyOf(rows.loadings).data;
  const [basis, l] = [new Matrix(most, r), new Float64Array(m * most)];
  const [sds, left, centers] = [sdsOf(rows), sdsOf(rows), rows.mean.slice()];
  const order: number[] = [];
  for (let k = 0, open = [...range(m)]; k < most && open.length > 0; k++) {
    const strongest = open.reduce((share, i) => Math.max(share, left[i] / sds[i]), 0);
    const rooms = open.map((i) => {
      if (left[i] / sds[i] < WEAK * strongest) return Infinity;
      const room = slacks
        ? slacks[i] / left[i]
        : roomInside(lower[i], upper[i], centers[i], spread * left[i]);
      return Math.min(room, Number.MAX_VALUE);
    });
    const chosen = open[rooms.reduce((best, room, at) => (room < rooms[best] ? at : best), 0)];
    const unit = rest.slice(chosen * r, (chosen + 1) * r);
    for (let j = 0; j < k; j++) addScaled(unit, -dot(unit, basis.data, r, 0, j * r), basis.data, r, 0, j * r);
    addScaled(basis.data, 1 / Math.sqrt(dot(unit, unit)), unit, r, k * r);
    const expected =
      spread * expectedInside(lower[chosen], upper[chosen], centers[chosen], spread * left[chosen]);
    for (const i of open) {
      const entry = (l[i * most + k] = dot(rest, basis.data, r, i * r, k * r));
      addScaled(rest, -entry, basis.data, r, i * r, k * r);
      left[i] = Math.sqrt(dot(rest, rest, r, i * r, i * r));
      centers[i] += entry * expected;
    }
    order.push(chosen);
    open = open.filter((i) => i !== chosen && left[i] > NEGLIGIBLE * sds[i]);
  }
  const loadings = new Matrix(m, order.length);
  for (let i = 0; i < m; i++)
    loadings.data.set(l.subarray(i * most, i * most + order.length), i * order.length);
  return { order: Int32Array.from(order), basis: rowBlock(basis, 0, order.length), loadings };
}

/** A z strictly inside the rows. `'flat'` if, to rounding, there are only points on their boundary. */
function findInterior(rows: Constraints, { basis, loadings }: Rotated): Float64Array | 'empty' | 'flat' {
  const sds = sdsOf(rows);
  const standard = (x: Float64Array): Float64Array => x.map((value, i) => value / sds[i]);
  const spaces = halfSpacesOf({
    loadings: scaleRows(
      copyOf(loadings),
      sds.map((sd) => 1 / sd),
    ),
    mean: standard(rows.mean),
    lower: standard(rows.lower),
    upper: standard(rows.upper),
  });
  const z = deepestPoint(spaces);
  const level = standard(rows.levels).reduce((a, b) => Math.max(a, b));
  const sizes = absoluteTimes(spaces.normals, z.map(Math.abs));
  const depth = slacksAt(spaces, z).reduce(
    (least, slack, j) => Math.min(least, slack / (sizes[j] + Math.abs(spaces.reaches[j]) + level) || 0),
    Infinity,
  );
  return depth > 1e-13 ? transposeTimes(basis, z) : depth < -1e-13 ? 'empty' : 'flat';
}

/** Whether some point is strictly inside all the rows, which are simplified and hold no equality. */
export function hasInterior(rows: Constraints): boolean {
  const rotated = rotate(rows, 1);
  return rotated.order.length === rows.mean.length || typeof findInterior(rows, rotated) !== 'string';
}

/** The tilting of some of the rows, in its own order. Their values are their means plus factor·basis·z. */
export interface TiltedPolytope {
  readonly tilting: Tilting;
  readonly factor: MatrixData;
  readonly basis: MatrixData;
}

/** How far each row is from its nearer limit at the saddle point. */
function slacksOf(
  { loadings, mean, lower, upper }: Rows,
  { tilting, factor, basis }: TiltedPolytope,
): Float64Array {
  const { sites, scales, limits } = tilting;
  const white = forwardSolve(
    factor,
    scales.map((scale, k) => sites[k].mode - limits.mean[k] + scale * sites[k].offset),
  );
  return times(loadings, transposeTimes(basis, white)).map((x, i) =>
    Math.min(mean[i] - lower[i] + x, upper[i] - mean[i] - x),
  );
}

const RETRIES = 4;

/** `rows` are simplified, and hold no equality. */
export function tiltPolytope(rows: Constraints, df: number): TiltedPolytope | 'empty' | 'flat' {
  const m = rows.mean.length;
  const first = rotate(rows, 1);
  const found = first.order.length < m ? findInterior(rows, first) : undefined;
  if (typeof found === 'string') return found;
  const inside = found;

  function tiltWith(rotateFor: (spread: number) => Rotated): TiltedPolytope {
    function arrange(spread: number): Arrangement & { basis: MatrixData } {
      const { order, basis, loadings } = rotateFor(spread);
      const others = range(m).filter((i) => !order.includes(i));
      const more = { ...selectLimits(rows, others), loadings: selectRows(loadings, others) };
      const extra = inside && others.length > 0 ? { rows: more, inside: times(basis, inside) } : undefined;
      return { order, basis, factor: selectRows(loadings, order), extra };
    }
    const { tilting, arrangement } = tiltBody({ limits: rows, sds: sdsOf(rows), arrange }, df);
    const { factor, basis } = arrangement;
    return { tilting: { ...tilting, order: range(factor.rows) }, factor, basis };
  }

  // Rows that are picked one by one can enclose far more than the polytope. Those nearest to its saddle point fit better.
  let best = tiltWith((spread) => (inside && spread !== 1 ? rotate(rows, spread) : first));
  for (let tries = 0, gain = Infinity; inside && tries < RETRIES && gain > 0.3; tries++) {
    const rotated = rotate(rows, 1, slacksOf(rows, best));
    const next = tiltWith(() => rotated);
    gain = best.tilting.logUpperBound - next.tilting.logUpperBound;
    if (gain > 0.3) best = next;
  }
  return best;
}
