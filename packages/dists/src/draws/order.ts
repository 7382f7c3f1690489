import { applyNormal } from '../special/normal-arrays.js';

/** The order statistics of a sample, which is sorted only as far as the questions require. */
export class OrderStatistics {
  readonly #values: Float64Array;
  /** 1 where no earlier element is above the one here or any later one. */
  readonly #cuts: Uint8Array;

  constructor(values: Float64Array) {
    this.#values = values.slice();
    this.#cuts = new Uint8Array(values.length + 1);
    this.#cuts[0] = this.#cuts[values.length] = 1;
  }

  /** The element at index k of the sorted sample, by the selection of Hoare (1961). */
  at(k: number): number {
    const x = this.#values;
    const cuts = this.#cuts;
    let low = cuts.lastIndexOf(1, k);
    let high = cuts.indexOf(1, k + 1) - 1;
    // Scattered pivots, because a chain that drifts up and back defeats the usual choices.
    for (let share = 0.5; low < high; share = (share + 0.6180339887498949) % 1) {
      const pivot = x[low + Math.floor(share * (high - low + 1))];
      let i = low;
      let j = high;
      while (i <= j) {
        while (x[i] < pivot) i++;
        while (x[j] > pivot) j--;
        if (i > j) break;
        const held = x[i];
        x[i++] = x[j];
        x[j--] = held;
      }
      cuts[i] = cuts[j + 1] = 1;
      if (j < k) low = i;
      if (k < i) high = j;
    }
    return x[k];
  }

  /** Type 7 of Hyndman and Fan (1996), the default in R and numpy. */
  quantile(p: number): number {
    const position = p * (this.#values.length - 1);
    const below = this.at(Math.floor(position));
    const above = this.at(Math.ceil(position));
    const weight = position % 1;
    return below === above ? below : (1 - weight) * below + weight * above;
  }
}

/** Φ⁻¹ of each value's rank, with ties sharing theirs (Vehtari et al. 2021). */
export function normalScores(values: Float64Array): Float64Array {
  const n = values.length;
  const sorted = values.slice().sort();
  const ranks = new Float64Array(n);
  for (let start = 0, end = 1; start < n; start = end++) {
    while (end < n && sorted[end] === sorted[start]) end++;
    ranks[start] = (start + 1 + end) / 2;
  }
  const scores = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    // Bisect for the first of the ties, with no branch to mispredict.
    let first = 0;
    for (let size = n; size > 1; size -= size >> 1) {
      first += (size >> 1) * Number(sorted[first + (size >> 1) - 1] < values[i]);
    }
    scores[i] = (ranks[first] - 3 / 8) / (n + 1 / 4);
  }
  return applyNormal('quantile', scores);
}
