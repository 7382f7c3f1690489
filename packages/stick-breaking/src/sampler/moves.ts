// The moves of a chain on partitions. They know the prior only as an `Urn`, and the data only as a `ClusterModel`.
import { NumericalError } from '@finetti/core';
import type { Rng } from '@finetti/dists';
import { sampleCategorical } from '@finetti/dists/internal';
import { type ClusterModel, type Clusters, type Splitter, type Urn, takeSlot, withdraw } from './clusters.js';

// No proposal is ever quite impossible, so that every merge can be undone.
const MAX_ODDS = 1e12;

/** Holds scratch space for n items, and nothing that a chain would need to resume. */
export class PartitionMoves {
  readonly #weights: Float64Array;
  readonly #logs: Float64Array;
  readonly #pooled: Int32Array;
  readonly #sides: Int32Array;

  constructor(n: number) {
    this.#weights = new Float64Array(n + 1);
    this.#logs = new Float64Array(n + 1);
    this.#pooled = new Int32Array(n);
    this.#sides = new Int32Array(n);
  }

  /** Draws the cluster of each item in turn, given all the others (Neal 2000, algorithms 3 and 8). */
  sweep(clusters: Clusters, urn: Urn, model: ClusterModel, rng: Rng): void {
    const { labels, active, sizes } = clusters;
    const weights = this.#weights;
    for (let item = 0; item < labels.length; item++) {
      let slot = labels[item];
      labels[item] = -1;
      if (--sizes[slot] > 0) model.remove(item, slot);
      else {
        withdraw(clusters, slot);
        clusters.free.push(slot);
        model.vacate(item, slot, rng);
      }
      if (active.length > 0) urn.weigh(clusters, weights);
      else weights[0] = 1;
      let choice = model.pick ? model.pick(item, active, weights, rng) : -1;
      if (choice < 0) choice = this.#pick(item, active, model, rng);
      if (choice < active.length) {
        sizes[(slot = active[choice])]++;
        model.add(item, slot);
      } else {
        sizes[(slot = takeSlot(clusters))] = 1;
        urn.place(clusters, slot, rng);
        model.open(item, slot, rng);
      }
      labels[item] = slot;
    }
  }

  #pick(item: number, active: readonly number[], model: ClusterModel, rng: Rng): number {
    const weights = this.#weights;
    const logs = this.#logs;
    const k = active.length;
    logs[k] = model.logNew(item, rng);
    let top = weights[k] > 0 ? logs[k] : -Infinity;
    for (let j = 0; j < k; j++) if ((logs[j] = model.logPredictive(item, active[j])) > top) top = logs[j];
    if (!Number.isFinite(top)) {
      throw new NumericalError(
        `row ${item} of the data has log density ${top} in its best cluster; use a base that suits the data`,
      );
    }
    for (let j = 0; j <= k; j++)
      if (weights[j] > 0) weights[j] *= logs[j] - top < -200 ? 0 : Math.exp(logs[j] - top);
    return sampleCategorical(weights, rng, k + 1);
  }

  /**
   * Picks two items, and proposes to split their cluster by seating its other items in turn, or to merge their two
   * clusters (Dahl and Newcomb 2022). Returns whether the partition changed.
   */
  splitOrMerge(clusters: Clusters, urn: Urn, splitter: Splitter, rng: Rng): boolean {
    const { labels } = clusters;
    const n = labels.length;
    if (n < 2) return false;
    const first = Math.floor(rng.uniform() * n);
    const second = (first + 1 + Math.floor(rng.uniform() * (n - 1))) % n;
    const [a, b] = [labels[first], labels[second]];
    const pooled = this.#pooled;
    let count = 2;
    pooled[0] = first;
    pooled[1] = second;
    for (let i = 0; i < n; i++)
      if ((labels[i] === a || labels[i] === b) && i !== first && i !== second) pooled[count++] = i;
    const items = pooled.subarray(0, count);
    return a === b
      ? this.#split(clusters, urn, splitter, items, rng)
      : this.#merge(clusters, urn, splitter, items, rng);
  }

  /**
   * Seats the items after the first two in a random order, and returns the log probability of that seating. With
   * `labels` it follows them, and stops once it is below `floor`. Otherwise it draws, and marks the second side by ~.
   */
  #seat(
    splitter: Splitter,
    items: Int32Array,
    rng: Rng,
    labels?: Int32Array,
    floor: number = -Infinity,
  ): number {
    splitter.begin(items[0], items[1]);
    let log = 0;
    let chance = 1;
    for (let at = 2, seconds = 1; at < items.length; at++) {
      const from = at + Math.floor(rng.uniform() * (items.length - at));
      const item = items[from];
      items[from] = items[at];
      let odds = (splitter.odds(item) * seconds) / (at - seconds);
      odds = odds < MAX_ODDS ? Math.max(odds, 1 / MAX_ODDS) : MAX_ODDS;
      const side = Number(labels ? labels[item] === labels[items[1]] : rng.uniform() * (1 + odds) > 1);
      items[at] = side && !labels ? ~item : item;
      chance *= (side ? odds : 1) / (1 + odds);
      seconds += side;
      splitter.put(item, side);
      if (chance > 1e-20) continue;
      log += Math.log(chance);
      chance = 1;
      if (log < floor) break;
    }
    return log + Math.log(chance);
  }

  #split(clusters: Clusters, urn: Urn, splitter: Splitter, items: Int32Array, rng: Rng): boolean {
    const { labels, sizes, places, active, free } = clusters;
    const old = labels[items[0]];
    const before = splitter.logEvidence(old, items);
    const logProposal = this.#seat(splitter, items, rng);
    items[1] = ~items[1];
    const sides = this.#sides;
    let stay = 0;
    for (let at = 0, end = items.length; at < items.length; at++) {
      if (items[at] < 0) sides[--end] = ~items[at];
      else sides[stay++] = items[at];
    }
    const parts = [sides.subarray(0, stay), sides.subarray(stay, items.length)];
    const slots = [takeSlot(clusters), takeSlot(clusters)];
    sizes[old] = stay;
    const logRatio =
      urn.logOpen(clusters, parts[1].length) -
      urn.logGrow(clusters, old, parts[1].length) +
      splitter.propose(slots[0], parts[0], rng) +
      splitter.propose(slots[1], parts[1], rng) -
      before -
      logProposal;
    if (!(logRatio > -rng.exponential())) {
      sizes[old] = items.length;
      free.push(slots[0], slots[1]);
      return false;
    }
    parts.forEach((part, side) => {
      sizes[slots[side]] = part.length;
      for (const item of part) labels[item] = slots[side];
    });
    active[active.indexOf(old)] = slots[0];
    places[slots[0]] = places[old];
    free.push(old);
    urn.place(clusters, slots[1], rng);
    return true;
  }

  #merge(clusters: Clusters, urn: Urn, splitter: Splitter, items: Int32Array, rng: Rng): boolean {
    const { labels, sizes, places, active, free } = clusters;
    const [a, b] = [labels[items[0]], labels[items[1]]];
    const sides = this.#sides;
    for (let at = 0, start = 0, end = items.length; at < items.length; at++)
      sides[labels[items[at]] === a ? start++ : --end] = items[at];
    const slot = takeSlot(clusters);
    const position = withdraw(clusters, b);
    const logRatio =
      urn.logGrow(clusters, a, sizes[b]) -
      urn.logOpen(clusters, sizes[b]) +
      splitter.propose(slot, items, rng) -
      splitter.logEvidence(a, sides.subarray(0, sizes[a])) -
      splitter.logEvidence(b, sides.subarray(sizes[a], items.length));
    // The chance of the reverse split is at most 1, so most merges fail before it is needed.
    const floor = -rng.exponential() - logRatio;
    if (!(floor < 0 && this.#seat(splitter, items, rng, labels, floor) > floor)) {
      active.splice(position, 0, b);
      free.push(slot);
      return false;
    }
    for (const item of items) labels[item] = slot;
    active[active.indexOf(a)] = slot;
    sizes[slot] = items.length;
    places[slot] = places[a];
    free.push(a, b);
    return true;
  }
}
