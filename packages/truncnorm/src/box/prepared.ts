import { INSPECT, isRecord } from '@finetti/core/internal';
import { type Box, type NormalBox, toBox } from './box.js';

/** A checked box that remembers its set-up. Pass it where a `NormalBox` goes. */
export interface PreparedBox {
  readonly type: 'preparedBox';
  readonly dimension: number;
}

/** A box, and a store for what is costly to derive from it. */
export interface Problem {
  readonly box: Box;
  remember<T>(key: string, compute: () => T): T;
}

const PROBLEM = /* @__PURE__ */ Symbol.for('finetti.box');

export function problemOf(box: Box): Problem {
  const known = new Map<string, unknown>();
  return {
    box,
    remember<T>(key: string, compute: () => T): T {
      if (!known.has(key)) known.set(key, compute());
      return known.get(key) as T;
    },
  };
}

export function toProblem(owner: string, box: NormalBox | PreparedBox): Problem {
  if (isRecord(box) && PROBLEM in box) return box[PROBLEM] as Problem;
  return problemOf(toBox(owner, box as NormalBox));
}

/**
 * Checks a box once, so that later calls of `mvnProbability` and `sampleTruncatedNormal` on it also share its
 * factorisation and tilt. Their results are the same as without it.
 */
export function prepareBox(box: NormalBox): PreparedBox {
  const problem = toProblem('prepareBox', box);
  const dimension = problem.box.mean.length;
  const prepared: PreparedBox = { type: 'preparedBox', dimension };
  return Object.freeze(
    Object.defineProperties(prepared, {
      [PROBLEM]: { value: problem },
      [INSPECT]: { value: () => `PreparedBox of dimension ${dimension}` },
    }),
  );
}
