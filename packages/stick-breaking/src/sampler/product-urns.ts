// Priors under which, perhaps given a latent variable, a partition has probability V(k)·∏ W(nⱼ).
import { log1pExp, logGamma, logRising } from '@finetti/dists/internal';
import type { GibbsForm } from '../priors/gibbs.js';
import { logArrangements } from '../priors/multinomial.js';
import { nggLogJoint } from '../priors/ngg.js';
import { nidmTerms } from '../priors/nidm.js';
import type { Jumps } from '../priors/types.js';
import type { Urn } from './clusters.js';

/** The factor W of a cluster. */
interface Cohesion {
  log(size: number): number;
  /** W(size + 1)/W(size). */
  growth(size: number): number;
}

interface Product {
  cohesion: Cohesion;
  logV(k: number): number;
  /** W(1)·V(k + 1)/V(k). */
  opening(k: number): number;
  /** The weight of a new cluster for one more item, and the factor that makes chances of the weights. */
  next(k: number): [opening: number, factor: number];
}

function productUrn({ cohesion, logV, opening, next }: Product): Urn {
  const openings: number[] = [];
  const growths: number[] = [];
  const known = (table: number[], i: number, f: (i: number) => number): number => {
    while (table.length <= i) table.push(-1);
    return (table[i] = f(i));
  };
  return {
    weigh({ active, sizes }, out) {
      const k = active.length;
      for (let j = 0; j < k; j++) {
        const size = sizes[active[j]];
        out[j] =
          size < growths.length && growths[size] >= 0 ? growths[size] : known(growths, size, cohesion.growth);
      }
      out[k] = k < openings.length && openings[k] >= 0 ? openings[k] : known(openings, k, opening);
    },
    logOpen: ({ active }, size) => Math.log(opening(active.length)) + cohesion.log(size) - cohesion.log(1),
    logGrow: ({ sizes }, slot, size) => cohesion.log(sizes[slot] + size) - cohesion.log(sizes[slot]),
    place: ({ active }, slot) => void active.push(slot),
    logProbability: ({ active, sizes }) =>
      active.reduce((sum, slot) => sum + cohesion.log(sizes[slot]), logV(active.length)),
    predict({ active, sizes }) {
      const [fresh, factor] = next(active.length);
      const chances = new Float64Array(active.length + 1).fill(fresh * factor);
      active.forEach((slot, j) => (chances[j] = cohesion.growth(sizes[slot]) * factor));
      return chances;
    },
  };
}

function gibbsCohesion(discount: number): Cohesion {
  return { log: (size) => logRising(1 - discount, size - 1), growth: (size) => size - discount };
}

/** W(m) = Σ S(m, ℓ)·xˡ over the tables ℓ of a cell, tabulated as far as it is asked for. */
function cellCohesion(discount: number, x: number): Cohesion {
  const growths = [x];
  const logs = [0];
  // Element j is x times the term of j tables over that of j + 1, as in `advanceRow`.
  const ratios = [0.5];
  let [meanTables, lastShare] = [1, 1];
  function extend(): void {
    const m = growths.length;
    growths.push(m - discount * meanTables + x);
    let before = m - discount;
    for (let j = 1; j < ratios.length; j++) {
      const growth = m - (j + 1) * discount + ratios[j];
      ratios[j] *= before / growth;
      before = growth;
    }
    // Terms with more tables grow more slowly, so one that is negligible now stays so.
    if (lastShare > 1e-14) ratios.push(before);
    let share = 1;
    let mean = 1;
    for (let j = 1; j < ratios.length; j++) {
      share = (share * x) / (share * x + ratios[j]);
      mean += share * (j + 1 - mean);
    }
    meanTables = mean;
    lastShare = share;
  }
  function growth(size: number): number {
    while (growths.length <= size) extend();
    return growths[size];
  }
  return {
    growth,
    log(size) {
      for (let m = logs.length - 1; m < size; m++) logs.push(logs[m] + Math.log(growth(m)));
      return logs[size];
    },
  };
}

export function gibbsUrn({ discount, logV, newWeight }: GibbsForm, n: number): Urn {
  const openings: number[] = [];
  const urn = productUrn({
    cohesion: gibbsCohesion(discount),
    logV: (k) => logV(n, k),
    opening: (k) => newWeight(n - 1, k),
    next(k) {
      const fresh = newWeight(n, k);
      return [fresh, 1 / (n - k * discount + fresh)];
    },
  });
  // The usual priors get a loop of their own, with no table of sizes.
  urn.weigh = ({ active, sizes }, out) => {
    const k = active.length;
    for (let j = 0; j < k; j++) out[j] = sizes[active[j]] - discount;
    while (openings.length <= k) openings.push(-0.5);
    out[k] = openings[k] >= 0 ? openings[k] : (openings[k] = newWeight(n - 1, k));
  };
  return urn;
}

/** Cells that are all alike, or infinitely many, where no more than the constant `logBase` depends on n. */
function cellUrn(cohesion: Cohesion, components: number, logBase: number, factor: number): Urn {
  const single = Math.exp(cohesion.log(1));
  const finite = components < Infinity;
  const opening = (k: number): number => (finite ? components - k : 1) * single;
  return productUrn({
    cohesion,
    logV: (k) => logBase + (finite ? logArrangements(components, k) : 0),
    opening,
    next: (k) => [opening(k), factor],
  });
}

/** Given t = log(σv), for the gamma variable v of Rigon (2020, section 2.4). */
export function pitmanYorCellUrn(c: number, discount: number, components: number, n: number, t: number): Urn {
  const [logMass, shape] = [t - Math.log(discount), c / discount];
  const logBase =
    shape * logMass - Math.exp(logMass) - logGamma(shape + 1) - Math.log(discount) - logRising(c + 1, n - 1);
  return cellUrn(cellCohesion(discount, Math.exp(t) / components), components, logBase, 1 / (c + n));
}

/** The process or its multinomial, given t = log(u/κ). */
export function nggUrn(logBeta: number, discount: number, components: number, n: number, t: number): Urn {
  const logOpening = logBeta + discount * log1pExp(t);
  const { log, growth } = gibbsCohesion(discount);
  const cohesion =
    components < Infinity
      ? cellCohesion(discount, Math.exp(logOpening) / components)
      : { log: (size: number) => logOpening + log(size), growth };
  return cellUrn(cohesion, components, nggLogJoint(logBeta, discount, n, 0, t), 1 / (n + n * Math.exp(-t)));
}

/** Given t = log u. */
export function nidmUrn(jumps: Jumps, c: number, components: number, n: number, t: number): Urn {
  const { exponent, rates, cell } = nidmTerms(jumps, c, components);
  const u = Math.exp(t);
  let logs: Float64Array = new Float64Array(0);
  function log(size: number): number {
    if (size >= logs.length) logs = cell(rates(u, Math.min(n + 1, Math.ceil(1.25 * size) + 4)));
    return logs[size] + logGamma(size + 1);
  }
  const growth = (size: number): number => Math.exp(log(size + 1) - log(size));
  return cellUrn({ log, growth }, components, -exponent(u), 1 / n);
}
