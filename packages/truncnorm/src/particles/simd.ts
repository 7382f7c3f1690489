import { pack, packTriangle, padded, triangleLength, viewOf } from '@finetti/linalg/internal';
import { type BlockSlopes, type SparseSlopes, boundaries } from '../structured/slopes.js';
import type { SparseProposal } from '../structured/tilt.js';
import { type Workspace, createWorkspace } from '../tilting/kernel.js';
import { PRODUCT } from '../tilting/layout.js';
import type { Swarm } from './swarm.js';

/** How some slopes lie in the kernel's memory from `at` on, and how to draw a block with them. */
interface Program {
  readonly length: number;
  write(memory: Float64Array, at: number): void;
  draw(workspace: Workspace, at: number, block: number, first: number): void;
}

function blockProgram({ dimension: d, blocks, extra, carry }: BlockSlopes): Program {
  // Tiles are written whole, so the scratch rows start a tile's height after the coordinates.
  const rowOf = (row: number): number => (row < d ? row : row + 4);
  let length = 0;
  const places = blocks.map(({ products, triangle }) => {
    const table = length + triangleLength(triangle.rows);
    const place = { triangle: length, table, matrices: table + padded(PRODUCT * products.length) };
    length = products.reduce((end, { matrix }) => end + padded(matrix.rows) * matrix.columns, place.matrices);
    return place;
  });
  return {
    length,
    write(memory, at) {
      blocks.forEach(({ products, triangle }, b) => {
        packTriangle(viewOf(triangle), memory, at + places[b].triangle);
        let next = at + places[b].matrices;
        products.forEach(({ matrix, from, to }, k) => {
          const start = next;
          memory.set(
            [8 * start, matrix.rows, matrix.columns, rowOf(from), rowOf(to)],
            at + places[b].table + PRODUCT * k,
          );
          next = pack(viewOf(matrix), memory, start, matrix.columns);
          // The kernel subtracts, which suits −Δ but not the scratch rows.
          if (to >= d) for (let j = start; j < next; j++) memory[j] = -memory[j];
        });
      });
    },
    draw({ exports }, at, b, first) {
      const { start, products, triangle } = blocks[b];
      const table = at + places[b].table;
      exports.applyProducts(
        8 * table,
        8 * (table + PRODUCT * products.length),
        start,
        triangle.rows,
        d + 4,
        carry && b > 0 ? 0 : extra,
      );
      exports.drawTriangle(8 * (at + places[b].triangle), start, start + triangle.rows, first);
    },
  };
}

function sparseProgram(slopes: SparseSlopes): Program {
  const { parents, coefficients } = slopes;
  const cuts = boundaries(slopes);
  return {
    length: 2 * parents.length,
    write(memory, at) {
      const words = new Int32Array(memory.buffer, 8 * at);
      parents.forEach((parent, k) => {
        words[4 * k] = 32 * parent;
        memory[at + 2 * k + 1] = coefficients.data[k];
      });
    },
    draw: ({ exports }, at, b, first) =>
      exports.drawSparse(8 * at, coefficients.columns, cuts[b], cuts[b + 1], first),
  };
}

/** Undefined where WebAssembly cannot run. `size` is a multiple of 4. */
export function simdSwarm({ slopes, sites, residual }: SparseProposal, size: number): Swarm | undefined {
  const d = sites.length;
  const blocked = slopes.type === 'blocks';
  const program = blocked ? blockProgram(slopes) : sparseProgram(slopes);
  const extra = blocked ? slopes.extra : 0;
  const workspace = createWorkspace(
    sites,
    { size, rows: d + extra + 8, length: padded(d) + program.length },
    (memory, at) => {
      memory.set(residual, at);
      program.write(memory, at + padded(d));
    },
  );
  if (!workspace) return undefined;
  const { exports, scratch, innovations, deviations } = workspace;
  const cuts = boundaries(slopes);
  let firstPoint = 0;
  return {
    start(points) {
      const memory = 'lattice' in points ? workspace.setLattice(points.lattice) : workspace.load();
      firstPoint = 'lattice' in points ? points.first : -1;
      const state = new Int32Array(memory.buffer, 8 * workspace.generator, 16);
      for (let i = 0; i < 16 && 'bits' in points; i++) state[i] = points.bits();
      exports.resetWeights();
      return memory.subarray(scratch, scratch + size);
    },
    advance(block) {
      program.draw(workspace, workspace.slopes + padded(d), block, firstPoint);
      exports.addResiduals(8 * workspace.slopes, cuts[block], cuts[block + 1]);
    },
    copy(from, to, end) {
      const carry = blocked && slopes.carry;
      // Only sparse slopes read the deviations, and with a running sum only the last block is read again.
      exports.copyRows(
        from,
        to,
        carry ? Math.max(end - cuts[1], 0) : 0,
        end,
        blocked ? 0 : 8 * (deviations - innovations),
      );
      if (carry) exports.copyRows(from, to, d + 4, d + 4 + extra, 0);
    },
    deviations(particle) {
      const [memory, start] = [
        workspace.load(),
        deviations + (particle >> 2) * workspace.panel + (particle & 3),
      ];
      return new Float64Array(d).map((_, k) => memory[start + 4 * k]);
    },
  };
}
