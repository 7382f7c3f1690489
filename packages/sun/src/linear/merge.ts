import type { Matrix } from '@finetti/core';
import { type MatrixData, selectRows } from '@finetti/core/internal';
import { dot } from '@finetti/linalg/internal';

/** The distinct rows, and how often each occurs. */
export function mergeRows(a: MatrixData): { rows: Matrix; counts: Float64Array } {
  const { rows, columns, data } = a;
  const mixer = Float64Array.from({ length: columns }, (_, j) => Math.sin(j + 1));
  const byKey = new Map<number, number>();
  const firsts: number[] = [];
  const counts: number[] = [];
  for (let i = 0; i < rows; i++) {
    const key = dot(data, mixer, columns, i * columns);
    const known = byKey.get(key);
    // Rows that only share a key stay apart, which costs time and nothing else.
    if (
      known !== undefined &&
      mixer.every((_, j) => data[i * columns + j] === data[firsts[known] * columns + j])
    ) {
      counts[known]++;
    } else {
      byKey.set(key, firsts.length);
      firsts.push(i);
      counts.push(1);
    }
  }
  return { rows: selectRows(a, firsts), counts: Float64Array.from(counts) };
}
