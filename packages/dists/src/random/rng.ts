import { InputError } from '@finetti/core';
import { checkNumber, describeValue, isRecord, resolveSeed } from '@finetti/core/internal';
import { fillZigguratNormal, zigguratExponential, zigguratNormal } from './ziggurat.js';

/** A seeded stream of random numbers. */
export interface Rng {
  /** Uniform between 0 and 1, and never either. */
  uniform(): number;
  /** Standard normal. */
  normal(): number;
  /** Exponential with mean 1. */
  exponential(): number;
  /** Uniform on 0, 1, …, count − 1. */
  integer(count: number): number;
  /** An independent stream. It depends on the seed and the keys alone, not on what has been drawn so far. */
  split(key: number | string): Rng;
}

/** A stream as plain data: four words of position, then four that identify it. */
export type RngState = Int32Array;

/** The finaliser of MurmurHash3: a bijection on 32 bits. */
function mix(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/** Folds words into a 128-bit identity. Each step is a bijection, so different parents never meet. */
function absorb(identity: Int32Array, words: readonly number[]): RngState {
  const h = identity.slice();
  for (const word of words) {
    h[0] ^= word;
    for (let i = 0; i < 8; i++) h[(i + 1) & 3] ^= mix((h[i & 3] + Math.imul(i + 1, 0x9e3779b9)) | 0);
  }
  return Int32Array.of(...h, ...h);
}

/** A tag keeps the key 1 apart from the key '1'. */
function keyWords(key: number | string): number[] {
  if (typeof key === 'number') return [0, key | 0, Math.floor(key / 2 ** 32) | 0];
  return [1, key.length, ...Array.from({ length: key.length }, (_, i) => key.charCodeAt(i))];
}

/** xoshiro128** (Blackman and Vigna 2021). The raw stream of a seed and keys never changes between releases. */
export class Stream implements Rng {
  /** Kernels that continue the stream read and write the first four words. */
  readonly state: RngState;

  constructor(state: RngState) {
    this.state = state.slice();
  }

  static fromSeed(seed: number): Stream {
    return new Stream(absorb(new Int32Array(4), keyWords(seed)));
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    const s = this.state;
    const s1 = s[1];
    const s2 = s[2] ^ s[0];
    const s3 = s[3] ^ s1;
    s[0] ^= s3;
    s[1] = s1 ^ s2;
    s[2] = s2 ^ (s1 << 9);
    s[3] = (s3 << 11) | (s3 >>> 21);
    const x = Math.imul(s1, 5);
    return Math.imul((x << 7) | (x >>> 25), 9);
  }

  uniform(): number {
    return ((this.bits() >>> 6) * 2 ** 26 + (this.bits() >>> 6) + 0.5) / 2 ** 52;
  }

  normal(): number {
    return zigguratNormal(this);
  }

  exponential(): number {
    return zigguratExponential(this);
  }

  integer(count: number): number {
    if (!(Number.isInteger(count) && count >= 1 && count <= 2 ** 52)) {
      checkNumber('count', count, { integer: true, min: 1, max: 2 ** 52 });
    }
    // Refusing the last, partial run of `count` values removes the bias. Over half of all tries succeed.
    const limit = Math.floor(2 ** 52 / count) * count;
    for (;;) {
      const k = Math.floor(this.uniform() * 2 ** 52);
      if (k < limit) return k % count;
    }
  }

  split(key: number | string): Stream {
    if (typeof key !== 'string' && !Number.isSafeInteger(key)) {
      throw new InputError(`key must be an integer or a string, got ${describeValue(key)}`);
    }
    return new Stream(absorb(this.state.subarray(4), keyWords(key)));
  }

  /** What `new Stream` takes to go on from here. */
  save(): RngState {
    return this.state.slice();
  }

  fillNormal(out: Float64Array): Float64Array {
    return fillNormal(out, this);
  }
}

/** Fills `out` with the draws that `mean + sd * rng.normal()` would give, but sooner. */
export function fillNormal(out: Float64Array, rng: Rng, mean: number = 0, sd: number = 1): Float64Array {
  if (rng instanceof Stream) fillZigguratNormal(rng, out, mean, sd);
  else for (let i = 0; i < out.length; i++) out[i] = mean + sd * rng.normal();
  return out;
}

/**
 * A stream of random numbers. One seed always gives the same stream; without a seed, one is drawn.
 *
 * @example
 * const rng = createRng(1);
 * rng.split('chain').split(0).normal();
 */
export function createRng(seed?: number): Rng {
  return Stream.fromSeed(resolveSeed(seed));
}

/** The caller's stream, or a fresh one. */
export function resolveRng(rng: unknown): Rng {
  if (rng === undefined) return createRng();
  if (isRecord(rng) && typeof rng.uniform === 'function' && typeof rng.normal === 'function') {
    return rng as unknown as Rng;
  }
  throw new InputError(`rng must be a stream from createRng(seed), got ${describeValue(rng)}`);
}

/** Reorders `items` at random, in place (Fisher-Yates). */
export function shuffle<T extends { [index: number]: unknown; length: number }>(items: T, rng: Rng): T {
  for (let i = items.length - 1; i > 0; i--) {
    const j = rng.integer(i + 1);
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}
