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

export interface LinearKernel {
  type: 'linear';
  /** Of the slope along every coordinate, or along each; 1 by default. */
  variance?: number | ArrayLike<number>;
}

export interface SumKernel {
  type: 'sum';
  kernels: readonly Kernel[];
}

/** The covariance of two locations: a kernel from a factory, or your own function. */
export type Kernel =
  RbfKernel | MaternKernel | LinearKernel | SumKernel | ((a: Float64Array, b: Float64Array) => number);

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

/** The kernel Σ varianceⱼ·aⱼ·bⱼ, of a linear function with independent normal slopes. */
export function linearKernel(options: Omit<LinearKernel, 'type'> = {}): LinearKernel {
  checkOptions('linearKernel', options, ['variance']);
  const { variance = 1 } = options;
  return {
    type: 'linear',
    variance: isArrayLike(variance)
      ? Array.from(toVector('variance', variance, { min: 0 }))
      : checkNumber('variance', variance, { above: 0 }),
  };
}

/** The kernel of a sum of independent processes. */
export function sumKernel(kernels: readonly Kernel[]): SumKernel {
  if (!Array.isArray(kernels) || kernels.length === 0) {
    throw new InputError(`sumKernel takes a list of kernels, got ${describeValue(kernels)}`);
  }
  return { type: 'sum', kernels: kernels.map(toKernel).flatMap(termsOf) };
}

/** The kernels that a checked one adds up. */
export function termsOf(kernel: Kernel): Exclude<Kernel, SumKernel>[] {
  return typeof kernel === 'object' && kernel.type === 'sum' ? kernel.kernels.flatMap(termsOf) : [kernel];
}

/** A checked copy of a user's kernel, with its defaults filled in. */
export function toKernel(kernel: unknown): Kernel {
  if (typeof kernel === 'function') return kernel as Kernel;
  if (!isRecord(kernel)) {
    throw new InputError(
      `kernel must come from rbf(), matern(), linearKernel() or sumKernel(), or be a function, got ${describeValue(kernel)}`,
    );
  }
  const { type, ...options } = kernel;
  const kind = checkChoice('kernel.type', type, ['rbf', 'matern', 'linear', 'sum']);
  if (kind === 'sum') return sumKernel(options.kernels as Kernel[]);
  if (kind === 'linear') return linearKernel(options);
  return kind === 'rbf' ? rbf(options) : matern(options as Omit<MaternKernel, 'type'>);
}
