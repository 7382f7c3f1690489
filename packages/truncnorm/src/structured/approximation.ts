import { InputError } from '@finetti/core';
import {
  checkChoice,
  checkCount,
  checkNumber,
  checkOptions,
  describeValue,
  isRecord,
} from '@finetti/core/internal';

export interface TileLowRank {
  type: 'tileLowRank';
  /** The error allowed in each tile of the factor, in sds; 1e-4 by default. */
  tolerance?: number;
  /** About 2.5·√d by default. */
  tileSize?: number;
}

export interface Vecchia {
  type: 'vecchia';
  /** How many earlier coordinates each is conditioned on; 30 by default. */
  neighbors?: number;
}

export type Approximation = TileLowRank | Vecchia;

/** Holds the Cholesky factor as dense tiles on the diagonal and low-rank ones elsewhere. Its error is controlled. */
export function tileLowRank(options: Omit<TileLowRank, 'type'> = {}): TileLowRank & { tolerance: number } {
  checkOptions('tileLowRank', options, ['tolerance', 'tileSize']);
  const { tolerance = 1e-4, tileSize } = options;
  checkNumber('tolerance', tolerance, { above: 0, below: 1 });
  return {
    type: 'tileLowRank',
    tolerance,
    ...(tileSize !== undefined && { tileSize: checkCount('tileSize', tileSize) }),
  };
}

/** Conditions each coordinate on a few others. It is the lighter of the two, but a large nugget biases it. */
export function vecchia(options: Omit<Vecchia, 'type'> = {}): Required<Vecchia> {
  checkOptions('vecchia', options, ['neighbors']);
  return { type: 'vecchia', neighbors: checkCount('neighbors', options.neighbors ?? 30) };
}

export type CheckedApproximation = ReturnType<typeof tileLowRank | typeof vecchia>;

export function toApproximation(value: unknown): CheckedApproximation | 'auto' | 'none' {
  if (typeof value !== 'string' && !isRecord(value)) {
    throw new InputError(
      `approximation must come from tileLowRank() or vecchia(), got ${describeValue(value)}`,
    );
  }
  const { type, ...options } = typeof value === 'string' ? { type: value } : value;
  const kind = checkChoice('approximation', type, ['auto', 'none', 'tileLowRank', 'vecchia']);
  return kind === 'tileLowRank' ? tileLowRank(options) : kind === 'vecchia' ? vecchia(options) : kind;
}
