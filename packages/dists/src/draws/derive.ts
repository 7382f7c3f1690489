import { InputError, Matrix } from '@finetti/core';
import {
  checkNumber,
  describeValue,
  formatList,
  isArrayLike,
  isRecord,
  suggest,
} from '@finetti/core/internal';

/** A number, a vector or named numbers. True counts as 1, so that its mean is a probability. */
export type Derived = number | boolean | ArrayLike<number | boolean> | Record<string, number | boolean>;

/** A function of one draw, which it gets both as a vector and by name. */
export type Derivation = (values: Float64Array, named: Readonly<Record<string, number>>) => Derived;

export function unknownParameter(name: string, names: readonly string[]): InputError {
  return new InputError(`the draws have no parameter '${name}'; ${suggest(name, names)}`);
}

function fields(result: unknown): Record<string, unknown> {
  // By type and not by `length`, which may be the name of a quantity.
  if (isRecord(result)) return result;
  if (!isArrayLike(result)) return { value: result };
  return Object.fromEntries(Array.from(result, (x, j) => [`value${j}`, x]));
}

/** The parameters by name. An unknown name throws, because a comparison with undefined would count as false. */
function byName(names: readonly string[], read: (column: number) => number): Record<string, number> {
  // Getters, so that a draw with thousands of names costs only those that are read.
  const named: Record<string, number> = {};
  names.forEach((name, j) => Object.defineProperty(named, name, { enumerable: true, get: () => read(j) }));
  return new Proxy(named, {
    get(target, key) {
      if (typeof key === 'symbol' || key in target || key === 'toJSON') return Reflect.get(target, key);
      throw unknownParameter(key, names);
    },
  });
}

/** The results of `derivation` for each row of `draws`, and their names. */
export function deriveRows(
  draws: Matrix & { names: readonly string[] },
  derivation: Derivation,
): { values: Matrix; names: string[] } {
  if (typeof derivation !== 'function') {
    throw new InputError(`derive takes a function of one draw, got ${describeValue(derivation)}`);
  }
  let row = 0;
  const named = byName(draws.names, (j) => draws.data[row * draws.columns + j]);
  const first = fields(derivation(draws.row(0), named));
  const names = Object.keys(first);
  if (names.length === 0) {
    throw new InputError(
      'derive got nothing from draw 0; return a number, a vector or named numbers, not a promise',
    );
  }
  const values = new Matrix(draws.rows, names.length);
  for (; row < draws.rows; row++) {
    const result = row === 0 ? first : fields(derivation(draws.row(row), named));
    const keys = Object.keys(result);
    if (keys.length !== names.length) {
      throw new InputError(
        `derive got ${formatList(names)} from draw 0, but ${formatList(keys) || 'nothing'} from draw ${row}`,
      );
    }
    names.forEach((name, j) => {
      const x = result[name];
      values.data[row * names.length + j] =
        typeof x === 'boolean' || Number.isFinite(x)
          ? Number(x)
          : checkNumber(`the derived '${name}' of draw ${row}`, x);
    });
  }
  return { values, names };
}
