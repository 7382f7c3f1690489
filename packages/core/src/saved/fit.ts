import { toVector } from '../checks/arrays.js';
import { checkNumber } from '../checks/numbers.js';
import { InputError } from '../errors.js';
import { INSPECT } from '../format.js';
import { isFloat64Array, isMatrixData } from '../matrix.js';
import { type SavedFit, type SavedFormat, stateToBytes, stateToJSON } from './codec.js';

/** What the saved state of every fit holds. */
export interface FitState {
  readonly seed: number;
  readonly warnings: readonly string[];
}

/** The part that all results share. A subclass adds static `fromJSON` and `fromBytes`, and freezes itself. */
export abstract class Fit {
  /** Pass this as the `seed` option to get the same result again. */
  readonly seed: number;
  /** Reasons not to trust the result. Empty when there are none. */
  readonly warnings: readonly string[];
  readonly #format: SavedFormat<FitState>;
  readonly #state: FitState;

  protected constructor(format: SavedFormat<FitState>, state: FitState) {
    this.seed = state.seed;
    this.warnings = Object.freeze([...state.warnings]);
    this.#format = format;
    this.#state = state;
  }

  /** A few lines about the result, for `toString`. */
  protected abstract describe(): string;

  toString(): string {
    return [this.describe(), ...this.warnings.map((warning) => `warning: ${warning}`)].join('\n');
  }

  /** Called by `JSON.stringify`. The class's `fromJSON` restores the result exactly. */
  toJSON(): SavedFit {
    return stateToJSON(this.#format, this.#state);
  }

  /** A smaller and faster form than JSON, with no limit from string sizes. Open it with `fromBytes`. */
  toBytes(): Uint8Array {
    return stateToBytes(this.#format, this.#state);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

/** For a format's `check`: the fields of `FitState`. */
export function checkFitState({ seed, warnings }: FitState): void {
  checkNumber('seed', seed, { integer: true });
  if (!Array.isArray(warnings)) throw new InputError('warnings is missing');
}

/** For a format's `check`: a vector `[length]` or a matrix `[rows, columns]`, with no NaN. */
export function checkShape(name: string, value: unknown, shape: readonly [number, number?]): void {
  const [rows, columns] = shape;
  const fits =
    columns === undefined
      ? isFloat64Array(value) && value.length === rows
      : isMatrixData(value) && value.rows === rows && value.columns === columns;
  if (!fits) throw new InputError(`${name} is missing, or its size is not ${shape.join(' × ')}`);
  const data = isMatrixData(value) ? value.data : (value as Float64Array);
  if (data.includes(NaN)) toVector(name, data, { infinite: true });
}
