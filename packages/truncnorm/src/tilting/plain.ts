import { dot } from '@finetti/linalg/internal';
import type { Batches } from './batches.js';
import { latticePoint } from '../importance/lattice.js';
import { STEP_COST } from './layout.js';
import { proposeStep } from './step.js';
import type { Tilting } from './tilt.js';

const SIZE = 64;

/** The twin of kernels/index.ts: one proposal after another. */
export function plainBatches({ sites, slopes }: Tilting): Batches {
  const d = sites.length;
  const innovations = new Float64Array(d);
  const values = new Float64Array(SIZE * d);
  let work = 0;

  /** Returns the log weight, or gives up once it is below `floor`. */
  function propose(i: number, uniform: (k: number) => number, floor: number): number {
    let total = 0;
    for (let k = 0; k < d && total > floor; k++) {
      const shift = dot(slopes.data, innovations, k, k * d);
      const { deviation, logWeight } = proposeStep(sites[k], shift, uniform(k));
      values[i * d + k] = deviation;
      innovations[k] = deviation - shift;
      total += logWeight;
      work += k + 2 * STEP_COST;
    }
    return total;
  }

  return {
    size: SIZE,
    weigh: (lattice, first, count) =>
      Float64Array.from({ length: count }, (_, i) =>
        propose(i, (k) => latticePoint(lattice, first + i, k), -Infinity),
      ),
    accept(rng) {
      let accepted = (work = 0);
      for (let i = 0; i < SIZE; i++) {
        const floor = -rng.exponential();
        if (propose(accepted, () => rng.uniform(), floor) > floor) accepted++;
      }
      return { accepted, work };
    },
    locate: (i) => ({ values, start: i * d, stride: 1 }),
  };
}
