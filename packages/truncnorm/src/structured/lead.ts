// Under a smooth kernel, compact tiles extrapolate: the first all but fixes the whole field, through tiny pivots.
// That ruins both the tilt and the truncation, and a first tile that is spread over all the locations cures both.
import { diagonal } from '@finetti/core/internal';
import { type Entries, addScaled, gatherEntries, tryFactor } from '@finetti/linalg/internal';
import { type Limits, roundingLevel } from '../box/box.js';
import { expectedInside, roomInside } from '../tilting/order.js';

// A field is smooth if the earlier locations of its own tile leave a typical one less than this share of its variance.
const SMOOTH = 0.001;
// The leading tile is large enough once it leaves nine locations in ten less than this share.
const EXPLAINED = 0.01;

/** Whether most tiles, and most locations in them, are all but fixed by their neighbours. */
export function isSmooth(entries: Entries, tiles: readonly Int32Array[]): boolean {
  const smooth = tiles.filter((tile) => {
    const cov = gatherEntries(entries, tile);
    const variances = diagonal(cov);
    if (tryFactor(cov) >= 0) return true;
    return diagonal(cov).filter((pivot, k) => pivot * pivot < SMOOTH * variances[k]).length > tile.length / 2;
  });
  return smooth.length > tiles.length / 2;
}

/** The first m coordinates in the order of `orderAndFactor`, from `least` to `most` of them, at a cost of d·m². */
export function findLead(
  { mean, lower, upper }: Limits,
  entries: Entries,
  kept: Int32Array,
  [least, most]: readonly [number, number],
): Int32Array {
  const d = kept.length;
  const whole = Float64Array.from(kept, (i) => gatherEntries(entries, Int32Array.of(i)).data[0]);
  const [variances, centers] = [whole.slice(), Float64Array.from(kept, (i) => mean[i])];
  const columns: Float64Array[] = [];
  const lead: number[] = [];
  while (lead.length < most) {
    let [next, tightest, open] = [-1, Infinity, 0];
    for (let at = 0; at < d; at++) {
      if (!(variances[at] > roundingLevel(most) * whole[at])) continue;
      if (variances[at] > EXPLAINED * whole[at]) open++;
      const room = roomInside(lower[kept[at]], upper[kept[at]], centers[at], Math.sqrt(variances[at]));
      if (next < 0 || room < tightest) [next, tightest] = [at, room];
    }
    if (next < 0 || (lead.length >= least && open < d / 10)) break;
    const i = kept[next];
    lead.push(i);
    const pivot = Math.sqrt(variances[next]);
    const column = gatherEntries(entries, Int32Array.of(i), kept).data;
    for (const earlier of columns) addScaled(column, -earlier[next], earlier);
    for (let at = 0; at < d; at++) variances[at] -= (column[at] /= pivot) ** 2;
    addScaled(centers, expectedInside(lower[i], upper[i], centers[next], pivot), column);
    variances[next] = 0;
    columns.push(column);
  }
  return Int32Array.from(lead);
}
