import { packTriangle, triangleLength, viewOf } from '@finetti/linalg/internal';
import type { Batches } from './batches.js';
import { createWorkspace } from './kernel.js';
import type { Tilting } from './tilt.js';

/** Undefined where WebAssembly cannot run. */
export function simdBatches({ sites, slopes }: Tilting, size: number): Batches | undefined {
  const room = { size, rows: sites.length, length: triangleLength(sites.length) };
  const workspace = createWorkspace(sites, room, (memory, at) => packTriangle(viewOf(slopes), memory, at));
  if (!workspace) return undefined;
  const { exports, generator, scratch, deviations, panel, load } = workspace;
  return {
    size,
    weigh(lattice, first, count) {
      const memory = workspace.setLattice(lattice);
      exports.weigh(first, count);
      return memory.subarray(scratch, scratch + count);
    },
    accept(rng) {
      const state = new Int32Array(load().buffer, 8 * generator, 16);
      for (let i = 0; i < 16; i++) state[i] = rng.bits();
      return { accepted: exports.accept(), work: exports.work() };
    },
    locate: (i) => ({ values: load(), start: deviations + (i >> 2) * panel + (i & 3), stride: 4 }),
  };
}
