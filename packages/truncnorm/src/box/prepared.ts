import { INSPECT, checkAllocation, checkOptions, isRecord, range } from '@finetti/core/internal';
import { gatherEntries } from '@finetti/linalg/internal';
import {
  type Structure,
  dimensionOf,
  entriesOf,
  isStructured,
  toStructure,
} from '../structured/covariance.js';
import { type Box, type Limits, type NormalBox, toBox, toLimits } from './box.js';

/** A checked box that remembers its set-up. Pass it where a `NormalBox` goes. */
export interface PreparedBox {
  readonly type: 'preparedBox';
  readonly dimension: number;
}

/** A box, and a store for what is costly to derive from it. */
export interface Problem {
  readonly limits: Limits;
  /** If the covariance is described, `box` forms its matrix on first use. */
  readonly structure?: Structure;
  readonly box: Box;
  remember<T>(key: string, compute: () => T): T;
}

const PROBLEM = /* @__PURE__ */ Symbol.for('finetti.box');

function createStore(): Problem['remember'] {
  const known = new Map<string, unknown>();
  return <T>(key: string, compute: () => T): T => {
    if (!known.has(key)) known.set(key, compute());
    return known.get(key) as T;
  };
}

export function problemOf(box: Box): Problem {
  return { limits: box, box, remember: createStore() };
}

function formBox(limits: Limits, structure: Structure): Box {
  const d = limits.mean.length;
  checkAllocation(
    `the matrices of ${d} coordinates`,
    6 * d * d,
    'use an approximation, or fewer coordinates',
  );
  return toBox({ ...limits, cov: gatherEntries(entriesOf(structure), range(d)) });
}

export function toProblem(owner: string, given: NormalBox | PreparedBox): Problem {
  if (isRecord(given) && PROBLEM in given) return given[PROBLEM] as Problem;
  const box = given as NormalBox;
  checkOptions(`the first argument of ${owner}`, box, ['mean', 'cov', 'lower', 'upper']);
  if (!isStructured(box.cov)) return problemOf(toBox(box));
  const structure = toStructure(box.cov);
  const limits = toLimits(box, dimensionOf(structure));
  const remember = createStore();
  return {
    limits,
    structure,
    remember,
    get box(): Box {
      return remember('box', () => formBox(limits, structure));
    },
  };
}

/**
 * Checks a box once, so that later calls of `mvnProbability` and `sampleTruncatedNormal` on it also share its
 * factorisation and tilt. Their results are the same as without it.
 */
export function prepareBox(box: NormalBox): PreparedBox {
  const problem = toProblem('prepareBox', box);
  const dimension = problem.limits.mean.length;
  const prepared: PreparedBox = { type: 'preparedBox', dimension };
  return Object.freeze(
    Object.defineProperties(prepared, {
      [PROBLEM]: { value: problem },
      [INSPECT]: { value: () => `PreparedBox of dimension ${dimension}` },
    }),
  );
}
