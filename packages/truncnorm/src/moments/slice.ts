import type { MatrixData } from '@finetti/core/internal';
import type { Box } from '../box/box.js';

/** The other coordinates of a small box, given one. */
export interface Slices {
  readonly rest: readonly number[];
  readonly sd: number;
  /** Their regression on it, for each of its sds. */
  readonly slopes: Float64Array;
  readonly cov: MatrixData;
  /** Their box when it is `base + offset` sds from its mean. */
  at(base: number, offset?: number): Box;
}

export function sliceAlong({ mean, cov: { data }, lower, upper }: Box, k: number): Slices {
  const [d, n] = [mean.length, mean.length - 1];
  const sd = Math.sqrt(data[k * (d + 1)]);
  const rest: number[] = [];
  const [slopes, from, to] = [new Float64Array(n), new Float64Array(n), new Float64Array(n)];
  for (let a = 0; a < n; a++) {
    const i = (rest[a] = a < k ? a : a + 1);
    slopes[a] = data[i * d + k] / sd;
    from[a] = lower[i];
    to[a] = upper[i];
  }
  const cov = { rows: n, columns: n, data: new Float64Array(n * n) };
  for (let a = 0; a < n; a++)
    for (let b = 0; b < n; b++) cov.data[a * n + b] = data[rest[a] * d + rest[b]] - slopes[a] * slopes[b];
  function at(base: number, offset: number = 0): Box {
    const center = new Float64Array(n);
    for (let a = 0; a < n; a++) center[a] = mean[rest[a]] + slopes[a] * base + slopes[a] * offset;
    return { mean: center, cov, lower: from, upper: to };
  }
  return { rest, sd, slopes, cov, at };
}
