import { InputError, NumericalError } from '@finetti/core';
import { PoolError } from '../pool/error.js';
import type { Exports } from './exports.js';
import { unpack } from './values.js';

/** An error as plain data. */
export interface Failure {
  /** The name of its class, among the user's exports or the classes that every side knows. */
  kind: string;
  name: string;
  message: string;
  stack?: string;
  /** Its other fields, such as `code`. */
  fields: Record<string, unknown>;
}

/** What comes back from a part. `thrown` is a thrown value that is not an error. */
export type Outcome = { result: unknown } | { failure: Failure } | { thrown: unknown };

type ErrorClass = new (message: string) => Error;

const knownClasses = (): Record<string, ErrorClass> => ({
  InputError,
  NumericalError,
  PoolError,
  TypeError,
  RangeError,
  ReferenceError,
  SyntaxError,
  EvalError,
  URIError,
});

function canTravel(value: unknown): boolean {
  try {
    structuredClone(value);
    return true;
  } catch {
    return false;
  }
}

export function toFailure(error: unknown, exports?: Exports): Outcome {
  if (!(error instanceof Error)) return { thrown: canTravel(error) ? error : String(error) };
  const known = Object.entries(knownClasses()).find(([, Class]) => error instanceof Class);
  const kind = exports?.names.get(error.constructor) ?? known?.[0] ?? 'Error';
  const fields = Object.fromEntries(Object.entries(error).filter(([, value]) => canTravel(value)));
  return { failure: { kind, name: error.name, message: error.message, stack: error.stack, fields } };
}

/** The result of a part. If it failed, this throws an error of the same class, with the worker's stack. */
export function unwrap(outcome: Outcome, exports: Exports): unknown {
  if ('result' in outcome) return unpack(outcome.result, exports);
  if ('thrown' in outcome) throw outcome.thrown;
  const { kind, name, message, stack, fields } = outcome.failure;
  const [classes, own] = [knownClasses(), exports.values.get(kind)];
  let error = new (Object.hasOwn(classes, kind) ? classes[kind] : Error)(message);
  // A user's constructor may take any arguments, so it is not called.
  if (typeof own === 'function' && own.prototype instanceof Error)
    error = Reflect.construct(Error, [message], own);
  for (const [key, value] of Object.entries({ ...fields, name, stack })) {
    Object.defineProperty(error, key, {
      value,
      writable: true,
      configurable: true,
      enumerable: key in fields,
    });
  }
  throw error;
}
