// A kernel is saved without the user's functions: null stands where a Gibbs or custom kernel was.
import { InputError } from '@finetti/core';
import { copyMatrix, isArrayLike, isMatrixLike } from '@finetti/core/internal';
import type { Kernel } from './kernel.js';

export type SavedKernel = null | { readonly type: string; readonly kernels?: readonly SavedKernel[] };

function copySetting(value: unknown): unknown {
  if (isMatrixLike(value)) return copyMatrix('cov', value);
  return isArrayLike(value) ? Float64Array.from(value as ArrayLike<number>) : value;
}

export function saveKernel(kernel: Kernel): SavedKernel {
  if ('step' in kernel || kernel.type === 'gibbs' || kernel.type === 'logistic') return null;
  const settings = Object.entries(kernel).map(([key, value]) => [
    key,
    key === 'kernels' ? (value as Kernel[]).map(saveKernel) : copySetting(value),
  ]);
  return Object.fromEntries(settings.filter(([, value]) => value !== undefined));
}

/** A copy of the kernel, if nothing of it was left out. */
export function wholeKernel(saved: SavedKernel): Kernel | undefined {
  const isWhole = (part: SavedKernel): boolean => part !== null && (part.kernels ?? []).every(isWhole);
  return isWhole(saved) ? (saveKernel(saved as Kernel) as Kernel) : undefined;
}

/** The saved settings, with what was left out taken from `given`. */
export function restoreKernel(saved: SavedKernel, given: Kernel | undefined): Kernel {
  if (saved === null) {
    if (given) return given;
    throw new InputError(
      'a fit does not keep a Gibbs, logistic or custom kernel; pass the same kernel again',
    );
  }
  const parts = given && 'kernels' in given ? given.kernels : [];
  const kernels = saved.kernels?.map((part, k) => restoreKernel(part, parts[k]));
  return (kernels ? { ...saved, kernels } : saved) as Kernel;
}
