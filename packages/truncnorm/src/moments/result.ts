import type { Matrix } from '@finetti/core';
import {
  Fit,
  type FitState,
  type MatrixData,
  type SavedFormat,
  checkChoice,
  checkFitState,
  checkNumber,
  checkOptions,
  checkShape,
  copyOf,
  formatEstimate,
  formatNumber,
  formatTable,
  stateFromBytes,
  stateFromJSON,
} from '@finetti/core/internal';
import type { ProbabilityGradient } from './gradient.js';

export interface MomentsDiagnostics {
  /** `'quadrature'` is deterministic, and right to about nine digits. `'tilting'` is Monte Carlo. */
  readonly method: 'quadrature' | 'tilting';
  readonly samples: number;
  /** The effective sample size of the importance weights, if there are any. */
  readonly ess?: number;
  /** Whether the tolerance was met. */
  readonly converged: boolean;
}

export interface MomentsSummary {
  coordinate: number;
  mean: number | undefined;
  meanError: number | undefined;
  sd: number | undefined;
  sdError: number | undefined;
}

type GradientData = Omit<ProbabilityGradient, 'cov'> & { readonly cov: MatrixData };

export interface MomentsState extends FitState {
  readonly dimension: number;
  readonly logProbability: number;
  readonly relativeError: number;
  readonly mean?: Float64Array;
  readonly meanError?: Float64Array;
  readonly cov?: MatrixData;
  readonly covError?: MatrixData;
  readonly gradient?: GradientData;
  readonly gradientError?: GradientData;
  readonly diagnostics: MomentsDiagnostics;
}

function formatOf(model: string, always: boolean): SavedFormat<MomentsState> {
  return {
    model,
    migrations: [],
    check(state) {
      checkFitState(state);
      const d = checkNumber('dimension', state.dimension, { integer: true, min: 1 });
      checkNumber('logProbability', state.logProbability, { infinite: true });
      checkNumber('relativeError', state.relativeError, { min: 0 });
      checkChoice('diagnostics.method', state.diagnostics.method, ['quadrature', 'tilting']);
      for (const name of always || state.mean ? (['mean', 'meanError'] as const) : [])
        checkShape(name, state[name], [d]);
      for (const name of always || state.cov ? (['cov', 'covError'] as const) : [])
        checkShape(name, state[name], [d, d]);
      for (const name of state.gradient ? (['gradient', 'gradientError'] as const) : []) {
        checkShape(`${name}.mean`, state[name]?.mean, [d]);
        for (const side of ['lower', 'upper'] as const)
          checkShape(`${name}.${side}`, state[name]?.[side], [state.gradient?.lower?.length ?? d]);
        checkShape(`${name}.cov`, state[name]?.cov, [d, d]);
      }
    },
  };
}

const NORMAL = /* @__PURE__ */ formatOf('truncated-normal-moments', true);
const STUDENT = /* @__PURE__ */ formatOf('truncated-student-t-moments', false);

/** `Missing` is `undefined` for a family whose moments may not exist. */
abstract class TruncatedMoments<Missing extends undefined> extends Fit {
  readonly mean: Float64Array | Missing;
  readonly cov: Matrix | Missing;
  /** One Monte Carlo standard error for each element; 0 under quadrature. */
  readonly meanError: Float64Array | Missing;
  readonly covError: Matrix | Missing;
  /** Of the box, before truncation. */
  readonly probability: number;
  readonly logProbability: number;
  /** One standard error over the probability, which is also the error of its logarithm. */
  readonly relativeError: number;
  readonly diagnostics: MomentsDiagnostics;
  readonly #dimension: number;

  protected constructor(format: SavedFormat<MomentsState>, state: MomentsState) {
    super(format, state);
    this.mean = state.mean?.slice() as Float64Array | Missing;
    this.cov = (state.cov && copyOf(state.cov)) as Matrix | Missing;
    this.meanError = state.meanError?.slice() as Float64Array | Missing;
    this.covError = (state.covError && copyOf(state.covError)) as Matrix | Missing;
    this.probability = Math.exp(state.logProbability);
    this.logProbability = state.logProbability;
    this.relativeError = state.relativeError;
    this.diagnostics = Object.freeze(state.diagnostics);
    this.#dimension = state.dimension;
  }

  /** A row for each coordinate: its mean and sd, with their errors. */
  summary(options: Record<string, never> = {}): MomentsSummary[] {
    checkOptions('summary', options, []);
    return Array.from({ length: this.#dimension }, (_, j) => {
      const sd = this.cov && Math.sqrt(this.cov.get(j, j));
      const sdError = sd && this.covError!.get(j, j) / (2 * sd);
      return { coordinate: j, mean: this.mean?.[j], meanError: this.meanError?.[j], sd, sdError };
    });
  }

  protected describeAs(family: string): string {
    const { logProbability, relativeError, diagnostics } = this;
    const how =
      diagnostics.method === 'quadrature'
        ? `by quadrature; log probability ${formatNumber(logProbability, 9)}`
        : `by minimax tilting with ${diagnostics.samples} samples; log probability ${formatEstimate(logProbability, relativeError)}`;
    return `Moments of a truncated ${family}, ${how}\n${formatTable(this.summary())}`;
  }
}

function copyGradient({ mean, cov, lower, upper }: GradientData): ProbabilityGradient {
  return Object.freeze({ mean: mean.slice(), cov: copyOf(cov), lower: lower.slice(), upper: upper.slice() });
}

/** What `truncatedNormalMoments` returns. */
export class TruncatedNormalMoments extends TruncatedMoments<never> {
  /** Of `logProbability`. Undefined if a coordinate has equal limits, which makes the probability 0. */
  readonly gradient: ProbabilityGradient | undefined;
  readonly gradientError: ProbabilityGradient | undefined;

  /** @internal */
  constructor(state: MomentsState) {
    super(NORMAL, state);
    this.gradient = state.gradient && copyGradient(state.gradient);
    this.gradientError = state.gradientError && copyGradient(state.gradientError);
    Object.freeze(this);
  }

  static fromJSON(json: string | object): TruncatedNormalMoments {
    return new TruncatedNormalMoments(stateFromJSON(NORMAL, json));
  }

  static fromBytes(bytes: Uint8Array): TruncatedNormalMoments {
    return new TruncatedNormalMoments(stateFromBytes(NORMAL, bytes));
  }

  protected describe(): string {
    return this.describeAs('normal');
  }
}

/** What `truncatedStudentTMoments` returns. `mean` or `cov` is undefined if any element of it does not exist. */
export class TruncatedStudentTMoments extends TruncatedMoments<undefined> {
  /** @internal */
  constructor(state: MomentsState) {
    super(STUDENT, state);
    Object.freeze(this);
  }

  static fromJSON(json: string | object): TruncatedStudentTMoments {
    return new TruncatedStudentTMoments(stateFromJSON(STUDENT, json));
  }

  static fromBytes(bytes: Uint8Array): TruncatedStudentTMoments {
    return new TruncatedStudentTMoments(stateFromBytes(STUDENT, bytes));
  }

  protected describe(): string {
    return this.describeAs('Student-t');
  }
}
