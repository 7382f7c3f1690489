// Covariances that are described, not stored.
import { InputError, Matrix, type MatrixLike } from '@finetti/core';
import {
  broadcast,
  checkChoice,
  checkOptions,
  isRecord,
  toObservations,
  toVector,
} from '@finetti/core/internal';
import { type Entries, type Kernel, dot, kernelEntries, toKernel } from '@finetti/linalg/internal';

/** kernel(locationᵢ, locationⱼ), plus `nugget` on the diagonal. */
export interface KernelCovariance {
  type: 'kernel';
  kernel: Kernel;
  /** A row for each coordinate, or a vector of points on a line. */
  locations: MatrixLike | ArrayLike<number>;
  /** 0 by default. */
  nugget?: number | ArrayLike<number>;
}

/** diag(`diagonal`) + `loadings`·`loadings`ᵀ. */
export interface LowRankCovariance {
  type: 'lowRank';
  /** A row for each coordinate, and a column for each factor. */
  loadings: MatrixLike | ArrayLike<number>;
  /** Positive; 1 by default. */
  diagonal?: number | ArrayLike<number>;
}

/** Each coordinate depends on the earlier ones through the last alone, as in an AR(1) process or a random walk. */
export interface MarkovCovariance {
  type: 'markov';
  /** Between each coordinate and the next, so one fewer than the dimension. */
  correlations: ArrayLike<number>;
  /** 1 by default. */
  variances?: number | ArrayLike<number>;
}

export type StructuredCovariance = KernelCovariance | LowRankCovariance | MarkovCovariance;

/** A checked `StructuredCovariance`. */
export type Structure =
  | { type: 'kernel'; kernel: Kernel; locations: Matrix; nugget: Float64Array }
  | { type: 'lowRank'; loadings: Matrix; diagonal: Float64Array }
  | { type: 'markov'; correlations: Float64Array; variances: Float64Array };

export function isStructured(cov: unknown): cov is StructuredCovariance {
  return isRecord(cov) && 'type' in cov;
}

export function toStructure(cov: StructuredCovariance): Structure {
  checkChoice('cov.type', cov.type, ['kernel', 'lowRank', 'markov']);
  if (cov.type === 'kernel') {
    checkOptions('kernelCovariance', cov, ['type', 'kernel', 'locations', 'nugget']);
    const locations = toObservations('locations', cov.locations);
    if (locations.rows === 0) throw new InputError('locations is empty');
    const nugget = broadcast('nugget', cov.nugget ?? 0, locations.rows, { min: 0 });
    return { type: 'kernel', kernel: toKernel(cov.kernel), locations, nugget };
  }
  if (cov.type === 'lowRank') {
    checkOptions('lowRankCovariance', cov, ['type', 'loadings', 'diagonal']);
    const loadings = toObservations('loadings', cov.loadings);
    if (loadings.rows === 0) throw new InputError('loadings is empty');
    return {
      type: 'lowRank',
      loadings,
      diagonal: broadcast('diagonal', cov.diagonal ?? 1, loadings.rows, { above: 0 }),
    };
  }
  checkOptions('markovCovariance', cov, ['type', 'correlations', 'variances']);
  const correlations = toVector('correlations', cov.correlations, { above: -1, below: 1 });
  const variances = broadcast('variances', cov.variances ?? 1, correlations.length + 1, { above: 0 });
  return { type: 'markov', correlations, variances };
}

export function dimensionOf(structure: Structure): number {
  return (
    structure.type === 'kernel'
      ? structure.nugget
      : structure.type === 'lowRank'
        ? structure.diagonal
        : structure.variances
  ).length;
}

export function entriesOf(structure: Structure): Entries {
  if (structure.type === 'markov') {
    const { correlations, variances } = structure;
    const row = new Float64Array(variances.length);
    return (i, columns, out, at) => {
      row[i] = Math.sqrt(variances[i]);
      // Cut off before the subnormals, on which arithmetic is very slow.
      const next = (last: number, correlation: number): number =>
        Math.abs(last) > 1e-130 * row[i] ? last * correlation : 0;
      for (let j = i + 1; j < row.length; j++) row[j] = next(row[j - 1], correlations[j - 1]);
      for (let j = i - 1; j >= 0; j--) row[j] = next(row[j + 1], correlations[j]);
      columns.forEach((j, k) => (out[at + k] = row[j] * Math.sqrt(variances[j])));
    };
  }
  const own = structure.type === 'kernel' ? structure.nugget : structure.diagonal;
  const shared: Entries =
    structure.type === 'kernel'
      ? kernelEntries(structure.kernel, structure.locations)
      : (i, columns, out, at) => {
          const { columns: p, data } = structure.loadings;
          columns.forEach((j, k) => (out[at + k] = dot(data, data, p, i * p, j * p)));
        };
  return (i, columns, out, at) => {
    shared(i, columns, out, at);
    const k = columns.indexOf(i);
    if (k >= 0) out[at + k] += own[i];
  };
}

/** A checked copy in plain arrays, which JSON keeps. */
function describe<T extends StructuredCovariance>(cov: T): T {
  const plain = (value: unknown): unknown =>
    value instanceof Matrix ? value.to2DArray() : value instanceof Float64Array ? Array.from(value) : value;
  const fields = Object.entries(toStructure(cov)).map(([key, value]) => [key, plain(value)]);
  return Object.fromEntries(fields) as T;
}

/**
 * The covariance of a Gaussian process at some locations.
 *
 * @example
 * kernelCovariance({ kernel: matern({ smoothness: 1.5, lengthScales: 0.1 }), locations, nugget: 0.01 });
 */
export function kernelCovariance(parameters: Omit<KernelCovariance, 'type'>): KernelCovariance {
  return describe({ ...parameters, type: 'kernel' });
}

/** A diagonal plus a few factors. A sample then costs d·p in place of d²/2. */
export function lowRankCovariance(parameters: Omit<LowRankCovariance, 'type'>): LowRankCovariance {
  return describe({ ...parameters, type: 'lowRank' });
}

/** The covariance of a Gaussian Markov chain. A sample then costs d in place of d²/2. */
export function markovCovariance(parameters: Omit<MarkovCovariance, 'type'>): MarkovCovariance {
  return describe({ ...parameters, type: 'markov' });
}
