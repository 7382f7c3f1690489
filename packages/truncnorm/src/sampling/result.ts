import {
  Fit,
  type FitState,
  type SavedFormat,
  checkChoice,
  checkFitState,
  stateFromBytes,
  stateFromJSON,
} from '@finetti/core/internal';
import type { Draws, DrawsSummary } from '@finetti/dists';
import { type DrawsData, checkDrawsData, fromDrawsData } from '@finetti/dists/internal';
import type { SamplingMethod } from './choice.js';

export interface SamplingDiagnostics {
  /** `'exact'` draws are independent. The other two are Markov chains. */
  readonly method: SamplingMethod;
  /** The share of proposals accepted, for exact draws. With independent groups of coordinates, the lowest. */
  readonly acceptance?: number;
  /** For chains, the worst over the coordinates. */
  readonly rhat?: number;
  readonly essBulk?: number;
  readonly essTail?: number;
  /** Present if the draws are from a normal with an approximate covariance. */
  readonly approximation?: 'tileLowRank' | 'vecchia';
}

export interface SampleState extends FitState {
  readonly draws: DrawsData;
  readonly diagnostics: SamplingDiagnostics;
}

const FORMAT: SavedFormat<SampleState> = {
  model: 'truncated-normal-sample',
  migrations: [],
  check(state) {
    checkFitState(state);
    checkDrawsData('draws', state.draws, state.draws.names.length);
    checkChoice('diagnostics.method', state.diagnostics.method, ['exact', 'hmc', 'gibbs']);
  },
};

/** What `sampleTruncatedNormal` returns. */
export class TruncatedNormalSample extends Fit {
  /** A row for each draw. */
  readonly draws: Draws;
  /** Whether the draws are independent and from exactly the truncated normal. */
  readonly exact: boolean;
  readonly diagnostics: SamplingDiagnostics;

  /** @internal */
  constructor(state: SampleState) {
    super(FORMAT, state);
    this.draws = fromDrawsData(state.draws);
    this.exact = state.diagnostics.method === 'exact' && !state.diagnostics.approximation;
    this.diagnostics = Object.freeze(state.diagnostics);
    Object.freeze(this);
  }

  static fromJSON(json: string | object): TruncatedNormalSample {
    return new TruncatedNormalSample(stateFromJSON(FORMAT, json));
  }

  static fromBytes(bytes: Uint8Array): TruncatedNormalSample {
    return new TruncatedNormalSample(stateFromBytes(FORMAT, bytes));
  }

  /** Of each coordinate, from the draws. `summary` gives the errors. */
  get mean(): Float64Array {
    return this.draws.mean;
  }

  get sd(): Float64Array {
    return this.draws.sd;
  }

  /** A row for each coordinate: its mean, sd and interval, with their Monte Carlo errors. */
  summary(options: { level?: number } = {}): DrawsSummary[] {
    return this.draws.summary(options);
  }

  protected describe(): string {
    const how = { exact: 'exactly, by minimax tilting', hmc: 'by exact HMC', gibbs: 'by Gibbs' };
    const { method, approximation } = this.diagnostics;
    const label = approximation ? ` under the ${approximation} approximation` : '';
    return `Truncated normal${label}, sampled ${how[method]}\n${this.draws}`;
  }
}
