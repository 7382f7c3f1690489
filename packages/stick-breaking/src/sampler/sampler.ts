import type { Rng } from '@finetti/dists';
import type { DiscretePrior } from '../priors/types.js';
import { type ClusterModel, type Clusters, type Urn, createClusters } from './clusters.js';
import { PartitionMoves } from './moves.js';
import { ChainPrior, type PriorState } from './prior-state.js';

/** All that the sampler hands from one step to the next. Plain data. */
export interface PartitionState {
  clusters: Clusters;
  prior: PriorState;
  /** Split-merge proposals after warm-up, and how many of them were accepted. */
  proposed: number;
  accepted: number;
}

/** A Markov chain on the partitions of n items, under any checked prior and any model of the clusters. */
export class PartitionSampler {
  readonly prior: ChainPrior;
  readonly #moves: PartitionMoves;
  readonly #splitMerge: number;
  #current?: { state: PartitionState; urn: Urn };

  /** @param splitMerge - Proposals in each step. */
  constructor(prior: DiscretePrior, n: number, splitMerge: number) {
    this.prior = new ChainPrior(prior, n);
    this.#moves = new PartitionMoves(n);
    this.#splitMerge = splitMerge;
  }

  /** From labels 0…k − 1, all of which occur, where k is at most the prior's `components`. */
  start(labels: Int32Array, rng: Rng): PartitionState {
    const clusters = createClusters(labels);
    return { clusters, prior: this.prior.start(clusters.active.length, rng), proposed: 0, accepted: 0 };
  }

  urn(state: PartitionState): Urn {
    if (this.#current?.state !== state) this.#current = { state, urn: this.prior.urn(state.prior.position) };
    return this.#current.urn;
  }

  /** Moves the partition and the prior's parameters. Those of the clusters are the model's own to move. */
  step(state: PartitionState, model: ClusterModel, rng: Rng, warmupLeft: number): void {
    const { clusters } = state;
    const urn = this.urn(state);
    for (let move = 0; model.splitter && move < this.#splitMerge; move++) {
      const changed = this.#moves.splitOrMerge(clusters, urn, model.splitter, rng);
      if (warmupLeft > 0) continue;
      state.proposed++;
      state.accepted += Number(changed);
    }
    this.#moves.sweep(clusters, urn, model, rng);
    urn.reorder?.(clusters, rng);
    this.#current!.urn = this.prior.update(state.prior, urn, clusters, rng, warmupLeft);
  }
}
