import { dot } from '@finetti/linalg/internal';
import type { Batches } from './batches.js';
import { latticePoint } from '../importance/lattice.js';
import { STEP_COST } from './layout.js';
import { proposeStretch } from './radius.js';
import { proposeStep } from './step.js';
import type { Tilting } from './tilt.js';
import type { Wall } from './walls.js';

const SIZE = 64;

/** The twin of kernels/index.ts: one proposal after another. */
export function plainBatches({ sites, slopes, radius, walls }: Tilting): Batches {
  const d = sites.length;
  const innovations = new Float64Array(d);
  const values = new Float64Array(SIZE * d);
  const stretches = new Float64Array(SIZE);
  let work = 0;

  const measure = (wall: Wall, terms: number, stretch: number): number =>
    wall.slack + wall.reach * (stretch - 1) + dot(wall.slopes, innovations, terms);

  /** Returns the log weight, or gives up once it is below `floor`. */
  function propose(i: number, uniform: (k: number) => number, floor: number): number {
    const { stretch, logWeight: first } = radius
      ? proposeStretch(radius, uniform(0))
      : { stretch: 1, logWeight: 0 };
    stretches[i] = stretch;
    let total = first;
    for (let k = 0; k < d && total > floor; k++) {
      let shift = dot(slopes.data, innovations, k, k * d);
      if (radius) {
        shift -= (stretch - 1) * radius.anchors[k];
        total -= (stretch - 1) * radius.rates[k];
      }
      let [low, high] = [stretch * sites[k].low, stretch * sites[k].high];
      for (const wall of walls?.attached[k] ?? []) {
        const slack = measure(wall, k, stretch);
        if (wall.slopes[k] > 0) low = Math.max(low, sites[k].offset + shift - slack);
        else high = Math.min(high, sites[k].offset + shift + slack);
      }
      if (!(low < high)) return -Infinity;
      const { deviation, logWeight } = proposeStep(sites[k], shift, uniform(radius ? k + 1 : k), low, high);
      values[i * d + k] = deviation;
      innovations[k] = deviation - shift;
      total += logWeight;
      work += k + 2 * STEP_COST;
    }
    return walls && total > floor ? total - measure(walls.toll, d, stretch) : total;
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
    stretch: (i) => stretches[i],
    locate: (i) => ({ values, start: i * d, stride: 1 }),
  };
}
