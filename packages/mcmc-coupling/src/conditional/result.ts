import {
  Fit,
  type FitState,
  type SavedFormat,
  checkChoice,
  checkCount,
  checkFitState,
  checkNumber,
  checkShape,
  formatCount,
  formatEstimate,
  formatNumber,
  standardError,
  stateFromBytes,
  stateFromJSON,
} from '@finetti/core/internal';

export interface ConditionalDiagnostics {
  readonly method: 'parallel' | 'serial';
  readonly simulations: number;
  readonly steps: number;
  readonly scale: number;
  /** False if `steps` or `scale` had to be tuned from the data themselves. */
  readonly exact: boolean;
  readonly acceptance: number;
  /** Proposals, and the three kinds of rejection. */
  readonly counts: Readonly<Record<string, number>>;
}

export interface ConditionalState extends FitState {
  readonly statistic: number;
  readonly simulated: Float64Array;
  readonly parameters?: Readonly<Record<string, number>>;
  readonly diagnostics: ConditionalDiagnostics;
}

const FORMAT: SavedFormat<ConditionalState> = {
  model: 'conditional-test',
  migrations: [],
  check(state) {
    checkFitState(state);
    checkChoice('diagnostics.method', state.diagnostics?.method, ['parallel', 'serial']);
    checkShape('simulated', state.simulated, [checkCount('simulations', state.diagnostics.simulations)]);
    if (Math.abs(state.statistic) !== Infinity) checkNumber('statistic', state.statistic);
  },
};

/** The standard error of the share of a chain that is at least `statistic`, by batch means. */
function batchError(chain: Float64Array, statistic: number): number {
  const size = Math.floor(Math.sqrt(chain.length));
  const shares = new Float64Array(Math.floor(chain.length / size));
  for (let k = 0; k < shares.length * size; k++) shares[Math.floor(k / size)] += +(chain[k] >= statistic);
  return shares.length > 1 ? standardError(shares) / size : 0;
}

/** What `conditionalTest` and `gammaGoodnessOfFit` return. */
export class ConditionalTest extends Fit {
  /** Under the hypothesis it is at most α with a probability of at most α, however short the chains. */
  readonly pValue: number;
  /** Its Monte Carlo standard error, which for the parallel method leaves out the choice of the hub. */
  readonly pValueError: number;
  /** Of the observed sample. */
  readonly statistic: number;
  /** The statistic of each simulated sample. */
  readonly simulated: Float64Array;
  /** For a built-in family, the maximum likelihood estimates. */
  readonly parameters: Readonly<Record<string, number>> | undefined;
  readonly diagnostics: ConditionalDiagnostics;

  /** @internal */
  constructor(state: ConditionalState) {
    super(FORMAT, state);
    const { statistic, simulated } = state;
    const rank = simulated.reduce((count, value) => count + +(value >= statistic), 1);
    const share = rank / (simulated.length + 2);
    this.pValue = rank / (simulated.length + 1);
    this.pValueError = Math.max(
      Math.sqrt((share * (1 - share)) / simulated.length),
      state.diagnostics.method === 'serial' ? batchError(simulated, statistic) : 0,
    );
    this.statistic = statistic;
    this.simulated = simulated;
    this.parameters = Object.freeze(state.parameters);
    this.diagnostics = Object.freeze(state.diagnostics);
    Object.freeze(this);
  }

  static fromJSON(json: string | object): ConditionalTest {
    return new ConditionalTest(stateFromJSON(FORMAT, json));
  }

  static fromBytes(bytes: Uint8Array): ConditionalTest {
    return new ConditionalTest(stateFromBytes(FORMAT, bytes));
  }

  /** One row. */
  summary(): { statistic: number; pValue: number; pValueError: number }[] {
    const { statistic, pValue, pValueError } = this;
    return [{ statistic, pValue, pValueError }];
  }

  protected describe(): string {
    const { simulations, steps } = this.diagnostics;
    return `Conditional test: statistic ${formatNumber(this.statistic)}, p = ${formatEstimate(this.pValue, this.pValueError)}, from ${formatCount(simulations, 'simulation')} of ${formatCount(steps, 'step')}`;
  }
}
