import { InputError } from '@finetti/core';
import { checkCount, describeValue, isArrayLike, range, toVector } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { shuffle } from '@finetti/dists/internal';

/** How many random orders to average over, 0 for the given order alone, or the orders as indices from 0. */
export type Permutations = number | ArrayLike<ArrayLike<number>>;

/** How many orders an option asks for, without making them. */
export function countOrders(name: string, option: unknown): number {
  if (typeof option === 'number') return Math.max(checkCount(name, option, 0), 1);
  if (isArrayLike(option) && isArrayLike(option[0])) return option.length;
  throw new InputError(
    `${name} must be a count, or an array of orders such as [[0, 1, 2], [2, 0, 1]], got ${describeValue(option)}`,
  );
}

/** A checked permutation of 0, …, size − 1. */
export function toOrder(name: string, value: unknown, size: number): Int32Array {
  const order = Int32Array.from(toVector(name, value, { length: size, integer: true, min: 0, below: size }));
  const seen = new Uint8Array(size);
  for (const index of order) {
    if (seen[index]++) throw new InputError(`${name} must hold each index once, but holds ${index} twice`);
  }
  return order;
}

/** The orders of `size` things. Random order k depends on `rng` and k alone. */
export function makeOrders(name: string, option: Permutations, size: number, rng: Rng): Int32Array[] {
  return Array.from({ length: countOrders(name, option) }, (_, k) => {
    if (typeof option !== 'number') return toOrder(`${name}[${k}]`, option[k], size);
    return option === 0 ? range(size) : shuffle(range(size), rng.split(k));
  });
}
