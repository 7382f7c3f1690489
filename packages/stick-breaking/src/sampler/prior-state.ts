// The random parameters of a prior, and the latent variable that some priors need to take a product form.
import type { Rng } from '@finetti/dists';
import { type Slice, createSlice, log1pExp, sliceStep } from '@finetti/dists/internal';
import type { Sizes } from '../priors/law.js';
import { defaultEpsilon, quasiBernoulliSticks } from '../priors/quasi-bernoulli.js';
import { isGibbs, lawOf } from '../priors/resolve.js';
import { pitmanYorSticks } from '../priors/truncated.js';
import type { BetaHyperprior, DiscretePrior, Fixed, GammaHyperprior } from '../priors/types.js';
import type { Clusters, Urn } from './clusters.js';
import { quasiBernoulliUrn, sampleOrderedWeights, truncatedUrn } from './ordered-urns.js';
import { gibbsUrn, nggUrn, nidmUrn, pitmanYorCellUrn } from './product-urns.js';

type Hyperprior = GammaHyperprior | BetaHyperprior;

/** Plain data: the log or logit of each random parameter, then any latent variable, and a slice for each. */
export interface PriorState {
  position: number[];
  slices: Slice[];
}

function hyperpriors(prior: DiscretePrior): [name: string, law: Hyperprior][] {
  return ['concentration', 'discount'].flatMap((name): [string, Hyperprior][] => {
    const value: unknown = Reflect.get(prior, name);
    return typeof value === 'object' ? [[name, value as Hyperprior]] : [];
  });
}

const logHyperprior = (law: Hyperprior, x: number): number =>
  law.type === 'gamma' ? law.shape * x - law.rate * Math.exp(x) : -law.a * log1pExp(-x) - law.b * log1pExp(x);

/** The simplest prior with the same law, so that limiting cases need no latent variable or order. */
function simplify(prior: DiscretePrior): DiscretePrior {
  if (prior.type === 'quasiBernoulli' && (prior.p === 1 || prior.epsilon === 1))
    return { type: 'dirichletProcess', concentration: prior.concentration };
  if (prior.type === 'ngg' && prior.tilt === 0)
    return { type: 'pitmanYor', concentration: 0, discount: prior.discount };
  if (prior.type !== 'pitmanYorMultinomial' && prior.type !== 'nggMultinomial' && prior.type !== 'ngg')
    return prior;
  const { concentration, discount } = prior;
  if (prior.type === 'nggMultinomial' && prior.tilt === 0)
    return { type: 'pitmanYorMultinomial', concentration: 0, discount, components: prior.components };
  const negligible = 1e-10 * (typeof concentration === 'number' ? Math.min(1, concentration) : 1);
  if (typeof discount !== 'number' || discount > negligible) return prior;
  return prior.type === 'ngg'
    ? { type: 'dirichletProcess', concentration }
    : { type: 'dirichletMultinomial', concentration, components: prior.components };
}

/** A checked prior as a chain on the partitions of n items sees it. */
export class ChainPrior {
  /** Of the parameters that have hyperpriors. */
  readonly names: string[];
  readonly components: number;
  readonly #prior: DiscretePrior;
  readonly #laws: Hyperprior[];
  readonly #latent: boolean;
  readonly #n: number;

  constructor(given: DiscretePrior, n: number) {
    const prior = (this.#prior = simplify(given));
    const random = hyperpriors(prior);
    this.names = random.map(([name]) => name);
    this.components = ('components' in prior && prior.components) || Infinity;
    this.#laws = random.map(([, law]) => law);
    this.#latent =
      ['pitmanYorMultinomial', 'nggMultinomial', 'nidm'].includes(prior.type) ||
      (prior.type === 'ngg' && random.length > 0);
    this.#n = n;
  }

  /** The parameters in `names`. */
  values(position: readonly number[]): number[] {
    return this.#laws.map(({ type }, j) =>
      type === 'gamma' ? Math.exp(position[j]) : 1 / (1 + Math.exp(-position[j])),
    );
  }

  #fix(values: ArrayLike<number>): Fixed {
    const prior = { ...this.#prior };
    this.names.forEach((name, j) => Reflect.set(prior, name, values[j]));
    return prior as Fixed;
  }

  /** Near the means of the hyperpriors, with a latent variable that suits k clusters. */
  start(k: number, rng: Rng): PriorState {
    // Below these limits a parameter is as good as 0. The first keeps c/σ from swamping the log density.
    const least = this.#prior.type === 'pitmanYorMultinomial' ? -20 : -200;
    const slices = this.#laws.map(({ type }) =>
      createSlice(type === 'gamma' ? { lower: -200, upper: 200 } : { lower: least, upper: 30 }),
    );
    const position = this.#laws.map((law, j) => {
      const x = Math.log(law.type === 'gamma' ? law.shape / law.rate : law.a / law.b) + rng.uniform() - 0.5;
      return Math.min(Math.max(x, slices[j].lower + 1), slices[j].upper - 1);
    });
    if (!this.#latent) return { position, slices };
    const prior = this.#fix(this.values(position));
    let t = Math.log(this.#n);
    if (prior.type === 'pitmanYorMultinomial') t = Math.log(prior.concentration + k * prior.discount);
    else if ('tilt' in prior) {
      const beta = prior.concentration * prior.tilt ** prior.discount;
      t -= Math.log(beta);
      if (t > 0)
        t = Math.max(t / (1 + prior.discount), Math.log1p((k * prior.discount) / beta) / prior.discount);
    }
    const limits = prior.type === 'nidm' ? { lower: -690, upper: 690 } : {};
    return { position: [...position, t], slices: [...slices, createSlice(limits)] };
  }

  urn(position: readonly number[]): Urn {
    const [prior, n, t] = [this.#fix(this.values(position)), this.#n, position[this.names.length]];
    if (this.#latent && 'tilt' in prior) {
      const logBeta = Math.log(prior.concentration) + prior.discount * Math.log(prior.tilt);
      return nggUrn(logBeta, prior.discount, this.components, n, t);
    }
    switch (prior.type) {
      case 'pitmanYorMultinomial':
        return pitmanYorCellUrn(prior.concentration, prior.discount, prior.components, n, t);
      case 'nidm':
        return nidmUrn(prior.jumps, prior.concentration, this.components, n, t);
      case 'truncatedSticks':
        return truncatedUrn(prior.concentration, prior.discount, prior.components);
      case 'quasiBernoulli': {
        const { p, concentration, epsilon = defaultEpsilon(concentration, n) } = prior;
        return quasiBernoulliUrn(p, concentration, epsilon, n);
      }
    }
    const law = lawOf(prior, n);
    if (!isGibbs(law)) throw new TypeError(`${prior.type} has no urn`);
    return gibbsUrn(law, n);
  }

  /** Slice-samples each coordinate of the state, whose urn is `urn`, and returns the new urn. */
  update({ position, slices }: PriorState, urn: Urn, clusters: Clusters, rng: Rng, warmupLeft: number): Urn {
    for (let j = 0; j < position.length; j++) {
      const logJoint = (x: number): number =>
        urn.logProbability(clusters) + (j < this.#laws.length ? logHyperprior(this.#laws[j], x) : 0);
      const moved = (x: number): number => {
        position[j] = x;
        urn = this.urn(position);
        return logJoint(x);
      };
      sliceStep(slices[j], position[j], moved, rng, warmupLeft, logJoint(position[j]));
    }
    return urn;
  }

  /** A draw of the log weights of the clusters, then of about `atoms` unoccupied atoms, and last of all the rest. */
  sampleWeights(
    values: ArrayLike<number>,
    sizes: Sizes,
    places: Sizes,
    atoms: number,
    rng: Rng,
  ): Float64Array {
    const prior = this.#fix(values);
    const cells = this.components < Infinity && prior.type !== 'truncatedSticks';
    const logWeights = new Float64Array((cells ? this.components : sizes.length + atoms) + 1);
    if (prior.type === 'quasiBernoulli') {
      const { p, concentration, epsilon = defaultEpsilon(concentration, this.#n) } = prior;
      sampleOrderedWeights(logWeights, quasiBernoulliSticks(p, concentration, epsilon), sizes, places, rng);
    } else if (prior.type === 'truncatedSticks') {
      const sticks = pitmanYorSticks(prior.concentration, prior.discount, prior.components);
      sampleOrderedWeights(logWeights, sticks, sizes, places, rng);
    } else lawOf(prior, this.#n).weightSampler(sizes)(logWeights, rng);
    return logWeights;
  }
}
