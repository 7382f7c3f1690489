import { InputError, type Matrix, type MatrixLike } from '@finetti/core';
import {
  copyOf,
  isArrayLike,
  isMatrixLike,
  isRecord,
  selectRows,
  toObservations,
  toVector,
} from '@finetti/core/internal';
import type { ConjugateCopula, CustomCopula } from './copula.js';
import { Process, lawAt, stack } from './process.js';
import { makeSequence } from './sequence.js';
import type { SequenceState } from './state.js';

/** Values, or for a Gaussian process, responses with their locations. */
export type Observations =
  number | ArrayLike<number> | { X: MatrixLike | ArrayLike<number>; y: ArrayLike<number> };

/** Locations and responses. One row of X serves every y. */
export function toCases(
  name: string,
  cases: unknown,
  columns: number | undefined,
): { X: Matrix; y: Float64Array } {
  if (!isRecord(cases) || isArrayLike(cases) || isMatrixLike(cases))
    throw new InputError(`for a Gaussian process, ${name} must be { X, y }`);
  const X = copyOf(toObservations('X', cases.X as MatrixLike));
  const y = toVector('y', cases.y).slice();
  if (X.columns !== (columns ?? X.columns))
    throw new InputError(`X must have ${columns} columns, got ${X.columns}`);
  if (X.rows !== 1 && X.rows !== y.length)
    throw new InputError(`y has ${y.length} values, but X has ${X.rows} rows`);
  return { X: X.rows === y.length ? X : selectRows(X, new Int32Array(y.length)), y };
}

/** The state after these observations too. */
export function learn(
  state: SequenceState,
  copula: ConjugateCopula | CustomCopula,
  data: Observations,
): SequenceState {
  const known = state.turns.length;
  const joined = (added: Float64Array): Float64Array => {
    const turns = new Float64Array(known + added.length);
    turns.set(state.turns);
    turns.set(added, known);
    return turns;
  };
  if ('type' in copula && copula.type === 'gaussianProcess') {
    const cases = toCases('data', data, state.X?.columns);
    const [X, turns] = [state.X ? stack(state.X, cases.X) : cases.X, joined(cases.y)];
    const logEvidence = new Process(copula, X, turns).sites.reduce(
      (sum, site, i) => sum + lawAt(site).logPdf(turns[i]),
      0,
    );
    return { ...state, X, turns, logEvidence };
  }
  const sequence = makeSequence(copula, state.turns);
  let { logEvidence } = state;
  const added = toVector('data', typeof data === 'number' ? [data] : data).map((y, i) => {
    logEvidence += sequence.law().logPdf(y);
    if (!Number.isFinite(logEvidence))
      throw new InputError(`data[${i}] is ${y}, which this model cannot give`);
    const turn = sequence.turnOf(y);
    sequence.step(turn);
    return turn;
  });
  return { ...state, turns: joined(added), logEvidence };
}
