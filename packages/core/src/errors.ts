// Two copies of this module can meet (ESM beside CJS), so `instanceof` reads a registered symbol.
// A user's subclass keeps the usual test.
const KIND = /* @__PURE__ */ Symbol.for('finetti.error');

function hasKind(value: unknown, kind: string): boolean {
  return typeof value === 'object' && value !== null && Reflect.get(value, KIND) === kind;
}

/** The caller's input is at fault. The message names the argument, the row or column, and the cure. */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  constructor(message: string, options?: { cause?: unknown }) {
    super(message, options);
    Object.defineProperty(this, KIND, { value: 'input' });
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === InputError ? hasKind(value, 'input') : super[Symbol.hasInstance](value);
  }
}

/** The input is valid, but the computation cannot succeed. The message says what to try instead. */
export class NumericalError extends Error {
  override readonly name: string = 'NumericalError';

  constructor(message: string, options?: { cause?: unknown }) {
    super(message, options);
    Object.defineProperty(this, KIND, { value: 'numerical' });
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === NumericalError ? hasKind(value, 'numerical') : super[Symbol.hasInstance](value);
  }
}
