// Each kept draw as a finite mixture: either the predictive given its partition, or a draw of the random measure.
import type { Rng } from '@finetti/dists';
import { ChainPrior } from '../sampler/prior-state.js';
import type { Atoms, Density } from './kernels/types.js';
import { type Problem, createKernel } from './problem.js';
import { type Snapshot, componentsOf } from './snapshots.js';

/** The occupied clusters come first, in the snapshot's order. */
export interface Mixture {
  logWeights: number[];
  components: Float64Array[];
}

export interface Mixtures<Law extends Density = Density> {
  law: Law;
  draws: Mixture[];
}

// A base that is not conjugate has no closed predictive, so each draw averages over this many of its atoms.
const FRESH_ATOMS = 8;

export function predictives(problem: Problem, snapshots: readonly Snapshot[], rng: Rng): Mixtures {
  const kernel = createKernel(problem);
  const random = new ChainPrior(problem.prior, problem.data.rows).names.length;
  // Given a latent variable the weights sum to 1 only on average. Scaling each draw on its own would bias them.
  const total =
    snapshots.reduce((sum, { weights }) => weights.reduce((a, b) => a + b, sum), 0) / snapshots.length;
  const draws = snapshots.map((snapshot) => {
    const logWeights = Array.from(snapshot.weights, (weight) => Math.log(weight / total));
    const components = componentsOf(snapshot);
    if (kernel.conjugate) return { logWeights, components: [...components, kernel.empty] };
    const each = logWeights.pop()! - Math.log(FRESH_ATOMS);
    const hyper = Float64Array.from(snapshot.parameters.slice(random));
    for (let a = 0; a < FRESH_ATOMS; a++) {
      logWeights.push(each);
      components.push(kernel.samplePrior(hyper, rng));
    }
    return { logWeights, components };
  });
  return { law: kernel, draws };
}

/** The most unoccupied atoms that keep their own weight. As many again share what is left. */
export const UNOCCUPIED_ATOMS = 20;

export function randomMeasures(problem: Problem, snapshots: readonly Snapshot[], rng: Rng): Mixtures<Atoms> {
  const n = problem.data.rows;
  const kernel = createKernel(problem);
  const prior = new ChainPrior(problem.prior, n);
  const slight = 0.02 / n;
  const draws = snapshots.map((snapshot) => {
    const { parameters, sizes, places } = snapshot;
    const drawn = prior.sampleWeights(parameters, sizes, places, UNOCCUPIED_ATOMS, rng);
    const unoccupied = drawn.slice(sizes.length, -1).sort().reverse();
    const own = unoccupied.subarray(0, UNOCCUPIED_ATOMS).filter((log) => log > Math.log(slight));
    const rest = unoccupied
      .subarray(own.length)
      .reduce((sum, log) => sum + Math.exp(log), Math.exp(drawn.at(-1)!));
    const shares = Math.min(UNOCCUPIED_ATOMS, Math.ceil(rest / slight));
    const logWeights = [
      ...drawn.subarray(0, sizes.length),
      ...own,
      ...new Array<number>(shares).fill(Math.log(rest / shares)),
    ];
    const hyper = Float64Array.from(parameters.slice(prior.names.length));
    const occupied = componentsOf(snapshot);
    const components = logWeights.map((_, j) =>
      kernel.conjugate
        ? kernel.sampleAtom(occupied[j] ?? kernel.empty, rng)
        : (occupied[j] ?? kernel.samplePrior(hyper, rng)),
    );
    return { logWeights, components };
  });
  return { law: kernel.conjugate ? kernel.atoms : kernel, draws };
}

/** The log density of a centred point under each draw. */
export function logDensities(
  { law, draws }: Mixtures,
  x: Float64Array,
  at: number,
  out: Float64Array,
): Float64Array {
  for (let s = 0; s < draws.length; s++) {
    const { logWeights, components } = draws[s];
    let top = -Infinity;
    let sum = 0;
    for (let j = 0; j < components.length; j++) {
      const log = logWeights[j] + law.logDensity(x, at, components[j]);
      if (log > top) {
        sum = sum * Math.exp(top - log) + 1;
        top = log;
      } else if (log > top - 40) sum += Math.exp(log - top);
    }
    out[s] = top + Math.log(sum);
  }
  return out;
}

/** The cdf of one column at a centred value, under each draw. */
export function cdfs(
  { law, draws }: Mixtures,
  value: number,
  column: number,
  out: Float64Array,
): Float64Array {
  draws.forEach(({ logWeights, components }, s) => {
    out[s] = components.reduce(
      (sum, component, j) => sum + Math.exp(logWeights[j]) * law.cdf(value, column, component),
      0,
    );
  });
  return out;
}
