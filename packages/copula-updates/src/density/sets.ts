import { meanAndSd } from '@finetti/core/internal';

/** The orders in sets that are independent of each other: those that share an order of the columns are not. */
export function independentSets<T>(groups: readonly (readonly T[])[]): (readonly T[])[] {
  return groups.length > 1 ? [...groups] : groups[0].map((order) => [order]);
}

export function average(values: readonly number[]): number {
  return meanAndSd(values).mean;
}
