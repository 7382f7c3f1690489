// The kernels, as the partition sampler sees them.
import type { Rng } from '@finetti/dists';
import { sampleCategorical } from '@finetti/dists/internal';
import { type ClusterModel, type Clusters, type Splitter, eachCluster } from '../sampler/clusters.js';
import type { ConjugateKernel, ParametricKernel } from './kernels/types.js';

/** What a chain holds besides its partition. Plain data. */
export interface Parameters {
  /** By slot. */
  components: Float64Array[];
  /** The base's random parameters. */
  hyper: Float64Array;
}

export interface MixtureModel extends ClusterModel {
  /** Points the model at a chain, whose state it then changes in place. */
  bind(clusters: Clusters, parameters: Parameters): void;
  /** Makes the components of a new chain. */
  start(rng: Rng): void;
  /** Brings the components up to date with the partition, once a step. */
  refresh(rng: Rng): void;
}

/** Two growing clusters under a conjugate kernel, to guide a split. */
function guideBy(
  kernel: ConjugateKernel,
  x: Float64Array,
  d: number,
): Pick<Splitter, 'begin' | 'odds' | 'put'> {
  const sides = [kernel.empty.slice(), kernel.empty.slice()];
  return {
    begin(...items) {
      items.forEach((item, side) => {
        sides[side].set(kernel.empty);
        kernel.add(x, item * d, sides[side]);
      });
    },
    odds: (item) =>
      kernel.odds
        ? kernel.odds(x, item * d, sides[0], sides[1])
        : Math.exp(kernel.logDensity(x, item * d, sides[1]) - kernel.logDensity(x, item * d, sides[0])),
    put: (item, side) => kernel.add(x, item * d, sides[side]),
  };
}

export function collapsedModel(kernel: ConjugateKernel, x: Float64Array, d: number): MixtureModel {
  const scratch = new Int32Array(x.length / d);
  const logFresh = Float64Array.from(scratch, (_, item) => kernel.logDensity(x, item * d, kernel.empty));
  const fresh = logFresh.map(Math.exp);
  let clusters: Clusters;
  let components: Float64Array[];

  function clear(slot: number): Float64Array {
    while (components.length <= slot) components.push(kernel.empty.slice());
    components[slot].set(kernel.empty);
    return components[slot];
  }
  function build(slot: number, items: Int32Array): Float64Array {
    const component = clear(slot);
    for (let i = 0; i < items.length; i++) kernel.add(x, items[i] * d, component);
    return component;
  }
  const rebuild = (): void => eachCluster(clusters, scratch, build);

  return {
    bind: (...state) => void ([clusters, { components }] = state),
    start: rebuild,
    // Building afresh now and then keeps rounding errors from adding up.
    refresh: (rng) => void (rng.uniform() < 1 / 16 && rebuild()),
    add: (item, slot) => kernel.add(x, item * d, components[slot]),
    remove(item, slot) {
      if (kernel.remove(x, item * d, components[slot])) return;
      const component = clear(slot);
      for (let i = 0; i < scratch.length; i++)
        if (clusters.labels[i] === slot) kernel.add(x, i * d, component);
    },
    vacate() {},
    logPredictive: (item, slot) => kernel.logDensity(x, item * d, components[slot]),
    logNew: (item) => logFresh[item],
    open: (item, slot) => kernel.add(x, item * d, clear(slot)),
    pick:
      kernel.pick &&
      ((item, active, weights, rng) => kernel.pick!(x[item], fresh[item], components, active, weights, rng)),
    splitter: {
      ...guideBy(kernel, x, d),
      logEvidence: (slot) => kernel.logMarginal(components[slot]),
      propose: (slot, items) => kernel.logMarginal(build(slot, items)),
    },
  };
}

const SPARES = 3;

/** New clusters come from spare draws of the base, which are reused from item to item (Favaro and Teh 2013). */
export function parametricModel(
  kernel: ParametricKernel,
  guide: ConjugateKernel | undefined,
  x: Float64Array,
  d: number,
): MixtureModel {
  const scratch = new Int32Array(x.length / d);
  const spares: Float64Array[] = [];
  const chances = new Float64Array(SPARES);
  let clusters: Clusters;
  let components: Float64Array[];
  let hyper: Float64Array;
  let stale = true;

  function atomIn(slot: number): Float64Array {
    while (components.length <= slot) components.push(new Float64Array(components[0].length));
    return components[slot];
  }
  function renew(spare: number, rng: Rng): void {
    spares[spare] = kernel.samplePrior(hyper, rng, spares[spare] ?? components[0].slice());
  }
  /** The spares are not part of a chain's state, so each sweep begins with its own. */
  function prepare(rng: Rng): void {
    for (let spare = 0; spare < SPARES; spare++) renew(spare, rng);
    stale = false;
  }
  function refresh(rng: Rng): void {
    eachCluster(clusters, scratch, (slot, items) => kernel.update(components[slot], x, items, hyper, rng));
    const atoms = clusters.active.map((slot) => components[slot]);
    kernel.updateHyper?.(hyper, atoms, rng);
  }

  return {
    bind(...state) {
      [clusters, { components, hyper }] = state;
      stale = true;
    },
    start(rng) {
      eachCluster(clusters, scratch, (slot, items) => {
        components[slot] = kernel.samplePrior(hyper, rng, components[0]?.slice());
        kernel.logWeight?.(components[slot], x, items, hyper, rng);
      });
      // A user's update may be a small step, which must first reach the items.
      for (let step = kernel.logWeight ? 1 : 50; step > 0; step--) refresh(rng);
    },
    refresh,
    add() {},
    remove() {},
    vacate(_, slot, rng) {
      if (stale) prepare(rng);
      spares[rng.integer(SPARES)].set(components[slot]);
    },
    logPredictive: (item, slot) => kernel.logDensity(x, item * d, components[slot]),
    logNew(item, rng) {
      if (stale) prepare(rng);
      let top = -Infinity;
      for (let s = 0; s < SPARES; s++)
        top = Math.max(top, (chances[s] = kernel.logDensity(x, item * d, spares[s])));
      let sum = 0;
      for (let s = 0; s < SPARES; s++)
        sum += chances[s] = chances[s] - top > -40 ? Math.exp(chances[s] - top) : 0;
      return top + Math.log(sum / SPARES);
    },
    open(_, slot, rng) {
      const spare = sampleCategorical(chances, rng);
      atomIn(slot).set(spares[spare]);
      renew(spare, rng);
    },
    splitter: guide && {
      ...guideBy(guide, x, d),
      logEvidence: (slot, items) => kernel.logWeight!(components[slot], x, items, hyper),
      propose: (slot, items, rng) => kernel.logWeight!(atomIn(slot), x, items, hyper, rng),
    },
  };
}
