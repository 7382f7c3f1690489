import type { MatrixData } from '@finetti/core/internal';

// One cache line of each row.
const STRIP = 8;

/** Applies `visit` to a scratch copy of each column. For a wide matrix, far faster than a column at a time. */
export function mapColumns<T>(
  { rows, columns, data }: MatrixData,
  visit: (values: Float64Array, column: number) => T,
): T[] {
  const strip = new Float64Array(rows * Math.min(STRIP, columns));
  const out: T[] = [];
  for (let start = 0; start < columns; start += STRIP) {
    const width = Math.min(STRIP, columns - start);
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < width; j++) strip[j * rows + i] = data[i * columns + start + j];
    }
    for (let j = 0; j < width; j++) out.push(visit(strip.subarray(j * rows, (j + 1) * rows), start + j));
  }
  return out;
}
