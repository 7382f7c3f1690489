// An atom is the log of its peak density, its d locations, and then its spread.
import { normalCdf } from '@finetti/dists';
import { addNoise, rowLength, whiten } from './triangle.js';
import type { Atoms } from './types.js';

/** The spread is one over each sd. */
export function diagonalAtoms(d: number): Atoms {
  return {
    logDensity(x, at, atom) {
      let squares = 0;
      for (let j = 0; j < d; j++) {
        const z = (x[at + j] - atom[1 + j]) * atom[1 + d + j];
        squares += z * z;
      }
      return atom[0] - squares / 2;
    },
    cdf: (value, j, atom) => normalCdf((value - atom[1 + j]) * atom[1 + d + j]),
    sample(out, at, atom, rng) {
      for (let j = 0; j < d; j++) out[at + j] = atom[1 + j] + rng.normal() / atom[1 + d + j];
    },
  };
}

/** The spread is the Cholesky factor of the covariance. */
export function fullAtoms(d: number): Atoms {
  const v = new Float64Array(d);
  return {
    logDensity(x, at, atom) {
      for (let j = 0; j < d; j++) v[j] = x[at + j] - atom[1 + j];
      const squares = whiten(atom, 1 + d, d, v);
      return squares < Infinity ? atom[0] - squares / 2 : -Infinity;
    },
    cdf: (value, j, atom) => normalCdf((value - atom[1 + j]) / rowLength(atom, 1 + d, d, j)),
    sample(out, at, atom, rng) {
      for (let j = 0; j < d; j++) out[at + j] = atom[1 + j];
      addNoise(atom, 1 + d, d, 1, out, at, rng);
    },
  };
}

/** The spread is one over each scale. */
export function laplaceAtoms(d: number): Atoms {
  return {
    logDensity(x, at, atom) {
      let log = atom[0];
      for (let j = 0; j < d; j++) log -= Math.abs(x[at + j] - atom[1 + j]) * atom[1 + d + j];
      return log;
    },
    cdf(value, j, atom) {
      const z = (value - atom[1 + j]) * atom[1 + d + j];
      return z < 0 ? Math.exp(z) / 2 : 1 - Math.exp(-z) / 2;
    },
    sample(out, at, atom, rng) {
      for (let j = 0; j < d; j++)
        out[at + j] = atom[1 + j] + (rng.exponential() - rng.exponential()) / atom[1 + d + j];
    },
  };
}
