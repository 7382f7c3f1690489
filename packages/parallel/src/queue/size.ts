import { InputError } from '@finetti/core';
import { toBytes } from '../threads/bytes.js';

// Redis drops a connection that sends a string of over 512 MiB, and base64 adds a third.
const MAX_BYTES = 384e6;

/** Serialises a value for Redis, and refuses one that it could not take. */
export function toStoredBytes(what: string, value: unknown): Buffer {
  const bytes = toBytes(value);
  if (bytes.length <= MAX_BYTES) return bytes;
  throw new InputError(
    `${what} takes ${Math.round(bytes.length / 1e6)} MB, and a queue's limit is ${MAX_BYTES / 1e6} MB; use a thread pool`,
  );
}
