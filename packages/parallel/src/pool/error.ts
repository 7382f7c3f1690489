const BRAND = /* @__PURE__ */ Symbol.for('finetti.poolError');

/** The pool failed, and not the fit: it was closed, a worker died or refused, or Redis is out of reach. */
export class PoolError extends Error {
  override readonly name: string = 'PoolError';

  constructor(message: string, options?: { cause?: unknown }) {
    super(message, options);
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

export function messageOf(error: unknown): string {
  // Node reports a host that refuses on each of its addresses as a list with no message.
  if (error instanceof AggregateError && error.message === '') return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
