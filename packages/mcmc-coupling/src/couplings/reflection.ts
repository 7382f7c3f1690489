import type { Rng } from '@finetti/dists';

/**
 * The reflection-maximal coupling of N(gap, I) and N(0, I) (Bou-Rabee, Eberle and Zimmer 2020). Given the noise
 * of the first, it writes that of the second, and returns true if both land on one point.
 */
export function reflectOrMeet(gap: Float64Array, noise: Float64Array, out: Float64Array, rng: Rng): boolean {
  const d = gap.length;
  let along = 0;
  let squares = 0;
  for (let i = 0; i < d; i++) {
    along += gap[i] * noise[i];
    squares += gap[i] * gap[i];
  }
  const meets = rng.exponential() >= along + squares / 2;
  // A gap whose square overflows leaves the noise as it is.
  const shift = meets ? 1 : (-2 * along) / squares;
  for (let i = 0; i < d; i++) out[i] = shift ? noise[i] + shift * gap[i] : noise[i];
  return meets;
}
