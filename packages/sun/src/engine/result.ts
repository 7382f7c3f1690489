import { Fit, type FitState, type SavedFormat, formatEstimate } from '@finetti/core/internal';
import type { FamilyDiagnostics, Findings } from './solution.js';

type If<Condition extends boolean> = Condition extends true ? number : undefined;
type Unless<Condition extends boolean> = Condition extends true ? undefined : number;

/** What the fits of the probit family share. An exact one has a `logEvidence`, and a variational one an `elbo`. */
export abstract class FamilyFit<Exact extends boolean> extends Fit {
  /** log p(y), the marginal likelihood. */
  readonly logEvidence: If<Exact>;
  readonly logEvidenceError: If<Exact>;
  /** A lower bound on it. The Monte Carlo errors of a variational fit do not include its distance from the posterior. */
  readonly elbo: Unless<Exact>;
  readonly elboError: Unless<Exact>;
  readonly #findings: Findings;

  protected constructor(format: SavedFormat<FitState & Findings>, state: FitState & Findings) {
    super(format as SavedFormat<FitState>, state);
    const { value, error, bound } = state.evidence;
    [this.logEvidence, this.logEvidenceError] = (bound ? [] : [value, error]) as If<Exact>[];
    [this.elbo, this.elboError] = (bound ? [value, error] : []) as Unless<Exact>[];
    this.#findings = state;
  }

  abstract readonly diagnostics: FamilyDiagnostics;

  /** The line of `describe` on the method and the evidence. */
  protected describeMethod(): string {
    const { evidence, diagnostics } = this.#findings;
    const figure = evidence.error
      ? formatEstimate(evidence.value, evidence.error)
      : evidence.value.toFixed(4);
    return evidence.bound
      ? `variational, by ${diagnostics.method}(): ELBO ${figure} after ${diagnostics.iterations} iterations`
      : `log evidence ${figure}; draws by method '${diagnostics.method}'`;
  }
}
