import { createRng } from '@finetti/dists';

/** Rows from two clusters, with a curved dependence between neighbouring columns. */
export function clusters(rows: number, columns: number, seed = 1) {
  const rng = createRng(seed);
  return Array.from({ length: rows }, () => {
    const row = [(rng.uniform() < 0.4 ? -1.2 : 0.8) + 0.4 * rng.normal()];
    while (row.length < columns) row.push(Math.sin(2 * row.at(-1)!) + 0.5 * rng.normal());
    return row;
  });
}

/** The options under which the recursion runs on the data exactly as given. */
export const AS_GIVEN = { permutations: 0, standardize: false, seed: 1 } as const;

/** Uniform on the dark squares of a 4 × 4 board. */
export function chessboard(rows: number, seed = 1) {
  const rng = createRng(seed);
  return Array.from({ length: rows }, () => {
    const x = 4 * rng.uniform();
    return [x, rng.uniform() + 2 * Math.floor(2 * rng.uniform()) + (Math.floor(x) % 2)];
  });
}
