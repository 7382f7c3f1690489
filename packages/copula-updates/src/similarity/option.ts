import { InputError } from '@finetti/core';
import {
  broadcast,
  checkChoice,
  checkCount,
  checkNumber,
  checkOptions,
  describeValue,
  isArrayLike,
  isRecord,
  toVector,
} from '@finetti/core/internal';

/**
 * How alike two rows are in their earlier columns, from 0 to 1. It multiplies the next column's ρ (Ghalebikesabi
 * et al. 2023, equation 9). It sees standardised values, unless `standardize` is off. With D = Σ((a − b)/lengthScale)²:
 *
 * - `rbf`: exp(−D), with no ½. What is left out is tuned, here and in the next.
 * - `rationalQuadratic`: (1 + D/(2·shape))^−shape.
 * - `network`: exp(−D) between learned features, `outputs` (4) for each column, from `hidden` (16) units.
 * - `embedding`: exp(−D) between your features. `embed` takes a row up to a column, and gives that column's features.
 * - A function of the earlier columns of two rows.
 */
export type CopulaKernel =
  | { type: 'rbf'; lengthScales?: number | ArrayLike<number> }
  | { type: 'rationalQuadratic'; lengthScales?: number | ArrayLike<number>; shape?: number }
  | { type: 'network'; hidden?: number; outputs?: number }
  | { type: 'embedding'; embed: (leading: Float64Array) => ArrayLike<number> }
  | ((a: Float64Array, b: Float64Array) => number);

/** A kernel as plain data, without its parameters. A user's function is kept beside it. */
export interface KernelForm {
  readonly type: 'rbf' | 'rationalQuadratic' | 'network' | 'embedding' | 'custom';
  /** The features of each column. */
  readonly outputs: number;
  /** The hidden units of a network. */
  readonly hidden?: number;
}

/** The checked option. What is undefined is to be tuned. */
export interface KernelSettings {
  form: KernelForm;
  /** One for each column of the data. */
  lengthScales?: Float64Array;
  shape?: number;
}

export const KERNEL_TYPES = ['rbf', 'rationalQuadratic', 'network', 'embedding'] as const;
/** Beyond this the kernel is an RBF, and its logarithm loses digits. */
export const LARGEST_SHAPE = 1e4;

export function hasLengthScales({ type }: KernelForm): boolean {
  return type === 'rbf' || type === 'rationalQuadratic';
}

/**
 * @param row - The values that the kernel sees of one row, to try an embedding on.
 * @param lengthScalesOf - Turns the user's length scales into one for each column.
 */
export function resolveKernel(
  kernel: CopulaKernel,
  row: Float64Array,
  lengthScalesOf: (given: Float64Array) => Float64Array,
): KernelSettings {
  if (typeof kernel === 'function') return { form: { type: 'custom', outputs: 1 } };
  if (!isRecord(kernel)) {
    throw new InputError(
      `kernel must be an object such as { type: 'rbf' }, or a function, got ${describeValue(kernel)}`,
    );
  }
  checkChoice('kernel.type', kernel.type, KERNEL_TYPES);
  if (kernel.type === 'network') {
    checkOptions('kernel', kernel, ['type', 'hidden', 'outputs']);
    const [hidden, outputs] = [
      checkCount('kernel.hidden', kernel.hidden ?? 16),
      checkCount('kernel.outputs', kernel.outputs ?? 4),
    ];
    return { form: { type: 'network', hidden, outputs } };
  }
  if (kernel.type === 'embedding') {
    checkOptions('kernel', kernel, ['type', 'embed']);
    if (typeof kernel.embed !== 'function') {
      throw new InputError(`kernel.embed must be a function, got ${describeValue(kernel.embed)}`);
    }
    const { length } = toVector('kernel.embed(…)', kernel.embed(row.slice(0, 1)));
    return { form: { type: 'embedding', outputs: checkCount('the length of kernel.embed(…)', length) } };
  }
  if ('variance' in kernel) {
    throw new InputError(
      "a copula kernel has no variance, and is not the covariance of rbf(), which has a ½; write { type: 'rbf', lengthScales }",
    );
  }
  if (kernel.type === 'rbf') checkOptions('kernel', kernel, ['type', 'lengthScales']);
  else checkOptions('kernel', kernel, ['type', 'lengthScales', 'shape']);
  const name = 'kernel.lengthScales';
  const scales = kernel.lengthScales;
  const settings: KernelSettings = { form: { type: kernel.type, outputs: 1 } };
  if (isArrayLike(scales)) settings.lengthScales = lengthScalesOf(toVector(name, scales, { above: 0 }));
  else if (scales !== undefined)
    settings.lengthScales = broadcast(name, checkNumber(name, scales, { above: 0 }), row.length);
  if (kernel.type === 'rationalQuadratic' && kernel.shape !== undefined) {
    settings.shape = checkNumber('kernel.shape', kernel.shape, {
      min: 1 / LARGEST_SHAPE,
      max: LARGEST_SHAPE,
    });
  }
  return settings;
}
