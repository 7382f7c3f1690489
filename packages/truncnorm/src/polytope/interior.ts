// A linear programme: the largest t ≤ 1 for which some z has a slack of t in every half-space.
import { NumericalError } from '@finetti/core';
import { range } from '@finetti/core/internal';
import { addScaled } from '@finetti/linalg/internal';
import type { HalfSpaces } from '../tilting/walls.js';

const TINY = 1e-11;

/** Each row gives a basic variable as a constant, in the last column, plus multiples of the others. */
interface Tableau {
  readonly width: number;
  readonly data: Float64Array;
  /** The variables of the rows and of the columns: z, then t, and then the slacks, which cannot be negative. */
  readonly basic: Int32Array;
  readonly others: Int32Array;
}

function exchange({ width, data, basic, others }: Tableau, row: number, column: number): void {
  const at = row * width;
  const pivot = data[at + column];
  data[at + column] = -1;
  for (let j = 0; j < width; j++) data[at + j] /= -pivot;
  for (let start = 0; start < data.length; start += width) {
    const factor = data[start + column];
    if (start === at || factor === 0) continue;
    data[start + column] = 0;
    addScaled(data, factor, data, width, start, at);
  }
  [basic[row], others[column]] = [others[column], basic[row]];
}

/** The z that is deepest inside half-spaces with unit normals, or least far outside, by the simplex method. */
export function deepestPoint({ normals, reaches }: HalfSpaces): Float64Array {
  const { rows: m, columns: k } = normals;
  const width = k + 2;
  const data = new Float64Array((m + 1) * width);
  for (let i = 0; i <= m; i++) {
    if (i < m) data.set(normals.data.subarray(i * k, (i + 1) * k), i * width);
    data.set([-1, i < m ? reaches[i] : 1], i * width + k);
  }
  const [basic, others] = [range(m + 1).map((i) => k + 1 + i), range(k + 1)];
  const tableau = { width, data, basic, others };
  const valueOf = (row: number): number => data[row * width + k + 1];
  // With t at the least slack, z = 0 is feasible. The row of t is then the objective.
  const goal = range(m + 1).reduce((least, i) => (valueOf(i) < valueOf(least) ? i : least));
  exchange(tableau, goal, k);

  for (let steps = 0, stalled = 0; steps < 100 * (m + k); steps++) {
    const gain = (j: number): number =>
      others[j] < k ? Math.abs(data[goal * width + j]) : data[goal * width + j];
    const gaining = range(k + 1).filter((j) => gain(j) > TINY);
    if (gaining.length === 0) {
      const z = new Float64Array(k);
      basic.forEach((variable, i) => variable < k && (z[variable] = valueOf(i)));
      return z;
    }
    // Bland's (1977) rule cannot cycle at the apex of a cone, but is slow.
    const careful = stalled > m + k;
    const column = gaining.reduce((a, b) => ((careful ? others[b] < others[a] : gain(b) > gain(a)) ? b : a));
    const sign = Math.sign(data[goal * width + column]);
    let [row, length, steepest] = [-1, Infinity, 0];
    for (let i = 0; i <= m; i++) {
      const fall = -sign * data[i * width + column];
      if (basic[i] <= k || !(fall > TINY / 2)) continue;
      const room = Math.max(valueOf(i), 0) / fall;
      if (room < length || (room === length && (careful ? basic[i] < basic[row] : fall > steepest)))
        [row, length, steepest] = [i, room, fall];
    }
    if (row < 0) break;
    stalled = length > 0 ? 0 : stalled + 1;
    exchange(tableau, row, column);
  }
  throw new NumericalError(
    'rounding leaves it open whether the constraints can be met; remove nearly redundant rows',
  );
}
