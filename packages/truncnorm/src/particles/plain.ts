import { latticePoint } from '../importance/lattice.js';
import { rowCount, sweepBlock } from '../structured/slopes.js';
import type { SparseProposal } from '../structured/tilt.js';
import { proposeStep } from '../tilting/step.js';
import type { Swarm } from './swarm.js';

/** The twin of kernels/blocks.ts: one particle after another. */
export function plainSwarm({ slopes, sites, residual }: SparseProposal, size: number): Swarm {
  const particles = Array.from({ length: size }, () => new Float64Array(rowCount(slopes)));
  const deviations = particles.map(() => new Float64Array(sites.length));
  const logWeights = new Float64Array(size);
  let uniform: (particle: number, k: number) => number;
  return {
    start(points) {
      uniform =
        'lattice' in points
          ? (i, k) => latticePoint(points.lattice, points.first + i, k)
          : () => points.uniform();
      for (const rows of particles) rows.fill(0);
      return logWeights.fill(0);
    },
    advance(block) {
      particles.forEach((rows, i) =>
        sweepBlock(slopes, block, rows, (k, shift) => {
          const { deviation, logWeight } = proposeStep(sites[k], shift, uniform(i, k));
          logWeights[i] += logWeight + residual[k] * (deviation - shift);
          return (deviations[i][k] = deviation) - shift;
        }),
      );
    },
    copy: (from, to) => particles[to].set(particles[from]),
    deviations: (particle) => deviations[particle],
  };
}
