import { packTriangle, padded, triangleLength, viewOf } from '@finetti/linalg/internal';
import { latticePoint } from '../importance/lattice.js';
import type { Batches } from './batches.js';
import { createWorkspace } from './kernel.js';
import { ANCHOR, DETAILS, DISTANCE, HIGH, LIMIT_SCRATCH, RATE, WALLS, WALL_HEAD } from './layout.js';
import { proposeStretch } from './radius.js';
import type { Tilting } from './tilt.js';
import type { Wall } from './walls.js';

/** Writes what kernels/limits.ts reads: the details of the coordinates, the toll, and the walls. */
function writeDetails({ sites, radius, walls }: Tilting, memory: Float64Array, start: number): void {
  let next = start + DETAILS * sites.length;
  const append = ({ slack, reach, slopes }: Wall): void => {
    memory.set([slack, reach, ...slopes], next);
    next += WALL_HEAD + slopes.length;
  };
  if (walls) append(walls.toll);
  sites.forEach(({ distance, high }, k) => {
    const at = start + DETAILS * k;
    memory[at + ANCHOR] = radius?.anchors[k] ?? 0;
    memory[at + RATE] = radius?.rates[k] ?? 0;
    memory[at + DISTANCE] = distance;
    memory[at + HIGH] = high;
    memory[at + WALLS] = 8 * next;
    walls?.attached[k].forEach(append);
    memory[at + WALLS + 1] = 8 * next;
  });
}

/** Undefined where WebAssembly cannot run. */
export function simdBatches(tilting: Tilting, size: number): Batches | undefined {
  const { sites, slopes, radius, walls } = tilting;
  const d = sites.length;
  const varying = Boolean(radius ?? walls);
  // After the slopes come the further scratch space, and then the details.
  const scratchAt = padded(triangleLength(d));
  const detailsAt = scratchAt + LIMIT_SCRATCH * size;
  const end = (walls ? [walls.toll, ...walls.attached.flat()] : []).reduce(
    (sum, wall) => sum + WALL_HEAD + wall.slopes.length,
    detailsAt + DETAILS * d,
  );
  const workspace = createWorkspace(
    sites,
    { size, rows: d, length: varying ? end : scratchAt },
    (memory, at) => {
      packTriangle(viewOf(slopes), memory, at);
      if (!varying) return;
      memory.fill(1, at + scratchAt, at + scratchAt + size);
      writeDetails(tilting, memory, at + detailsAt);
    },
  );
  if (!workspace) return undefined;
  const { exports, generator, scratch, deviations, panel, load } = workspace;
  const [stretches, details] = [workspace.slopes + scratchAt, workspace.slopes + detailsAt];

  function begin(count: number, uniform: (i: number) => number): void {
    const memory = load();
    if (varying) exports.varyLimits(8 * details, 8 * stretches, walls ? 8 * (details + DETAILS * d) : 0);
    for (let i = 0; radius && i < count; i++) {
      const { stretch, logWeight } = proposeStretch(radius, uniform(i));
      memory[stretches + i] = stretch;
      memory[stretches + size + i] = logWeight;
    }
  }

  return {
    size,
    weigh(lattice, first, count) {
      const own = radius ? 1 : 0;
      const memory = workspace.setLattice({
        steps: lattice.steps.subarray(own),
        shifts: lattice.shifts.subarray(own),
      });
      begin(count, (i) => latticePoint(lattice, first + i, 0));
      exports.weigh(first, count);
      return memory.subarray(scratch, scratch + count);
    },
    accept(rng) {
      const state = new Int32Array(load().buffer, 8 * generator, 16);
      for (let i = 0; i < 16; i++) state[i] = rng.bits();
      begin(size, () => rng.uniform());
      return { accepted: exports.accept(), work: exports.work() };
    },
    stretch: (i) => (radius ? load()[stretches + i] : 1),
    locate: (i) => ({ values: load(), start: deviations + (i >> 2) * panel + (i & 3), stride: 4 }),
  };
}
