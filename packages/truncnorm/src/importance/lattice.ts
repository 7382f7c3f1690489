// Randomised quasi-Monte Carlo points (Richtmyer 1951): coordinate k of point i is |2·frac(i√pₖ + shiftₖ) − 1|,
// with pₖ the k-th prime. They need no table, and extend in both i and k.
import type { Rng } from '@finetti/dists';

/** Independent randomisations of the points. Their spread gives the error, with one degree of freedom fewer. */
export const SETS = 12;

export interface Lattice {
  readonly steps: Float64Array;
  readonly shifts: Float64Array;
}

let knownSteps = new Float64Array(0);

function latticeSteps(dimension: number): Float64Array {
  if (knownSteps.length < dimension) {
    const primes: number[] = [];
    for (let n = 2; primes.length < dimension; n++) {
      const divisor = primes.find((p) => n % p === 0 || p * p > n);
      if (divisor === undefined || n % divisor !== 0) primes.push(n);
    }
    knownSteps = Float64Array.from(primes, (p) => Math.sqrt(p) % 1);
  }
  return knownSteps.subarray(0, dimension);
}

export function randomLattice(dimension: number, rng: Rng): Lattice {
  const steps = latticeSteps(dimension);
  return { steps, shifts: steps.map(() => rng.uniform()) };
}

/** Strictly between 0 and 1. */
export function latticePoint({ steps, shifts }: Lattice, i: number, k: number): number {
  const x = i * steps[k] + shifts[k];
  return Math.abs(2 * (x - Math.floor(x)) - 1) * (1 - 2 ** -52) + 2 ** -53;
}
