// Lays a problem out in the kernel's memory, which holds one at a time.
import { lazyKernel } from '@finetti/core/internal';
import { TABLES_END, installNormalTables, logMass } from '@finetti/dists/internal';
import { padded } from '@finetti/linalg/internal';
import type { Lattice } from '../importance/lattice.js';
import { WASM } from '../wasm.generated.js';
import { AREA, LOG_MASS, LOW, LOWER, MEAN, OFFSET, RECORD, SCRATCH, SHIFT, STEP, UPPER } from './layout.js';
import type { Site } from './site.js';
import { proposeStep } from './step.js';

interface Exports {
  configure(dimension: number, batch: number, ...addresses: number[]): void;
  varyLimits(details: number, scratch: number, toll: number): void;
  weigh(first: number, count: number): void;
  accept(): number;
  work(): number;
  resetWeights(): void;
  copyRows(from: number, to: number, start: number, end: number, gap: number): void;
  applyProducts(
    table: number,
    tableEnd: number,
    start: number,
    size: number,
    extra: number,
    cleared: number,
  ): void;
  drawTriangle(triangle: number, start: number, end: number, first: number): void;
  drawSparse(table: number, width: number, start: number, end: number, first: number): void;
  addResiduals(residuals: number, start: number, end: number): void;
}

/** Positions are in doubles. */
export interface Workspace {
  readonly exports: Exports;
  readonly generator: number;
  /** The log weights come first in it. */
  readonly scratch: number;
  /** What `write` wrote. */
  readonly slopes: number;
  readonly innovations: number;
  readonly deviations: number;
  readonly panel: number;
  /** The memory, with this problem in it. */
  load(): Float64Array;
  setLattice(lattice: Lattice): Float64Array;
}

/** The problem that the kernel's memory holds. */
let resident: { sites: readonly Site[]; memory: Float64Array } | undefined;

function preciseStep(k: number, shift: number, u: number, term: number, low: number, high: number): number {
  const site = resident!.sites[k];
  const { deviation, logWeight } = Number.isNaN(low)
    ? proposeStep(site, shift, u)
    : proposeStep(site, shift, u, low, high);
  resident!.memory[term / 8] = logWeight;
  return deviation;
}

const getKernel = /* @__PURE__ */ lazyKernel<Exports>(WASM, {
  imports: { remote: { preciseStep } },
  initialize: installNormalTables,
});

/**
 * Room for `size` proposals of `rows` values each, and for `length` doubles of slopes, which `write` fills. Undefined
 * where WebAssembly cannot run.
 */
export function createWorkspace(
  sites: readonly Site[],
  { size, rows, length }: { size: number; rows: number; length: number },
  write: (memory: Float64Array, at: number) => void,
): Workspace | undefined {
  const kernel = getKernel();
  if (!kernel) return undefined;
  const d = sites.length;
  // An odd number of cache lines, so that the panels do not compete for the same few.
  const panel = 4 * padded(rows) + 8;
  const generator = TABLES_END;
  const scratch = generator + 8;
  const slopes = scratch + SCRATCH * size;
  const innovations = slopes + 2 * padded(Math.ceil(length / 2));
  const deviations = innovations + (size / 4) * panel;
  const records = deviations + (size / 4) * panel;
  let own: typeof resident;

  const load = (): Float64Array => {
    if (own && own === resident) return own.memory;
    const memory = kernel.reserve(records + RECORD * d).fill(0, generator, records);
    write(memory, slopes);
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
    const addresses = [slopes, records, generator, scratch, innovations, deviations, panel];
    kernel.exports.configure(d, size, ...addresses.map((doubles) => 8 * doubles));
    own = resident = { sites, memory };
    return memory;
  };

  function setLattice({ steps, shifts }: Lattice): Float64Array {
    const memory = load();
    for (let k = 0; k < d; k++) {
      memory[records + RECORD * k + STEP] = steps[k];
      memory[records + RECORD * k + SHIFT] = shifts[k];
    }
    return memory;
  }

  return {
    exports: kernel.exports,
    generator,
    scratch,
    slopes,
    innovations,
    deviations,
    panel,
    load,
    setLattice,
  };
}
