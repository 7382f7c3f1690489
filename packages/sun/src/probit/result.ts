import type { CommonOptions } from '@finetti/core';
import {
  checkCount,
  checkOptions,
  formatEstimate,
  resolveSeed,
  runPlan,
  stateFromBytes,
  stateFromJSON,
} from '@finetti/core/internal';
import { Stream } from '@finetti/dists/internal';
import { resolveAccuracy } from '@finetti/truncnorm/internal';
import { DEFAULT_TOLERANCE } from '../engine/posterior.js';
import { projectMoments } from '../engine/projection.js';
import { smoothSample } from '../linear/albert-chib.js';
import { type Basis, projectCoefficients } from '../linear/basis.js';
import { openBasis } from '../linear/solve.js';
import type { UnifiedSkewNormal } from '../unified/distribution.js';
import { ProbitResult, type Source } from './base.js';
import { type LeaveOneOut, leaveOneOut } from './loo.js';
import { posteriorOf } from './posterior.js';
import { FORMAT, type ProbitDiagnostics, type ProbitState } from './state.js';

export interface LooOptions extends CommonOptions {
  /** As in `fitProbit`. */
  tolerance?: number;
  maxSamples?: number;
  /** The most rows to fit again without, 100 by default. */
  maxRefits?: number;
}

const HOW: Record<ProbitDiagnostics['method'], string> = {
  exact: 'exact independent draws',
  hmc: 'draws by exact HMC',
  coefficientHmc: 'draws by HMC on the coefficients',
  gibbs: 'draws by Albert-Chib Gibbs',
  latentGibbs: 'draws by Gibbs on the latent values',
  metropolis: 'draws by independence Metropolis',
};

export function sourceOf({ model, sample, draws, diagnostics, seed }: ProbitState, basis: Basis): Source {
  const stream = (key: string): Stream => Stream.fromSeed(seed).split(key);
  const saved = sample.basis;
  return {
    mixtures: () => ({ sample, basis }),
    smooth: () =>
      saved.type === 'square' && !saved.noisy
        ? smoothSample(model, sample, saved, stream('smooth'))
        : undefined,
    draws() {
      const own =
        draws.basis.type === 'wide' && saved.type === 'wide' ? basis : openBasis(model, draws.basis);
      return own.draw(draws.states, stream('coefficients'));
    },
    layout: { count: draws.states.rows, chains: draws.chains, independent: diagnostics.method === 'exact' },
  };
}

/** What `fitProbit` returns. `mean`, `sd` and `draws` are of the coefficients of X, as it was given. */
export class ProbitFit extends ProbitResult {
  readonly mean: Float64Array;
  /** Its Monte Carlo standard error. */
  readonly meanError: Float64Array;
  readonly sd: Float64Array;
  /** log p(y), the marginal likelihood. */
  readonly logEvidence: number;
  readonly logEvidenceError: number;
  readonly diagnostics: ProbitDiagnostics;
  readonly #state: ProbitState;
  #posterior?: UnifiedSkewNormal;

  /** @internal */
  constructor(state: ProbitState, basis: Basis = openBasis(state.model, state.sample.basis)) {
    super(FORMAT, state, sourceOf(state, basis));
    this.#state = state;
    const moments = projectMoments(state.sample, projectCoefficients(basis));
    this.mean = moments.mean.slice(0, state.names.length);
    this.meanError = moments.meanError.slice(0, state.names.length);
    this.sd = moments.sd.slice(0, state.names.length);
    this.logEvidence = state.logEvidence;
    this.logEvidenceError = state.logEvidenceError;
    this.diagnostics = Object.freeze(state.diagnostics);
    Object.freeze(this);
  }

  static fromJSON(json: string | object): ProbitFit {
    return new ProbitFit(stateFromJSON(FORMAT, json));
  }

  static fromBytes(bytes: Uint8Array): ProbitFit {
    return new ProbitFit(stateFromBytes(FORMAT, bytes));
  }

  /** The exact posterior of the coefficients of X, which can be the `prior` of the next batch of rows. */
  get posterior(): UnifiedSkewNormal {
    return (this.#posterior ??= posteriorOf(this.#state));
  }

  /** Leave-one-out cross-validation. It costs about one more fit, and one for each very influential row. */
  loo(options: LooOptions = {}): LeaveOneOut {
    checkOptions('loo', options, ['tolerance', 'maxSamples', 'maxRefits', 'seed', 'progress']);
    const rng = Stream.fromSeed(resolveSeed(options.seed ?? this.seed)).split('loo');
    const settings = { ...resolveAccuracy(options, DEFAULT_TOLERANCE), chains: {}, rng };
    const maxRefits = checkCount('maxRefits', options.maxRefits ?? 100, 0);
    return runPlan(leaveOneOut(this.#state.model, this.#state.y, settings, maxRefits), options.progress);
  }

  protected describe(): string {
    const { y, draws } = this.#state;
    return [
      `Probit regression, ${y.length} × ${this.names.length}: ${draws.states.rows} ${HOW[this.diagnostics.method]}`,
      `log evidence ${formatEstimate(this.logEvidence, this.logEvidenceError)}`,
      ...this.table((projection, { sample }) => {
        const { mean, sd, meanError } = projectMoments(sample, projection);
        return { mean, sd, meanError };
      }),
    ].join('\n');
  }
}
