// A component is a vector whose layout only its kernel knows. A point is the d values of `x` from `at`.
import type { Rng } from '@finetti/dists';

/** The law of a point in one component. */
export interface Density {
  logDensity(x: Float64Array, at: number, component: Float64Array): number;
  /** Of one column. */
  cdf(value: number, column: number, component: Float64Array): number;
}

/** The law of a point given the parameters of its component. */
export interface Atoms extends Density {
  sample(out: Float64Array, at: number, atom: Float64Array, rng: Rng): void;
}

/** A kernel whose parameters are integrated out: a component is their posterior, and its density the predictive. */
export interface ConjugateKernel extends Density {
  readonly conjugate: true;
  /** The component with no items. */
  readonly empty: Float64Array;
  readonly atoms: Atoms;
  add(x: Float64Array, at: number, component: Float64Array): void;
  /** Never the last item. False if too many digits cancelled, which leaves the component spoilt. */
  remove(x: Float64Array, at: number, component: Float64Array): boolean;
  logMarginal(component: Float64Array): number;
  sampleAtom(component: Float64Array, rng: Rng): Float64Array;
  /** The density in the second component over that in the first, where there is a shorter way than logs. */
  odds?(x: Float64Array, at: number, first: Float64Array, second: Float64Array): number;
  /** As `ClusterModel.pick`, for one column. `fresh` is the density in a new cluster. */
  pick?(
    value: number,
    fresh: number,
    components: readonly Float64Array[],
    active: readonly number[],
    weights: Float64Array,
    rng: Rng,
  ): number;
}

/** A kernel whose components are its parameters. `items` are rows of `x`, and `hyper` the base's random parameters. */
export interface ParametricKernel extends Atoms {
  readonly conjugate: false;
  /** Draws from the base, into `atom` if there is one to reuse. */
  samplePrior(hyper: Float64Array, rng: Rng, atom?: Float64Array): Float64Array;
  /** A move that keeps the posterior given the items. */
  update(atom: Float64Array, x: Float64Array, items: Int32Array, hyper: Float64Array, rng: Rng): void;
  /** Log prior times likelihood over a proposal made from the items. With `rng`, the atom is first drawn from that. */
  logWeight?(atom: Float64Array, x: Float64Array, items: Int32Array, hyper: Float64Array, rng?: Rng): number;
  updateHyper?(hyper: Float64Array, atoms: readonly Float64Array[], rng: Rng): void;
}

export type Kernel = ConjugateKernel | ParametricKernel;

/** A downdate that leaves less than this share of a variance has lost too many digits. */
export const LEAST_REMAINDER = 1e-6;

export const LOG_TWO_PI = 1.8378770664093453;
