import { lazyKernel } from '@finetti/core/internal';
import { TABLES_END, installNormalTables, logMass } from '@finetti/dists/internal';
import { packTriangle, padded, triangleLength, viewOf } from '@finetti/linalg/internal';
import { WASM } from '../wasm.generated.js';
import type { Batches } from './batches.js';
import { AREA, LOG_MASS, LOW, LOWER, MEAN, OFFSET, RECORD, SCRATCH, SHIFT, STEP, UPPER } from './layout.js';
import type { Site } from './site.js';
import { proposeStep } from './step.js';
import type { Tilting } from './tilt.js';

interface Exports {
  configure(dimension: number, batch: number, ...addresses: number[]): void;
  weigh(first: number, count: number): void;
  accept(): number;
  work(): number;
}

/** The problem that the kernel's memory holds. */
let resident: { sites: readonly Site[]; memory: Float64Array } | undefined;

function preciseStep(k: number, shift: number, u: number, term: number): number {
  const { deviation, logWeight } = proposeStep(resident!.sites[k], shift, u);
  resident!.memory[term / 8] = logWeight;
  return deviation;
}

const getKernel = /* @__PURE__ */ lazyKernel<Exports>(WASM, {
  imports: { remote: { preciseStep } },
  initialize: installNormalTables,
});

/** Undefined where WebAssembly cannot run. */
export function simdBatches({ sites, slopes }: Tilting, size: number): Batches | undefined {
  const kernel = getKernel();
  if (!kernel) return undefined;
  const d = sites.length;
  // An odd number of cache lines, so that the panels do not compete for the same few.
  const panel = 4 * padded(d) + 8;
  const generator = TABLES_END;
  const scratch = generator + 8;
  const triangle = scratch + SCRATCH * size;
  const innovations = triangle + triangleLength(d);
  const deviations = innovations + (size / 4) * panel;
  const records = deviations + (size / 4) * panel;
  let own: typeof resident;

  const load = (): Float64Array => {
    if (own && own === resident) return own.memory;
    const memory = kernel.reserve(records + RECORD * d).fill(0, generator, records);
    packTriangle(viewOf(slopes), memory, triangle);
    sites.forEach((site, k) => {
      const at = records + RECORD * k;
      memory[at + LOWER] = site.distance + site.low;
      memory[at + UPPER] = site.distance + site.high;
      memory[at + MEAN] = site.distance + site.offset;
      memory[at + LOG_MASS] = logMass(site);
      memory[at + LOW] = site.low;
      memory[at + OFFSET] = site.offset;
      memory[at + AREA] = site.area;
    });
    const addresses = [triangle, records, generator, scratch, innovations, deviations, panel];
    kernel.exports.configure(d, size, ...addresses.map((doubles) => 8 * doubles));
    own = resident = { sites, memory };
    return memory;
  };

  return {
    size,
    weigh({ steps, shifts }, first, count) {
      const memory = load();
      for (let k = 0; k < d; k++) {
        memory[records + RECORD * k + STEP] = steps[k];
        memory[records + RECORD * k + SHIFT] = shifts[k];
      }
      kernel.exports.weigh(first, count);
      return memory.subarray(scratch, scratch + count);
    },
    accept(rng) {
      const state = new Int32Array(load().buffer, 8 * generator, 16);
      for (let i = 0; i < 16; i++) state[i] = rng.bits();
      return { accepted: kernel.exports.accept(), work: kernel.exports.work() };
    },
    locate: (i) => ({ values: load(), start: deviations + (i >> 2) * panel + (i & 3), stride: 4 }),
  };
}
