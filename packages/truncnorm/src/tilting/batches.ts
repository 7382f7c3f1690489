import type { Stream } from '@finetti/dists/internal';
import type { Lattice } from '../importance/lattice.js';

/** Makes tilted proposals a batch at a time. Each call overwrites the last batch. */
export interface Batches {
  readonly size: number;
  /** Proposes from `count` ≤ `size` lattice points. Returns their log weights less the bound, as a view. */
  weigh(lattice: Lattice, first: number, count: number): Float64Array;
  /** Proposes `size` times at random, and keeps those accepted. `work` counts multiplications. */
  accept(rng: Stream): { accepted: number; work: number };
  /** The stretch of proposal i, which is 1 for a normal. */
  stretch(i: number): number;
  /** Where the deviations of proposal i lie: coordinate k is `values[start + k * stride]`. */
  locate(i: number): { values: Float64Array; start: number; stride: number };
}
