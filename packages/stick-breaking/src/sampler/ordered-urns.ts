// Priors whose sticks are not in size-biased order. The chain holds the order, with the sticks integrated out.
import type { Rng } from '@finetti/dists';
import { log1pExp, logSumExp, sampleLogCategorical } from '@finetti/dists/internal';
import type { Sizes } from '../priors/law.js';
import type { Sticks } from '../priors/ordered.js';
import { quasiBernoulliSticks } from '../priors/quasi-bernoulli.js';
import { pitmanYorSticks } from '../priors/truncated.js';
import { type Clusters, type Urn, withdraw } from './clusters.js';

function seated({ active, sizes }: Clusters): number {
  let total = 0;
  for (let j = 0; j < active.length; j++) total += sizes[active[j]];
  return total;
}

interface Ordered extends Pick<Urn, 'weigh' | 'logProbability'> {
  /** The log weight of each place for a new cluster. */
  openings(clusters: Clusters, size: number): Float64Array;
  insert(clusters: Clusters, slot: number, place: number): void;
}

function orderedUrn({ weigh, logProbability, openings, insert }: Ordered): Urn {
  function place(clusters: Clusters, slot: number, rng: Rng): void {
    const logs = openings(clusters, clusters.sizes[slot]);
    insert(clusters, slot, sampleLogCategorical(logs, rng, logs.length, logs));
  }
  function swap({ active, places }: Clusters, i: number, j: number): void {
    [places[active[i]], places[active[j]]] = [places[active[j]], places[active[i]]];
    [active[i], active[j]] = [active[j], active[i]];
  }
  return {
    weigh,
    logProbability,
    place,
    logOpen: (clusters, size) => logSumExp(openings(clusters, size)),
    logGrow(clusters, slot, size) {
      clusters.sizes[slot] += size;
      const grown = logProbability(clusters);
      clusters.sizes[slot] -= size;
      return grown - logProbability(clusters);
    },
    predict(clusters) {
      const chances = new Float64Array(clusters.active.length + 1);
      weigh(clusters, chances);
      return chances;
    },
    reorder(clusters, rng) {
      const k = clusters.active.length;
      const slot = clusters.active[rng.integer(k)];
      withdraw(clusters, slot);
      place(clusters, slot, rng);
      // With every stick taken, only a swap can change the order.
      const [i, j, before] = [rng.integer(k), rng.integer(k), logProbability(clusters)];
      swap(clusters, i, j);
      if (logProbability(clusters) - before < -rng.exponential()) swap(clusters, i, j);
    },
  };
}

const CACHED = 256;

/** The occupied sticks in order, with the empty ones summed out. */
export function quasiBernoulliUrn(p: number, alpha: number, epsilon: number, n: number): Urn {
  const { logMoment, logSkip, logExcess } = quasiBernoulliSticks(p, alpha, epsilon);
  const term = (size: number, beyond: number): number => logSkip(size + beyond) + logMoment(0, size, beyond);

  // With `reach` items beyond it, a stick is a plain beta one to rounding, and εᵍ is 0.
  let reach = 1;
  while (reach <= n && (logExcess(n, reach) > 1e-17 || epsilon ** reach > 1e-17)) reach *= 2;
  const ending = alpha * (1 - p);

  /** The factors by which one more item, joining the stick or passing it, changes its term. */
  const cache: number[] = [];
  function factors(size: number, beyond: number): number {
    if (cache.length === 0) for (let i = 0; i < 3 * CACHED; i++) cache.push(-0.5);
    const key = size * (n + 2) + beyond;
    const at = 3 * ((size + 37 * beyond) % CACHED);
    if (cache[at] === key) return at + 1;
    const now = size > 0 ? term(size, beyond) : 0;
    cache[at] = key;
    cache[at + 1] = Math.exp(term(size + 1, beyond) - now);
    cache[at + 2] = Math.exp(term(size, beyond + 1) - now);
    return at + 1;
  }

  return orderedUrn({
    weigh(clusters, out) {
      const { active, sizes } = clusters;
      let g = seated(clusters);
      let passed = 1;
      let fresh = 0;
      for (let j = 0; j < active.length; j++) {
        const size = sizes[active[j]];
        const step = passed / ((g + 1 + ending) * (g + alpha));
        fresh += g < reach ? passed * cache[factors(0, g)] : step * alpha * p;
        const common = step * (g + ending);
        g -= size;
        if (g >= reach) {
          out[j] = common * (size + 1);
          passed = common * (g + alpha);
        } else {
          const at = factors(size, g);
          out[j] = passed * cache[at];
          passed *= cache[at + 1];
        }
      }
      out[active.length] = fresh + passed * cache[factors(0, 0)];
    },
    logProbability({ active, sizes }) {
      let sum = 0;
      for (let j = active.length - 1, g = 0; j >= 0; g += sizes[active[j--]])
        sum += term(sizes[active[j]], g);
      return sum;
    },
    openings(clusters, added) {
      const { active, sizes } = clusters;
      const logs = new Float64Array(active.length + 1);
      for (let j = 0, g = seated(clusters), passed = 0; ; j++) {
        logs[j] = passed + term(added, g);
        if (j === active.length) return logs;
        const size = sizes[active[j]];
        g -= size;
        passed += term(size, g + added) - term(size, g);
      }
    },
    insert: ({ active }, slot, place) => void active.splice(place, 0, slot),
  });
}

/** Each cluster at a numbered stick. */
export function truncatedUrn(c: number, discount: number, components: number): Urn {
  const { logMoment } = pitmanYorSticks(c, discount, components);
  return orderedUrn({
    weigh(clusters, out) {
      const { active, sizes, places } = clusters;
      let passed = 1;
      let fresh = 0;
      for (let h = 0, j = 0, g = seated(clusters); j < active.length; h++) {
        const size = places[active[j]] === h ? sizes[active[j]] : 0;
        g -= size;
        const stop = 1 - discount + size;
        const pass = h < components - 1 ? c + (h + 1) * discount + g : 0;
        passed /= stop + pass;
        if (size > 0) out[j++] = passed * stop;
        else fresh += passed * stop;
        passed *= pass;
      }
      out[active.length] = fresh + passed;
    },
    logProbability(clusters) {
      const { active, sizes, places } = clusters;
      let sum = 0;
      for (let h = 0, j = 0, g = seated(clusters); j < active.length; h++) {
        const size = places[active[j]] === h ? sizes[active[j++]] : 0;
        sum += logMoment(h, size, (g -= size));
      }
      return sum;
    },
    openings(clusters, added) {
      const { active, sizes, places } = clusters;
      const logs: number[] = [];
      for (let h = 0, j = 0, g = seated(clusters), passed = 0, top = -Infinity; h < components; h++) {
        // All the later places together weigh less than what passes.
        if (g === 0 && passed < top - 40) break;
        const size = g > 0 && places[active[j]] === h ? sizes[active[j++]] : 0;
        const now = logMoment(h, size, (g -= size));
        logs.push(size > 0 ? -Infinity : passed + logMoment(h, added, g) - now);
        top = Math.max(top, logs[h]);
        passed += logMoment(h, size, g + added) - now;
      }
      return Float64Array.from(logs);
    },
    insert({ active, places }, slot, place) {
      places[slot] = place;
      active.splice(active.filter((other) => places[other] < place).length, 0, slot);
    },
  });
}

/** As a law's `weightSampler`, but given the order of the clusters, and their places if the sticks are numbered. */
export function sampleOrderedWeights(
  logWeights: Float64Array,
  { components, logSkip, sampleLogit }: Sticks,
  sizes: Sizes,
  places: Sizes,
  rng: Rng,
): void {
  const weights = new Float64Array(logWeights.length);
  const last = weights.length - 1;
  let [g, free, logLeft] = [sizes.reduce((a, b) => a + b), sizes.length, 0];
  for (let h = 0, j = 0; h < components && (g > 0 || (free < last && logLeft > -Infinity)); h++) {
    const occupied = g > 0 && (logSkip ? rng.exponential() > logSkip(g) : places[j] === h);
    const size = occupied ? sizes[j] : 0;
    const logit = sampleLogit(h, size, (g -= size), rng);
    weights[occupied ? j++ : Math.min(free++, last)] += Math.exp(logLeft - log1pExp(-logit));
    logLeft -= log1pExp(logit);
  }
  weights[last] += Math.exp(logLeft);
  logWeights.set(weights.map(Math.log));
}
