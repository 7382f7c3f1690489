import { InputError } from '@finetti/core';
import { describeValue, isRecord } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import type { Law } from './rejection.js';

/** A distribution of one number, as those of `@finetti/dists` are. For a discrete one, `logPdf` is the log mass. */
export interface ScalarLaw {
  sample(n: number, rng: Rng): ArrayLike<number>;
  logPdf(x: number): number;
}

/** A distribution of a vector, whose `sample` has a draw in each row. */
export interface VectorLaw {
  readonly dimension: number;
  sample(n: number, rng: Rng): { data: Float64Array };
  logPdf(x: Float64Array): number;
}

function checkLaw(name: string, law: unknown, dimension: number | undefined): void {
  if (!isRecord(law) || typeof law.sample !== 'function' || typeof law.logPdf !== 'function') {
    throw new InputError(`${name} must be a distribution with sample and logPdf, got ${describeValue(law)}`);
  }
  if (law.dimension !== dimension) {
    const kind = (size: unknown): string => (size === undefined ? 'a number' : `a vector of length ${size}`);
    throw new InputError(
      `${name} must be the distribution of ${kind(dimension)}, but is that of ${kind(law.dimension)}`,
    );
  }
}

export function scalarLaw(name: string, law: ScalarLaw): Law<number> {
  checkLaw(name, law, undefined);
  return { draw: (rng) => law.sample(1, rng)[0], logPdf: (x) => law.logPdf(x) };
}

export function vectorLaw(name: string, law: VectorLaw, dimension: number): Law<Float64Array> {
  checkLaw(name, law, dimension);
  return { draw: (rng) => law.sample(1, rng).data, logPdf: (x) => law.logPdf(x) };
}
