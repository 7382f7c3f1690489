import {
  Fit,
  type FitState,
  type SavedFormat,
  checkChoice,
  checkFitState,
  checkNumber,
  formatEstimate,
  formatNumber,
  stateFromBytes,
  stateFromJSON,
} from '@finetti/core/internal';

export interface ProbabilityDiagnostics {
  /** `'quadrature'` is deterministic, and right to about ten digits. The others are Monte Carlo. */
  readonly method: 'quadrature' | 'tilting' | 'particles' | 'fitted';
  readonly samples: number;
  /** The effective sample size of the importance weights, if there are any. */
  readonly ess?: number;
  /** Whether the tolerance was met. */
  readonly converged: boolean;
  /** Present if the covariance was approximated. The error and the bounds then speak of that approximation. */
  readonly approximation?: 'tileLowRank' | 'vecchia';
  /** A cautious estimate of what it does to the log probability, from a comparison with a coarser one. */
  readonly approximationError?: number;
}

const NUMBERS = ['logProbability', 'relativeError', 'logLowerBound', 'logUpperBound'] as const;

export interface ProbabilityState extends FitState, Record<(typeof NUMBERS)[number], number> {
  readonly diagnostics: ProbabilityDiagnostics;
}

const formatOf = (model: string): SavedFormat<ProbabilityState> => ({
  model,
  migrations: [],
  check(state) {
    checkFitState(state);
    for (const name of NUMBERS) checkNumber(name, state[name], { infinite: true });
    checkChoice('diagnostics.method', state.diagnostics.method, [
      'quadrature',
      'tilting',
      'particles',
      'fitted',
    ]);
  },
});
const NORMAL = /* @__PURE__ */ formatOf('mvn-probability');
const STUDENT = /* @__PURE__ */ formatOf('mvt-probability');

/** A probability, with its error. */
export abstract class BoxProbability extends Fit {
  /** It underflows to 0 below e⁻⁷⁴⁵, where `logProbability` still holds. */
  readonly probability: number;
  readonly logProbability: number;
  /** One Monte Carlo standard error over the probability, which is also the error of its logarithm. */
  readonly relativeError: number;
  /** Deterministic bounds on the log probability. */
  readonly logLowerBound: number;
  readonly logUpperBound: number;
  readonly diagnostics: ProbabilityDiagnostics;

  protected constructor(format: SavedFormat<ProbabilityState>, state: ProbabilityState) {
    super(format, state);
    this.probability = Math.exp(state.logProbability);
    this.logProbability = state.logProbability;
    this.relativeError = state.relativeError;
    this.logLowerBound = state.logLowerBound;
    this.logUpperBound = state.logUpperBound;
    this.diagnostics = Object.freeze(state.diagnostics);
    Object.freeze(this);
  }

  protected describe(): string {
    const { probability, logProbability, relativeError, diagnostics } = this;
    if (diagnostics.method === 'quadrature') {
      return `Probability ${formatNumber(probability, 10)} (log ${formatNumber(logProbability, 10)}), by quadrature`;
    }
    const log = formatEstimate(logProbability, relativeError);
    const { samples, method, approximation } = diagnostics;
    const how = `by ${method === 'fitted' ? 'a fitted proposal' : 'minimax tilting'} with ${samples} ${method === 'particles' ? 'particles' : 'samples'}`;
    const label = approximation ? `, under the ${approximation} approximation` : '';
    return `Probability ${formatNumber(probability)} (log ${log}), ${how}${label}`;
  }
}

/** What `mvnProbability` returns. */
export class MvnProbability extends BoxProbability {
  /** @internal */
  constructor(state: ProbabilityState) {
    super(NORMAL, state);
  }

  static fromJSON(json: string | object): MvnProbability {
    return new MvnProbability(stateFromJSON(NORMAL, json));
  }

  static fromBytes(bytes: Uint8Array): MvnProbability {
    return new MvnProbability(stateFromBytes(NORMAL, bytes));
  }
}

/** What `mvtProbability` returns. */
export class MvtProbability extends BoxProbability {
  /** @internal */
  constructor(state: ProbabilityState) {
    super(STUDENT, state);
  }

  static fromJSON(json: string | object): MvtProbability {
    return new MvtProbability(stateFromJSON(STUDENT, json));
  }

  static fromBytes(bytes: Uint8Array): MvtProbability {
    return new MvtProbability(stateFromBytes(STUDENT, bytes));
  }
}
