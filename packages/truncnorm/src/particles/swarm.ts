import type { Lattice } from '../importance/lattice.js';

/** Tilted proposals that are all drawn a block of coordinates at a time, so that they can be resampled in between. */
export interface Swarm {
  /** Starts afresh, on the lattice points from `first` on. Returns the log weights, which the caller may change. */
  start(lattice: Lattice, first: number): Float64Array;
  advance(block: number): void;
  /** Copies a particle that has been drawn up to the coordinate `end`. */
  copy(from: number, to: number, end: number): void;
}
