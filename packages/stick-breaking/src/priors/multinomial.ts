// The clusters of an infinite process, here called tables, fall at random into H cells (Rigon 2020, chapters 2 and 3).
import type { Rng } from '@finetti/dists';
import {
  logAddExp,
  logRising,
  logSumExp,
  sampleLogCategorical,
  sampleLogGamma,
  sampleLogTiltedStable,
} from '@finetti/dists/internal';
import type { StableForm } from './gibbs.js';
import { type Law, type Sizes, logConvolve, negligible, normalizeLogs, total } from './law.js';
import { advanceRow, leadingTerms, logStirlingRow } from './stirling.js';

/** log(H!/(H − k)!). */
export function logArrangements(components: number, k: number): number {
  return logRising(components - k + 1, k);
}

/** The law of the number of occupied cells, from that of the number of tables (theorem 3.4). */
export function occupiedPmf(tablePmf: Float64Array, components: number): Float64Array {
  const pmf = new Float64Array(tablePmf.length);
  const occupied = new Float64Array(tablePmf.length + 1);
  const floor = negligible(pmf.length - 1);
  let most = pmf.length - 1;
  while (tablePmf[most] === 0) most--;
  occupied[1] = 1;
  for (let tables = 1, low = 1, high = 1; tables <= most; tables++) {
    let carried = 0;
    for (let k = low; k <= high; k++) {
      pmf[k] += tablePmf[tables] * occupied[k];
      const share = occupied[k] / components;
      occupied[k] = share * k + carried;
      carried = share * (components - k);
    }
    if (carried > floor) occupied[++high] = carried;
    while (occupied[low] < floor) occupied[low++] = 0;
  }
  return pmf;
}

/** Turns draws of tables into draws of cells. */
export function cellSampler(
  sampleTables: (labels: Int32Array, rng: Rng) => void,
  components: number,
): (labels: Int32Array, rng: Rng) => void {
  return (labels, rng) => {
    sampleTables(labels, rng);
    const cells = new Int32Array(labels.length).fill(-1);
    for (let i = 0, used = 0; i < labels.length; i++) {
      if (cells[labels[i]] < 0) {
        const cell = Math.floor(rng.uniform() * components);
        cells[labels[i]] = cell < used ? cell : used++;
      }
      labels[i] = cells[labels[i]];
    }
  };
}

/** Fills the log weight of every cell, given the sizes and tables of the first cells and the mass of `massSampler`. */
export function sampleCellWeights(
  logWeights: Float64Array,
  sizes: Sizes,
  tables: Sizes,
  discount: number,
  logMass: number,
  rng: Rng,
): void {
  const each = logMass - Math.log(logWeights.length);
  for (let h = 0; h < logWeights.length; h++) {
    const jump = sampleLogTiltedStable(discount, 0, each, rng);
    logWeights[h] =
      sizes[h] > 0 ? logAddExp(jump, sampleLogGamma(sizes[h] - tables[h] * discount, rng)) : jump;
  }
  normalizeLogs(logWeights);
}

/** Power series in the number of tables beyond one a cell, with coefficients in logs. */
interface TableSeries {
  /** S(nⱼ, ℓ)/H^ℓ, for each cell. */
  factors: Float64Array[];
  /** The products of the first 1, 2, … factors. */
  products: Float64Array[];
  /** The whole product, times V: the joint probability of the labelled cells and the number of tables. */
  terms: Float64Array;
}

export function multinomialLaw(base: Law & StableForm, components: number): Law {
  const { discount } = base;
  const logCells = Math.log(components);

  function tableSeries(sizes: Sizes): TableSeries {
    const [n, k] = [total(sizes), sizes.length];
    let [factors, products]: Float64Array[][] = [[], []];
    const terms = leadingTerms(n - k + 1, 45, (width) => {
      factors = sizes.map((size) =>
        logStirlingRow(size, discount, width).map((log, j) => log - (j + 1) * logCells),
      );
      products = [factors[0]];
      for (let j = 1; j < k; j++) products.push(logConvolve(products[j - 1], factors[j], width));
      return products[k - 1].map((log, j) => log + base.logV(n, k + j));
    });
    return { factors, products, terms };
  }

  /** The log probability that m more items stay within a share of the cells that holds all those occupied. */
  function logWithin(share: number, sizes: Sizes, m: number): number {
    const [n, k] = [total(sizes), sizes.length];
    const { products, terms } = tableSeries(sizes);
    const row = { n, first: k, logs: products[k - 1] };
    const later = leadingTerms(terms.length + m, 45, (width) =>
      advanceRow(row, m, discount, width, share).map((log, j) => log + base.logV(n + m, k + j)),
    );
    return Math.min(0, logSumExp(later) - logSumExp(terms));
  }

  return {
    components,
    logProbability: (sizes) =>
      logArrangements(components, sizes.length) + logSumExp(tableSeries(sizes).terms),
    countPmf: (n) => occupiedPmf(base.countPmf(n), components),
    expectedNew: (sizes, m) =>
      (sizes.length - components) * Math.expm1(logWithin(1 - 1 / components, sizes, m)),
    logNoNew: (sizes, m) => logWithin(sizes.length / components, sizes, m),
    partitionSampler: (n) => cellSampler(base.partitionSampler(n), components),
    weightSampler(given) {
      // The prior is the posterior after one item in a random cell, which serves a negative concentration too.
      const sizes = given.length > 0 ? given : [1];
      const [n, k] = [total(sizes), sizes.length];
      const { factors, products, terms } = tableSeries(sizes);
      const masses: ((rng: Rng) => number)[] = [];
      const scratch = new Float64Array(terms.length);
      const tables = [...sizes];
      return (logWeights, rng) => {
        let extra = sampleLogCategorical(terms, rng, terms.length, scratch);
        const logMass = (masses[extra] ??= base.massSampler(n, k + extra))(rng);
        for (let j = k - 1; j > 0; j--) {
          const choices = Math.min(extra + 1, factors[j].length);
          for (let i = 0; i < choices; i++)
            scratch[i] = factors[j][i] + (products[j - 1][extra - i] ?? -Infinity);
          tables[j] = 1 + sampleLogCategorical(scratch, rng, choices, scratch);
          extra -= tables[j] - 1;
        }
        tables[0] = 1 + extra;
        sampleCellWeights(logWeights.subarray(0, components), sizes, tables, discount, logMass, rng);
        logWeights[components] = -Infinity;
        if (given.length > 0) return;
        const cell = rng.integer(components);
        [logWeights[0], logWeights[cell]] = [logWeights[cell], logWeights[0]];
      };
    },
  };
}
