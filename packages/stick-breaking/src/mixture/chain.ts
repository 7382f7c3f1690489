import { Matrix } from '@finetti/core';
import type { Rng } from '@finetti/dists';
import { type ChainTask, type Transition, chainTask, sampleCategorical } from '@finetti/dists/internal';
import { toPartition } from '../partitions/labels.js';
import { type PartitionState, PartitionSampler } from '../sampler/sampler.js';
import { isCustom, normalInverseGamma } from './bases.js';
import { completeBase, describeColumns } from './defaults.js';
import type { ConjugateKernel } from './kernels/types.js';
import { type MixtureModel, type Parameters, collapsedModel, parametricModel } from './models.js';
import { type Problem, baseHyperpriors, centered, createKernel } from './problem.js';
import { type Archive, offer, takeSnapshot } from './snapshots.js';

export interface MixtureChain extends Parameters {
  partition: PartitionState;
  archive: Archive;
}

// The chains start with different numbers of clusters, so that one which is stuck stands out.
const FIRST_COUNTS = [8, 3, 16, 5];

/** Groups the rows about at most k of them, each drawn in proportion to its squared distance from the earlier ones. */
function scatterLabels(x: Float64Array, sd: number[], k: number, rng: Rng): Int32Array {
  const d = sd.length;
  const labels = new Int32Array(x.length / d);
  const nearest = new Float64Array(labels.length).fill(Infinity);
  for (let label = 0; label < k && nearest.some((distance) => distance > 0); label++) {
    const seed = label === 0 ? rng.integer(labels.length) : sampleCategorical(nearest, rng);
    for (let i = 0; i < labels.length; i++) {
      let distance = 0;
      for (let j = 0; j < d; j++) distance += ((x[i * d + j] - x[seed * d + j]) / sd[j]) ** 2;
      if (distance < nearest[i]) [nearest[i], labels[i]] = [distance, label];
    }
  }
  return toPartition('labels', labels).labels;
}

/** The model of the clusters, on the centred data `x`. */
export function createModel(problem: Problem, x: Float64Array): MixtureModel {
  const { rows, columns: d, data } = problem.data;
  const kernel = createKernel(problem);
  if (kernel.conjugate) return collapsedModel(kernel, x, d);
  if (isCustom(problem.base)) return parametricModel(kernel, undefined, x, d);
  const matrix = new Matrix(rows, d, data);
  const base = completeBase(normalInverseGamma(), matrix, describeColumns(matrix));
  return parametricModel(kernel, createKernel({ ...problem, base }) as ConjugateKernel, x, d);
}

function prepare(problem: Problem): Transition<MixtureChain> {
  const { rows: n, columns: d } = problem.data;
  const x = centered(problem.data, problem.center);
  const sampler = new PartitionSampler(problem.prior, n, problem.splitMerge);
  const model = createModel(problem, x);
  return {
    init(rng, chain) {
      const sd = describeColumns(new Matrix(n, d, x)).map((column) => column.sd);
      const k = Math.min(FIRST_COUNTS[chain % FIRST_COUNTS.length], sampler.prior.components);
      const state: MixtureChain = {
        partition: sampler.start(scatterLabels(x, sd, k, rng), rng),
        components: [],
        hyper: Float64Array.from(baseHyperpriors(problem.base), ({ shape, rate }) => shape / rate),
        archive: { snapshots: [], stride: 1, seen: 0, bytes: 0 },
      };
      model.bind(state.partition.clusters, state);
      model.start(rng);
      return state;
    },
    step(state, rng, warmupLeft) {
      model.bind(state.partition.clusters, state);
      sampler.step(state.partition, model, rng, warmupLeft);
      model.refresh(rng);
    },
    record({ partition, components, hyper, archive }, out) {
      const { clusters } = partition;
      const { active, sizes } = clusters;
      const parameters = sampler.prior.values(partition.prior.position);
      for (let j = 0; j < hyper.length; j++) parameters.push(hyper[j]);
      out[0] = active.length;
      // Rounded, so that the order of the sum does not make equal partitions differ.
      out[1] = Math.fround(
        active.reduce((sum, slot) => sum + (sizes[slot] / n) * Math.log2(n / sizes[slot]), 0),
      );
      out.set(parameters, 2);
      offer(archive, problem.budget, () =>
        takeSnapshot(clusters, components, sampler.urn(partition).predict(clusters), parameters),
      );
    },
  };
}

/** Records the cluster count, the entropy of the clusters' shares, and the random parameters. */
export const mixtureTask: ChainTask<Problem, MixtureChain> = /* @__PURE__ */ chainTask({
  name: 'mixture',
  prepare,
});
