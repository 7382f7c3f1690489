import { InputError, type Matrix } from '@finetti/core';
import { Fit, describeValue, stateFromBytes, stateFromJSON } from '@finetti/core/internal';
import type { Draws, DrawsSummary } from '@finetti/dists';
import { fromDrawsData, mapColumns, meanError } from '@finetti/dists/internal';
import type { Kernel } from '../kernels/kernel.js';
import { wholeKernel } from '../kernels/saved.js';
import { toCovariance } from '../metric.js';
import { FORMAT, type TargetDiagnostics, type TargetState } from './state.js';

// By a shared symbol, since a fit may come from the other copy of this package.
const STATE = /* @__PURE__ */ Symbol.for('finetti.targetState');

const LABELS = {
  nuts: 'NUTS',
  hmc: 'HMC',
  mala: 'MALA',
  metropolis: 'adaptive Metropolis',
  kernel: 'a kernel',
};

/** What `sampleTarget` returns. */
export class TargetFit extends Fit {
  readonly names: readonly string[];
  readonly draws: Draws;
  readonly mean: Float64Array;
  readonly sd: Float64Array;
  readonly diagnostics: TargetDiagnostics;
  /** The option `kernel` as tuned. Undefined if any of it is a Gibbs, logistic or custom kernel. */
  readonly kernel: Kernel | undefined;
  readonly #state: TargetState;
  #meanError?: Float64Array;

  /** @internal */
  constructor(state: TargetState) {
    super(FORMAT, state);
    this.#state = state;
    this.draws = fromDrawsData(state.draws);
    this.names = this.draws.names;
    this.mean = this.draws.mean;
    this.sd = this.draws.sd;
    this.diagnostics = Object.freeze(state.diagnostics);
    this.kernel = state.how.method === 'kernel' ? wholeKernel(state.how.kernel) : undefined;
    Object.freeze(Object.defineProperty(this, STATE, { value: state }));
  }

  static fromJSON(json: string | object): TargetFit {
    return new TargetFit(stateFromJSON(FORMAT, json));
  }

  static fromBytes(bytes: Uint8Array): TargetFit {
    return new TargetFit(stateFromBytes(FORMAT, bytes));
  }

  /** The Monte Carlo standard error of `mean`. Infinity if the draws are too few to tell, and 0 for a constant. */
  get meanError(): Float64Array {
    const { draws, sd } = this;
    const unknown = (j: number): number => (sd[j] === 0 && sd.some((other) => other > 0) ? 0 : Infinity);
    return (this.#meanError ??= Float64Array.from(
      mapColumns(draws, (values, j) => meanError(values, draws) ?? unknown(j)),
    ));
  }

  /** What each chain learnt in warm-up, on the target's own coordinates. Empty for a `kernel`. */
  get tuning(): { stepSize: number; cov: Float64Array | Matrix }[] {
    return this.#state.states.flatMap((chain) => {
      const { length } = chain.x;
      if ('walk' in chain)
        return { stepSize: chain.walk.size.scale, cov: toCovariance(chain.walk.factor, length) };
      return 'factor' in chain ? { stepSize: chain.stepSize, cov: toCovariance(chain.factor, length) } : [];
    });
  }

  /** A row for each parameter: estimates, an interval (95% by default), their errors, R-hat and ESS. */
  summary(options: { level?: number } = {}): DrawsSummary[] {
    return this.draws.summary(options);
  }

  protected describe(): string {
    return `Sampled by ${LABELS[this.diagnostics.method]}. ${this.draws}`;
  }
}

export function stateOf(fit: TargetFit): TargetState {
  const state: TargetState | undefined = Reflect.get(Object(fit), STATE);
  if (state) return state;
  throw new InputError(
    `resume must be a fit from sampleTarget or TargetFit.fromJSON, got ${describeValue(fit)}`,
  );
}
