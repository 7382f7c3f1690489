import {
  type SavedFormat,
  checkChoice,
  checkLevel,
  checkNumber,
  checkOptions,
  checkShape,
  formatTable,
  stateFromBytes,
  stateFromJSON,
  toVector,
} from '@finetti/core/internal';
import { normal } from '@finetti/dists';
import { CoupledFit, type CoupledState, checkCoupledState } from '../unbiased/coupled-fit.js';

export interface Curve {
  readonly bound: Float64Array;
  readonly standardError: Float64Array;
}

interface BoundState extends CoupledState, Curve {
  readonly distance: 'total variation' | 'Wasserstein';
}

export interface BoundSummary {
  iteration: number;
  bound: number;
  standardError: number;
  /** A confidence interval for the bound. */
  lower: number;
  upper: number;
}

const FORMAT: SavedFormat<BoundState> = {
  model: 'convergence-bound',
  migrations: [],
  check(state) {
    checkCoupledState(state);
    checkChoice('distance', state.distance, ['total variation', 'Wasserstein']);
    checkShape('bound', state.bound, [state.bound?.length]);
    checkShape('standardError', state.standardError, [state.bound.length]);
  },
};

const ROWS = 10;

/** Estimated upper bounds on the distance from the law of a chain, after each number of steps, to its target. */
export class ConvergenceBound extends CoupledFit {
  readonly distance: BoundState['distance'];
  /** Element t is for t steps. The last is 0: past the latest meeting, the pairs have no more to say. */
  readonly bound: Float64Array;
  readonly standardError: Float64Array;

  /** @internal */
  constructor(state: BoundState) {
    super(FORMAT, state);
    this.distance = state.distance;
    this.bound = state.bound;
    this.standardError = state.standardError;
    Object.freeze(this);
  }

  static fromJSON(json: string | object): ConvergenceBound {
    return new ConvergenceBound(stateFromJSON(FORMAT, json));
  }

  static fromBytes(bytes: Uint8Array): ConvergenceBound {
    return new ConvergenceBound(stateFromBytes(FORMAT, bytes));
  }

  /** The steps from which the bound stays below `level`. Undefined if there are `warnings`, or too few pairs. */
  mixingTime(level: number = 0.25): number | undefined {
    checkNumber('level', level, { above: 0 });
    const { replicates } = this.diagnostics;
    if (this.warnings.length > 0 || (this.distance === 'total variation' && level * replicates < 1))
      return undefined;
    let t = this.bound.length;
    while (t > 0 && this.bound[t - 1] < level) t--;
    return t;
  }

  /** A row for each of `iterations`; by default about ten that span the curve. */
  summary(options: { iterations?: ArrayLike<number>; level?: number } = {}): BoundSummary[] {
    checkOptions('summary', options, ['iterations', 'level']);
    const z = normal({}).inverseSf((1 - checkLevel(options.level)) / 2);
    const stride = Math.ceil(this.bound.length / ROWS);
    const spread = Array.from({ length: Math.ceil(this.bound.length / stride) }, (_, k) => k * stride);
    return Array.from(
      toVector('iterations', options.iterations ?? spread, { integer: true, min: 0 }),
      (t) => {
        const [bound, standardError] = [this.bound[t] ?? 0, this.standardError[t] ?? 0];
        const [lower, upper] = [Math.max(bound - z * standardError, 0), bound + z * standardError];
        return { iteration: t, bound, standardError, lower, upper };
      },
    );
  }

  protected describe(): string {
    const rows = this.summary().map(({ iteration, bound, standardError }) => ({
      iteration,
      bound,
      standardError,
    }));
    return `Bound on the ${this.distance} distance, from ${this.describePairs()}\n${formatTable(rows)}`;
  }
}

/** From the sums of `count` replicates of a curve, and of their squares. */
export function toCurve(sums: ArrayLike<number>, squares: ArrayLike<number>, count: number): Curve {
  const bound = Float64Array.from(sums, (sum) => sum / count);
  const standardError = bound.map((mean, t) =>
    Math.sqrt(Math.max(squares[t] / count - mean * mean, 0) / (count - 1)),
  );
  return { bound, standardError };
}
