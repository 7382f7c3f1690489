import { readFileSync } from 'node:fs';

/** Reference values by id, each with its source. JSON has no infinities, so they are stored as strings. */
export const reference = JSON.parse(
  readFileSync(new URL('../fixtures/reference.json', import.meta.url), 'utf8'),
  (_, value) => (['Infinity', '-Infinity', 'NaN'].includes(value) ? Number(value) : value),
);

/** The rows of a case, as [input, expected]. */
export function rowsOf(id: string) {
  const { input, expected } = reference[id];
  return Array.isArray(input) ? input.map((row, i) => [row, expected[i]]) : [[input, expected]];
}

export function square(d: number, element: (i: number, j: number) => number) {
  return Array.from({ length: d }, (_, i) => Array.from({ length: d }, (_, j) => element(i, j)));
}

export const equicorrelated = (d: number, rho: number) => square(d, (i, j) => (i === j ? 1 : rho));
export const autoregressive = (d: number, rho: number) => square(d, (i, j) => rho ** Math.abs(i - j));
export const identity = (d: number, variance = 1) => square(d, (i, j) => (i === j ? variance : 0));

/** A row for x[j] − x[i], for each i < j that are at most `reach` apart. */
export const differences = (d: number, reach = d) =>
  identity(d).flatMap((first, i) =>
    identity(d)
      .slice(i + 1, i + 1 + reach)
      .map((row) => row.map((a, k) => a - first[k])),
  );

/** x ≥ 0, with a sum of at most 1. */
export const simplex = (d: number) => ({
  constraints: [...identity(d), Array(d).fill(1)],
  lower: [...Array(d).fill(0), -Infinity],
  upper: [...Array(d).fill(Infinity), 1],
});
