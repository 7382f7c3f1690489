import type { Stream } from '@finetti/dists/internal';
import type { Lattice } from '../importance/lattice.js';

/** Tilted proposals that are all drawn a block of coordinates at a time, so that they can be resampled in between. */
export interface Swarm {
  /** Starts afresh, on the lattice points from `first` on, or on random ones. Returns the log weights, which the caller may change. */
  start(points: { lattice: Lattice; first: number } | Stream): Float64Array;
  advance(block: number): void;
  /** Copies a particle that has been drawn up to the coordinate `end`. */
  copy(from: number, to: number, end: number): void;
  /** Of a finished particle from the sites' means, if it has never been overwritten by a copy. */
  deviations(particle: number): Float64Array;
}
