// What a model needs of a kernel covariance that is never formed: its factor as an operator, and weighted points.
import { Matrix } from '@finetti/core';
import { range } from '@finetti/core/internal';
import { SETS } from '../importance/lattice.js';
import { type ImportanceTask, importanceTask } from '../importance/task.js';
import type { Problem } from '../box/prepared.js';
import { plainSwarm } from '../particles/plain.js';
import { simdSwarm } from '../particles/simd.js';
import type { CheckedApproximation } from './approximation.js';
import { factorStructure } from './factor.js';
import { placePoint } from './gibbs.js';
import { boundaries, sweep, sweepBack } from './slopes.js';
import type { StructuredTilting } from './tilt.js';

/** The L of a covariance LLᵀ: the slopes, with their rows scaled and then put back from `order`. */
export type StructuredFactor = Pick<StructuredTilting, 'order' | 'scales' | 'slopes'>;

/** The same factor as the problem's tilting has, but for signs. */
export function factorOnly(
  { limits, structure }: Pick<Problem, 'limits' | 'structure'>,
  approximation: CheckedApproximation,
): StructuredFactor {
  const { factorisation } = factorStructure(limits, structure!, range(limits.mean.length), approximation);
  return { order: factorisation.order, scales: factorisation.pivots, slopes: factorisation.slopes };
}

/** L·x. */
export function factorTimes({ order, scales, slopes }: StructuredFactor, x: Float64Array): Float64Array {
  const out = new Float64Array(x.length);
  sweep(slopes, (k, sum) => ((out[order[k]] = scales[k] * (x[k] + sum)), x[k]));
  return out;
}

/** L⁻¹·x. */
export function factorSolve({ order, scales, slopes }: StructuredFactor, x: Float64Array): Float64Array {
  const out = new Float64Array(x.length);
  sweep(slopes, (k, sum) => (out[k] = x[order[k]] / scales[k] - sum));
  return out;
}

/** L⁻ᵀ·x. */
export function factorBackSolve({ order, scales, slopes }: StructuredFactor, x: Float64Array): Float64Array {
  const out = new Float64Array(x.length);
  sweepBack(slopes, (k, pull) => ((out[order[k]] = (x[k] - pull) / scales[k]), x[k] - pull));
  return out;
}

const BATCH = 64;

/** The fewest samples for which no proposal of `structuredWeighTask` is wasted. */
export const STRUCTURED_PILOT: number = SETS * BATCH;

/** Tilted points of the box, with their weights. */
export const structuredWeighTask: ImportanceTask<StructuredTilting> = /* @__PURE__ */ importanceTask(
  'structuredWeigh',
  (tilting) => {
    const swarm = simdSwarm(tilting, BATCH) ?? plainSwarm(tilting, BATCH);
    const [dimension, blocks] = [tilting.sites.length, boundaries(tilting.slopes).length - 1];
    return {
      dimension,
      propose(lattice, first, count, keep) {
        const [logWeights, states] = [new Float64Array(count), new Matrix(keep ? count : 0, dimension)];
        for (let done = 0; done < count; done += BATCH) {
          const own = swarm.start({ lattice, first: first + done });
          for (let block = 0; block < blocks; block++) swarm.advance(block);
          logWeights.set(own.subarray(0, Math.min(BATCH, count - done)), done);
          for (let i = done; i < Math.min(done + BATCH, states.rows); i++)
            placePoint(tilting, swarm.deviations(i - done), states.data, i * dimension);
        }
        return { logWeights, states };
      },
    };
  },
);
