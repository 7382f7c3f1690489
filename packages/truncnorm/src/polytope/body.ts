import { Matrix } from '@finetti/core';
import { type MatrixData, copyOf, range, rowBlock, selectRows } from '@finetti/core/internal';
import { absoluteTimes, addScaled, dot, scaleRows, times, transposeTimes } from '@finetti/linalg/internal';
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

/** `orderAndFactor` for rows that may depend on each other, by Gram-Schmidt. */
function rotate(rows: Rows, spread: number): Rotated {
  const { lower, upper } = rows;
  const { rows: m, columns: r } = rows.loadings;
  const most = Math.min(m, r);
  const rest = copyOf(rows.loadings).data;
  const [basis, l] = [new Matrix(most, r), new Float64Array(m * most)];
  const [sds, left, centers] = [sdsOf(rows), sdsOf(rows), rows.mean.slice()];
  const order: number[] = [];
  for (let k = 0, open = [...range(m)]; k < most && open.length > 0; k++) {
    const strongest = open.reduce((share, i) => Math.max(share, left[i] / sds[i]), 0);
    const rooms = open.map((i) =>
      left[i] / sds[i] < WEAK * strongest
        ? Infinity
        : Math.min(roomInside(lower[i], upper[i], centers[i], spread * left[i]), Number.MAX_VALUE),
    );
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

/** The tilting of some of the rows, in its own order. Their values are their means plus factor·basis·z. */
export interface TiltedPolytope {
  readonly tilting: Tilting;
  readonly factor: MatrixData;
  readonly basis: MatrixData;
}

/** `rows` are simplified, and hold no equality. */
export function tiltPolytope(rows: Constraints, df: number): TiltedPolytope | 'empty' | 'flat' {
  const m = rows.mean.length;
  const first = rotate(rows, 1);
  const found = first.order.length < m ? findInterior(rows, first) : undefined;
  if (typeof found === 'string') return found;
  const inside = found;

  function arrange(spread: number): Arrangement & { basis: MatrixData } {
    const { order, basis, loadings } = inside && spread !== 1 ? rotate(rows, spread) : first;
    const others = range(m).filter((i) => !order.includes(i));
    const extra =
      inside && others.length > 0
        ? {
            rows: { ...selectLimits(rows, others), loadings: selectRows(loadings, others) },
            inside: times(basis, inside),
          }
        : undefined;
    return { order, basis, factor: selectRows(loadings, order), extra };
  }
  const { tilting, arrangement } = tiltBody({ limits: rows, sds: sdsOf(rows), arrange }, df);
  return {
    tilting: { ...tilting, order: range(tilting.order.length) },
    factor: arrangement.factor,
    basis: arrangement.basis,
  };
}
