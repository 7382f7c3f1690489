import { type Lattice, latticePoint } from '../importance/lattice.js';
import { rowCount, sweepBlock } from '../structured/slopes.js';
import type { StructuredTilting } from '../structured/tilt.js';
import { proposeStep } from '../tilting/step.js';
import type { Swarm } from './swarm.js';

/** The twin of kernels/blocks.ts: one particle after another. */
export function plainSwarm({ slopes, sites, residual }: StructuredTilting, size: number): Swarm {
  const particles = Array.from({ length: size }, () => new Float64Array(rowCount(slopes)));
  const logWeights = new Float64Array(size);
  let points: { lattice: Lattice; first: number };
  return {
    start(lattice, first) {
      points = { lattice, first };
      for (const rows of particles) rows.fill(0);
      return logWeights.fill(0);
    },
    advance(block) {
      particles.forEach((rows, i) =>
        sweepBlock(slopes, block, rows, (k, shift) => {
          const { deviation, logWeight } = proposeStep(
            sites[k],
            shift,
            latticePoint(points.lattice, points.first + i, k),
          );
          logWeights[i] += logWeight + residual[k] * (deviation - shift);
          return deviation - shift;
        }),
      );
    },
    copy: (from, to) => particles[to].set(particles[from]),
  };
}
