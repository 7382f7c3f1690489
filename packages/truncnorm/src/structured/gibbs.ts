import { clamp } from '@finetti/core/internal';
import { type ChainTask, chainTask, drawTruncated } from '@finetti/dists/internal';
import { proposeStep } from '../tilting/step.js';
import { type SparseSlopes, sweep } from './slopes.js';
import type { StructuredTilting } from './tilt.js';

/** Writes the point with these deviations from the sites' means, in the box's own order and units. */
export function placePoint(
  { order, sites, scales, limits }: StructuredTilting,
  deviations: Float64Array,
  out: Float64Array,
  at: number,
): void {
  for (let k = 0; k < order.length; k++) {
    const x = sites[k].mode + scales[k] * (sites[k].offset + deviations[k]);
    out[at + order[k]] = clamp(x, limits.lower[k], limits.upper[k]);
  }
}

/** Column j of the slopes: entries `starts[j]` to `starts[j + 1]` name the coordinates that lean on j, and by how much. */
function childrenOf({ dimension: d, parents, coefficients: { columns: width, data } }: SparseSlopes): {
  starts: Int32Array;
  children: Int32Array;
  slopes: Float64Array;
} {
  const each = (visit: (k: number, at: number) => void): void => {
    for (let k = 0; k < d; k++) for (let j = 0; j < Math.min(k, width); j++) visit(k, k * width + j);
  };
  const starts = new Int32Array(d + 1);
  each((_, at) => starts[parents[at] + 1]++);
  for (let j = 0; j < d; j++) starts[j + 1] += starts[j];
  const [children, slopes, next] = [new Int32Array(starts[d]), new Float64Array(starts[d]), starts.slice()];
  each((k, at) => {
    children[next[parents[at]]] = k;
    slopes[next[parents[at]]++] = data[at];
  });
  return { starts, children, slopes };
}

/** The deviations, and the standard normals that they come from. */
interface State {
  y: Float64Array;
  x: Float64Array;
}

/** Gibbs for sparse slopes, whose precision is sparse too. A sweep costs as much as a proposal. */
export const sparseGibbsTask: ChainTask<StructuredTilting, State> = /* @__PURE__ */ chainTask<
  StructuredTilting,
  State
>({
  name: 'sparseGibbs',
  prepare(tilting) {
    const { sites, center } = tilting;
    const { starts, children, slopes } = childrenOf(tilting.slopes as SparseSlopes);
    const sds = center.map(
      (_, j) => 1 / Math.sqrt(slopes.subarray(starts[j], starts[j + 1]).reduce((sum, b) => sum + b * b, 1)),
    );
    const [lows, highs] = (['low', 'high'] as const).map((end) =>
      center.map((_, j) => sites[j][end] - sites[j].offset),
    );
    return {
      init(rng) {
        const state = { y: new Float64Array(center.length), x: center.slice() };
        sweep(tilting.slopes, (k, shift) => {
          const innovation = (state.y[k] = proposeStep(sites[k], shift, rng.uniform()).deviation) - shift;
          state.x[k] += innovation;
          return innovation;
        });
        return state;
      },
      step({ x, y }, rng) {
        for (let j = 0; j < y.length; j++) {
          let pull = x[j];
          for (let at = starts[j]; at < starts[j + 1]; at++) pull -= slopes[at] * x[children[at]];
          const change = drawTruncated(lows[j], highs[j], y[j] - pull * sds[j] * sds[j], sds[j], rng) - y[j];
          y[j] += change;
          x[j] += change;
          for (let at = starts[j]; at < starts[j + 1]; at++) x[children[at]] -= slopes[at] * change;
        }
      },
      record: ({ y }, out) => placePoint(tilting, y, out, 0),
    };
  },
});
