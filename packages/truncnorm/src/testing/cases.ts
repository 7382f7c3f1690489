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
