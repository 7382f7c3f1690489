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
import { SAMPLING_METHODS, type AnyMethod } from './choice.js';

export interface SamplingDiagnostics {
  /** `'exact'` draws are independent. The others are Markov chains. */
  readonly method: AnyMethod;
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

const formatOf = (model: string): SavedFormat<SampleState> => ({
  model,
  migrations: [],
  check(state) {
    checkFitState(state);
    checkDrawsData('draws', state.draws, state.draws.names.length);
    checkChoice('diagnostics.method', state.diagnostics.method, SAMPLING_METHODS);
  },
});
const NORMAL = /* @__PURE__ */ formatOf('truncated-normal-sample');
const STUDENT = /* @__PURE__ */ formatOf('truncated-student-t-sample');

/** Draws from a truncated distribution. */
export abstract class TruncatedSample extends Fit {
  /** A row for each draw. */
  readonly draws: Draws;
  /** Whether the draws are independent and from exactly the truncated distribution. */
  readonly exact: boolean;
  readonly diagnostics: SamplingDiagnostics;

  protected constructor(format: SavedFormat<SampleState>, state: SampleState) {
    super(format, state);
    this.draws = fromDrawsData(state.draws);
    this.exact = state.diagnostics.method === 'exact' && !state.diagnostics.approximation;
    this.diagnostics = Object.freeze(state.diagnostics);
    Object.freeze(this);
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

  protected describeAs(family: string): string {
    const how = {
      exact: 'exactly, by minimax tilting',
      hmc: 'by exact HMC',
      gibbs: 'by Gibbs',
      slice: 'by elliptical slices',
    };
    const { method, approximation } = this.diagnostics;
    const label = approximation ? ` under the ${approximation} approximation` : '';
    return `Truncated ${family}${label}, sampled ${how[method]}\n${this.draws}`;
  }
}

/** What `sampleTruncatedNormal` returns. */
export class TruncatedNormalSample extends TruncatedSample {
  /** @internal */
  constructor(state: SampleState) {
    super(NORMAL, state);
  }

  static fromJSON(json: string | object): TruncatedNormalSample {
    return new TruncatedNormalSample(stateFromJSON(NORMAL, json));
  }

  static fromBytes(bytes: Uint8Array): TruncatedNormalSample {
    return new TruncatedNormalSample(stateFromBytes(NORMAL, bytes));
  }

  protected describe(): string {
    return this.describeAs('normal');
  }
}

/** What `sampleTruncatedStudentT` returns. */
export class TruncatedStudentTSample extends TruncatedSample {
  /** @internal */
  constructor(state: SampleState) {
    super(STUDENT, state);
  }

  static fromJSON(json: string | object): TruncatedStudentTSample {
    return new TruncatedStudentTSample(stateFromJSON(STUDENT, json));
  }

  static fromBytes(bytes: Uint8Array): TruncatedStudentTSample {
    return new TruncatedStudentTSample(stateFromBytes(STUDENT, bytes));
  }

  protected describe(): string {
    return this.describeAs('Student-t');
  }
}
