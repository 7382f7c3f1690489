import type { MatrixData, Task } from '@finetti/core/internal';
import { type RngState, Stream } from '@finetti/dists/internal';
import { type Lattice, randomLattice } from './lattice.js';
import { NO_WEIGHTS, type WeightSums, addWeights, sumWeights } from './weights.js';

export interface Proposed {
  readonly logWeights: Float64Array;
  readonly states?: MatrixData;
}

/** Turns points of the unit cube into weighted proposals. */
export interface Proposer {
  /** Of the cube. */
  readonly dimension: number;
  /** With `keep`, it also gives a row for each proposal. */
  propose(lattice: Lattice, first: number, count: number, keep: boolean): Proposed;
}

/** Points `from` to `to` of the lattice that `stream` randomises. */
interface Stretch {
  stream: RngState;
  from: number;
  to: number;
  keep: boolean;
}

export type ImportanceTask<Shared> = Task<Shared, Stretch, { sums: WeightSums; kept: Proposed[] }>;

const CHUNK = 512;

/** The task to list in a job and pass to `sampleImportance`. Mark the call `@__PURE__`. */
export function importanceTask<Shared>(
  name: string,
  prepare: (shared: Shared) => Proposer,
): ImportanceTask<Shared> {
  return {
    name,
    prepare(shared) {
      const { dimension, propose } = prepare(shared);
      return ({ stream, from, to, keep }, report) => {
        const lattice = randomLattice(dimension, new Stream(stream));
        const kept: Proposed[] = [];
        let sums = NO_WEIGHTS;
        for (let first = from; first < to; first += CHUNK) {
          report((first - from) / (to - from));
          const proposed = propose(lattice, first, Math.min(CHUNK, to - first), keep);
          sums = addWeights(sums, sumWeights(proposed.logWeights));
          if (keep) kept.push(proposed);
        }
        return { sums, kept };
      };
    },
  };
}
