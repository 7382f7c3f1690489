import {
  type SavedFormat,
  checkChoice,
  checkLevel,
  checkOptions,
  checkShape,
  formatTable,
  stateFromBytes,
  stateFromJSON,
} from '@finetti/core/internal';
import { studentT } from '@finetti/dists';
import { type CoupledDiagnostics, CoupledFit, type CoupledState, checkCoupledState } from './coupled-fit.js';
import { type MeasureData, SignedMeasure } from './signed-measure.js';

export interface EstimateDiagnostics extends CoupledDiagnostics {
  /** The first step that a replicate averages, and how many it does. */
  readonly warmup: number;
  readonly draws: number;
  /** The share of pairs that met after `warmup` + `lag`, and so needed a correction. It should be below 0.01. */
  readonly corrected: number;
  /** For an expectation: mean cost times the variance of a replicate, to compare with the asymptotic variance. */
  readonly inefficiency?: Float64Array;
}

export interface EstimateState extends CoupledState<EstimateDiagnostics> {
  readonly quantity: 'expectation' | 'asymptotic variance';
  readonly names: readonly string[];
  readonly estimate: Float64Array;
  readonly standardError: Float64Array;
  readonly measure?: MeasureData;
}

export interface EstimateSummary {
  parameter: string;
  estimate: number;
  standardError: number;
  /** A confidence interval for what is estimated. It is not a credible interval. */
  lower: number;
  upper: number;
}

const FORMAT: SavedFormat<EstimateState> = {
  model: 'unbiased-estimate',
  migrations: [],
  check(state) {
    checkCoupledState(state);
    const { names, measure } = state;
    checkChoice('quantity', state.quantity, ['expectation', 'asymptotic variance']);
    checkShape('estimate', state.estimate, [names.length]);
    checkShape('standardError', state.standardError, [names.length]);
    if (!measure) return;
    checkShape('measure.atoms', measure.atoms, [measure.weights.length, names.length]);
    checkShape('measure.ends', measure.ends, [state.meetingTimes.length]);
  },
};

/** What `unbiasedEstimate` and `asymptoticVariance` return: the mean of independent, unbiased replicates. */
export class UnbiasedEstimate extends CoupledFit<EstimateDiagnostics> {
  readonly names: readonly string[];
  /** One for each value of h. */
  readonly estimate: Float64Array;
  readonly standardError: Float64Array;
  /** For histograms and quantiles, if the option `signedMeasure` was set. */
  readonly signedMeasure: SignedMeasure | undefined;
  readonly #quantity: string;

  /** @internal */
  constructor(state: EstimateState) {
    super(FORMAT, state);
    this.names = Object.freeze([...state.names]);
    this.estimate = state.estimate.slice();
    this.standardError = state.standardError.slice();
    this.signedMeasure = state.measure && new SignedMeasure(state.measure, this.names);
    this.#quantity = state.quantity;
    Object.freeze(this);
  }

  static fromJSON(json: string | object): UnbiasedEstimate {
    return new UnbiasedEstimate(stateFromJSON(FORMAT, json));
  }

  static fromBytes(bytes: Uint8Array): UnbiasedEstimate {
    return new UnbiasedEstimate(stateFromBytes(FORMAT, bytes));
  }

  /** A row for each value of h, with a confidence interval (95% by default). */
  summary(options: { level?: number } = {}): EstimateSummary[] {
    checkOptions('summary', options, ['level']);
    const t = studentT({ df: this.diagnostics.replicates - 1 }).inverseSf(
      (1 - checkLevel(options.level)) / 2,
    );
    return this.names.map((parameter, j) => {
      const [estimate, standardError] = [this.estimate[j], this.standardError[j]];
      const [lower, upper] = [estimate - t * standardError, estimate + t * standardError];
      return { parameter, estimate, standardError, lower, upper };
    });
  }

  protected describe(): string {
    return `Unbiased ${this.#quantity}, from ${this.describePairs()}\n${formatTable(this.summary())}`;
  }
}
