import { formatEstimate, stateFromBytes, stateFromJSON } from '@finetti/core/internal';
import { Stream } from '@finetti/dists/internal';
import type { DenseLaw } from '../engine/approximation.js';
import { type ApproximatePosterior, approximatePosterior } from '../linear/approximate.js';
import { projectCoefficients } from '../linear/basis.js';
import { wideLaw } from '../linear/law.js';
import { hasWideMoments, wideMeans, wideSds } from '../linear/wide-moments.js';
import { ProbitResult, type Source } from './base.js';
import {
  VARIATIONAL_FORMAT,
  type VariationalDiagnostics,
  type VariationalState,
} from './variational-state.js';

export function sourceOf(
  { seed, samples, draws }: VariationalState,
  open: () => ApproximatePosterior,
): Source {
  const stream = (key: string): Stream => Stream.fromSeed(seed).split(key);
  return {
    mixtures: () => ({ sample: open().sample(samples, stream('integrate')), basis: open().basis }),
    draws: () => open().basis.draw(open().drawStates(draws, stream('draw')), stream('coefficients')),
    layout: { count: draws, chains: 1, independent: true },
    moments: (projection) => open().moments(projection),
  };
}

/**
 * What `fitProbit` returns for a variational method. Every figure is of the approximation, and the Monte Carlo
 * errors do not include its distance from the posterior.
 */
export class VariationalProbitFit extends ProbitResult {
  readonly mean: Float64Array;
  /** A lower bound on the log evidence, with all its constants. */
  readonly elbo: number;
  /** Its standard error. It is 0 unless a block, or a unified skew-normal prior, has over three latent values. */
  readonly elboError: number;
  readonly diagnostics: VariationalDiagnostics;
  readonly #state: VariationalState;
  readonly #open: () => ApproximatePosterior;
  readonly #findSd: () => Float64Array;
  #sd?: Float64Array;

  /** @internal */
  constructor(state: VariationalState, known?: DenseLaw) {
    const { model, latent, names } = state;
    let posterior: ApproximatePosterior | undefined;
    const open = (): ApproximatePosterior => (posterior ??= approximatePosterior(model, latent));
    super(VARIATIONAL_FORMAT, state, sourceOf(state, open));
    const law = hasWideMoments(model) ? (known ?? wideLaw(model)) : undefined;
    const moments = law ? undefined : open().moments(projectCoefficients(open().basis));
    this.#state = state;
    this.#open = open;
    this.#findSd = () => (moments?.sd ?? wideSds(model, law!, latent)).slice(0, names.length);
    this.mean = (moments?.mean ?? wideMeans(model, law!, latent)).slice(0, names.length);
    this.elbo = state.elbo;
    this.elboError = state.elboError;
    this.diagnostics = Object.freeze(state.diagnostics);
    Object.freeze(this);
  }

  static fromJSON(json: string | object): VariationalProbitFit {
    return new VariationalProbitFit(stateFromJSON(VARIATIONAL_FORMAT, json));
  }

  static fromBytes(bytes: Uint8Array): VariationalProbitFit {
    return new VariationalProbitFit(stateFromBytes(VARIATIONAL_FORMAT, bytes));
  }

  /** For wide data these cost as much as the fit, so they are computed on first use. */
  get sd(): Float64Array {
    return (this.#sd ??= this.#findSd());
  }

  protected describe(): string {
    const { method, iterations } = this.diagnostics;
    const elbo = this.elboError ? formatEstimate(this.elbo, this.elboError) : this.elbo.toFixed(4);
    return [
      `Approximate probit regression, ${this.#state.y.length} × ${this.names.length}: variational, by ${method}()`,
      `ELBO ${elbo} after ${iterations} iterations`,
      ...this.table((projection) => this.#open().moments(projection)),
    ].join('\n');
  }
}
