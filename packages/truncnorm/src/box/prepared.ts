import { InputError, type Matrix } from '@finetti/core';
import {
  INSPECT,
  type Plan,
  checkAllocation,
  checkNumber,
  checkOptions,
  copyOf,
  isRecord,
  range,
  toMatrix,
} from '@finetti/core/internal';
import { gatherEntries } from '@finetti/linalg/internal';
import {
  type Structure,
  dimensionOf,
  entriesOf,
  isStructured,
  toStructure,
} from '../structured/covariance.js';
import { NORMAL_DF } from '../tilting/radius.js';
import {
  type Box,
  type Constrained,
  type Limits,
  NORMAL_NAMES,
  type Names,
  type NormalBox,
  type StudentBox,
  toBox,
  toLimits,
} from './box.js';

/** A checked box that remembers its set-up. Pass it where the box itself goes. */
export interface PreparedBox {
  readonly type: 'preparedBox';
  readonly dimension: number;
}

interface Store {
  remember<T>(key: string, compute: () => T): T;
  /** The same for a plan, which is not started if its result is known. */
  rememberPlan<T>(key: string, plan: Plan<T>): Plan<T>;
}

/** A box, and a store for what is costly to derive from it. */
export interface Problem extends Store {
  readonly limits: Limits;
  /** If the covariance is described, `box` forms its matrix on first use. */
  readonly structure?: Structure;
  readonly box: Box;
  /** Infinity for a normal. */
  readonly df: number;
  /** With these, the box itself has no limits. */
  readonly constraints?: Omit<Limits, 'mean'> & { readonly matrix: Matrix };
}

const PROBLEM = /* @__PURE__ */ Symbol.for('finetti.box');

function createStore(): Store {
  const known = new Map<string, unknown>();
  return {
    remember<T>(key: string, compute: () => T): T {
      if (!known.has(key)) known.set(key, compute());
      return known.get(key) as T;
    },
    *rememberPlan<T>(key: string, plan: Plan<T>): Plan<T> {
      if (!known.has(key)) known.set(key, yield* plan);
      return known.get(key) as T;
    },
  };
}

export function problemOf(box: Box, df: number = Infinity): Problem {
  return { limits: box, box, df, ...createStore() };
}

function formBox(limits: Limits, structure: Structure, names: Names): Box {
  const d = limits.mean.length;
  checkAllocation(
    `the matrices of ${d} coordinates`,
    6 * d * d,
    'use an approximation, or fewer coordinates',
  );
  return toBox({ ...limits, cov: gatherEntries(entriesOf(structure), range(d)) }, names);
}

function readBox(box: NormalBox, names: Names): Problem {
  if (!isStructured(box.cov)) return problemOf(toBox(box, names));
  const structure = toStructure(box.cov);
  const limits = toLimits(box, dimensionOf(structure), names);
  const store = createStore();
  return {
    limits,
    structure,
    df: Infinity,
    ...store,
    get box(): Box {
      return store.remember('box', () => formBox(limits, structure, names));
    },
  };
}

function readConstrained({ constraints, ...given }: NormalBox & Constrained, names: Names): Problem {
  if (constraints === undefined) return readBox(given, names);
  const { box } = readBox({ mean: given.mean, cov: given.cov }, names);
  const matrix = copyOf(toMatrix('constraints', constraints));
  if (matrix.rows > 0 && matrix.columns !== box.mean.length) {
    throw new InputError(
      `constraints has ${matrix.columns} columns, but needs one for each of the ${box.mean.length} coordinates`,
    );
  }
  const { lower, upper } = toLimits({ ...given, mean: 0 }, matrix.rows);
  return { ...problemOf(box), constraints: matrix.rows > 0 ? { matrix, lower, upper } : undefined };
}

const STUDENT_NAMES: Names = { mean: 'location', cov: 'scale' };

function readStudent(owner: string, given: StudentBox): Problem {
  if (isRecord(given) && ('mean' in given || 'cov' in given)) {
    const hint = 'mean' in given ? "'location', not 'mean'" : "'scale', not 'cov'";
    throw new InputError(
      `${owner} takes ${hint}: a Student-t has a location, and a scale matrix that is its covariance times (df − 2)/df`,
    );
  }
  checkOptions(`the first argument of ${owner}`, given, [
    'location',
    'scale',
    'df',
    'constraints',
    'lower',
    'upper',
  ]);
  const { location, scale, df, ...limits } = given;
  checkNumber('df', df, { above: 0, infinite: true });
  const { box, constraints } = readConstrained({ ...limits, mean: location, cov: scale }, STUDENT_NAMES);
  return { ...problemOf(box, df > NORMAL_DF ? Infinity : df), constraints };
}

function preparedProblem(given: unknown): Problem | undefined {
  return isRecord(given) && PROBLEM in given ? (given[PROBLEM] as Problem) : undefined;
}

/** For a function that takes constraints. */
export function toGeneralProblem(
  owner: string,
  given: NormalBox | StudentBox | PreparedBox,
  family: 'normal' | 'student',
): Problem {
  const prepared = preparedProblem(given);
  if (prepared && family === 'normal' && prepared.df < Infinity)
    throw new InputError(`${owner} is for a normal, but this box was prepared for a Student-t`);
  if (prepared) return prepared;
  if (family === 'student') return readStudent(owner, given as StudentBox);
  const box = given as NormalBox & Constrained;
  checkOptions(`the first argument of ${owner}`, box, ['mean', 'cov', 'constraints', 'lower', 'upper']);
  return readConstrained(box, NORMAL_NAMES);
}

/** For a function that takes only a normal and a box. */
export function toProblem(owner: string, given: NormalBox | PreparedBox): Problem {
  const problem = toGeneralProblem(owner, given, 'normal');
  if (problem.constraints) throw new InputError(`${owner} takes no constraints; sampleTruncatedNormal does`);
  return problem;
}

/** Whether some limits are on linear functions of the coordinates, so that the region is not a box of full rank. */
export function isPolytope(problem: Problem): boolean {
  return Boolean(problem.constraints ?? problem.box.singular);
}

/**
 * Checks a box once, so that later calls for its probability and its draws also share its factorisation and tilt.
 * Their results are the same as without it. A box with a `df` is a Student-t's.
 */
export function prepareBox(box: (NormalBox & Constrained) | StudentBox): PreparedBox {
  const problem = toGeneralProblem('prepareBox', box, isRecord(box) && 'df' in box ? 'student' : 'normal');
  const dimension = problem.limits.mean.length;
  const prepared: PreparedBox = { type: 'preparedBox', dimension };
  return Object.freeze(
    Object.defineProperties(prepared, {
      [PROBLEM]: { value: problem },
      [INSPECT]: { value: () => `PreparedBox of dimension ${dimension}` },
    }),
  );
}
