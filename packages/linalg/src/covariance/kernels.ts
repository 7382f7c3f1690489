// Covariance kernels, as plain data. A distance r is Euclidean, after each coordinate is divided by its length scale.
import { InputError } from '@finetti/core';
import {
  checkChoice,
  checkNumber,
  checkOptions,
  describeValue,
  isArrayLike,
  isRecord,
  toVector,
} from '@finetti/core/internal';

export interface StationaryKernelOptions {
  /** One for every coordinate, or one for each; 1 by default. */
  lengthScales?: number | ArrayLike<number>;
  /** The value at a distance of 0; 1 by default. */
  variance?: number;
}

export interface RbfKernel extends StationaryKernelOptions {
  type: 'rbf';
}

export interface MaternKernel extends StationaryKernelOptions {
  type: 'matern';
  smoothness: 0.5 | 1.5 | 2.5;
}

/** The covariance of two locations: a kernel from a factory, or your own function. */
export type Kernel = RbfKernel | MaternKernel | ((a: Float64Array, b: Float64Array) => number);

function stationary({
  lengthScales = 1,
  variance = 1,
}: StationaryKernelOptions): Required<StationaryKernelOptions> {
  return {
    lengthScales: isArrayLike(lengthScales)
      ? Array.from(toVector('lengthScales', lengthScales, { above: 0 }))
      : checkNumber('lengthScales', lengthScales, { above: 0 }),
    variance: checkNumber('variance', variance, { above: 0 }),
  };
}

/** The squared-exponential kernel, variance·exp(−r²/2). */
export function rbf(options: StationaryKernelOptions = {}): RbfKernel {
  checkOptions('rbf', options, ['lengthScales', 'variance']);
  return { type: 'rbf', ...stationary(options) };
}

/** The Matérn kernel in √(2·smoothness)·r. A smoothness of 0.5 gives the exponential kernel, variance·exp(−r). */
export function matern(options: Omit<MaternKernel, 'type'>): MaternKernel {
  checkOptions('matern', options, ['smoothness', 'lengthScales', 'variance']);
  const { smoothness } = options;
  if (![0.5, 1.5, 2.5].includes(smoothness)) {
    throw new InputError(`smoothness must be 0.5, 1.5 or 2.5, got ${describeValue(smoothness)}`);
  }
  return { type: 'matern', smoothness, ...stationary(options) };
}

/** A checked copy of a user's kernel, with its defaults filled in. */
export function toKernel(kernel: unknown): Kernel {
  if (typeof kernel === 'function') return kernel as Kernel;
  if (!isRecord(kernel)) {
    throw new InputError(
      `kernel must come from rbf() or matern(), or be a function, got ${describeValue(kernel)}`,
    );
  }
  const { type, ...options } = kernel;
  return checkChoice('kernel.type', type, ['rbf', 'matern']) === 'rbf'
    ? rbf(options)
    : matern(options as Omit<MaternKernel, 'type'>);
}
