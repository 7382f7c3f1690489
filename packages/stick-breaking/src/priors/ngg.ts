// Items arrive as a Poisson process whose intensity is the unnormalised measure. On the clock s = log(1 + u/κ), a
// cluster grows at the rate nⱼ − σ and new ones open at the rate β·e^(σs), where β = c·κ^σ.
import { NumericalError } from '@finetti/core';
import type { Rng } from '@finetti/dists';
import {
  log1pExp,
  logAddExp,
  logGamma,
  logSumExp,
  sampleLogGamma,
  sampleLogTiltedStable,
} from '@finetti/dists/internal';
import { findRoot, logConcaveIntegral } from '@finetti/linalg/internal';
import { type StableForm, gibbsMembers, seatItems } from './gibbs.js';
import { type Law, momentsOf, negligible, normalizeLogs, total } from './law.js';
import { advanceRow, leadingTerms } from './stirling.js';

/** A concave function, its peak, and distances on each side within which it first falls by 1. */
interface Hill {
  f(t: number): number;
  peak: number;
  left: number;
  right: number;
}

/** log V(n, k) before t = log(u/κ) is integrated out. Given t, a new cluster has weight β·(1 + eᵗ)^σ. */
export function nggLogJoint(logBeta: number, discount: number, n: number, k: number, t: number): number {
  return k * logBeta - logGamma(n) + exponent(logBeta, discount, n, k, t);
}

function exponent(logBeta: number, discount: number, n: number, k: number, t: number): number {
  const rise = discount * log1pExp(t);
  return k * rise - n * log1pExp(-t) + (Math.exp(logBeta + rise) * Math.expm1(-rise)) / discount;
}

function latentHill(logBeta: number, discount: number, n: number, k: number): Hill {
  const f = (t: number): number => exponent(logBeta, discount, n, k, t);
  const slopeSign = (t: number): number =>
    logAddExp(Math.log(n) - t, Math.log(k * discount)) - logBeta - discount * log1pExp(t);
  let bound = 16;
  while (slopeSign(bound) > 0 || slopeSign(-bound) < 0) bound *= 2;
  const peak = findRoot(slopeSign, { lower: -bound, upper: bound }).x;
  const level = f(peak) - 1;
  const reach = (side: number): number => {
    let distance = 1 / Math.sqrt(n);
    while (f(peak + side * distance) > level) distance *= 2;
    return distance;
  };
  return { f, peak, left: reach(-1), right: reach(1) };
}

/** By rejection from a flat top with exponential tails, which concavity puts above the density. */
function sampleHill({ f, peak, left, right }: Hill, rng: Rng): number {
  const top = f(peak);
  for (let tries = 0; tries < 10_000; tries++) {
    const side = rng.uniform() * (left + right) < left ? -left : right;
    const distance = rng.uniform() * (1 + 1 / Math.E) < 1 ? rng.uniform() : 1 + rng.exponential();
    const t = peak + side * distance;
    if (f(t) - top + (distance > 1 ? distance : 0) > -rng.exponential()) return t;
  }
  throw new NumericalError(
    'the latent variable of the NGG prior is out of range; use less extreme parameters',
  );
}

/** For 0 < σ < 1. */
export function nggLaw(logBeta: number, discount: number): Law & StableForm {
  const known = new Map<number, number[]>();
  function logV(n: number, k: number): number {
    const row = known.get(n) ?? [];
    known.set(n, row);
    if (row[k] === undefined) {
      const { f, peak, left, right } = latentHill(logBeta, discount, n, k);
      const limits = { lower: peak - 45 * left, peak, upper: peak + 45 * right };
      row[k] = k * logBeta - logGamma(n) + logConcaveIntegral(f, limits, 1e-11, [0, Math.log(n)]);
    }
    return row[k];
  }

  function massSampler(n: number, k: number): (rng: Rng) => number {
    const logMass = logBeta - Math.log(discount);
    if (n === 0) return () => logMass;
    const hill = latentHill(logBeta, discount, n, k);
    return (rng) => logMass + discount * log1pExp(sampleHill(hill, rng));
  }

  /** The law of the number of new clusters, as far as it is not negligible. */
  function newPmf(n: number, k: number, m: number): Float64Array {
    const row = { n, first: k, logs: new Float64Array(1) };
    const logs = leadingTerms(m + 1, -Math.log(negligible(m)), (width) =>
      advanceRow(row, m, discount, width).map((log, j) => log + logV(n + m, k + j)),
    );
    const logTotal = logSumExp(logs);
    return logs.map((log) => Math.exp(log - logTotal));
  }

  /** The wait for a new cluster, on the clock s. The mass v = β·e^(σs)/σ rises by an exponential draw. */
  const wait = (logMass: number, rng: Rng): number =>
    log1pExp(Math.log(rng.exponential()) - logMass) / discount;

  return {
    ...gibbsMembers({ discount, logV, newWeight: (n, k) => Math.exp(logV(n + 1, k + 1) - logV(n + 1, k)) }),
    massSampler,
    components: Infinity,
    countPmf(n: number): Float64Array {
      const pmf = new Float64Array(n + 1);
      pmf.set(newPmf(1, 1, n - 1), 1);
      return pmf;
    },
    expectedNew: (sizes, m) => momentsOf(newPmf(total(sizes), sizes.length, m)).mean,
    partitionSampler: () => (labels, rng) => {
      let logMass = logBeta - Math.log(discount);
      logMass += discount * wait(logMass, rng);
      const opens = (n: number, k: number): boolean => {
        const [fresh, old] = [wait(logMass, rng), rng.exponential() / (n - k * discount)];
        logMass += discount * Math.min(fresh, old);
        return fresh < old;
      };
      seatItems(labels, discount, opens, rng);
    },
    weightSampler(sizes) {
      const sampleMass = massSampler(total(sizes), sizes.length);
      return (logWeights, rng) => {
        const last = logWeights.length - 1;
        const logMass = sampleMass(rng);
        sizes.forEach((size, j) => (logWeights[j] = sampleLogGamma(size - discount, rng)));
        // The other atoms in the order in which they would be found. One found later is smaller.
        let elapsed = 0;
        for (let j = sizes.length; j < last; j++) {
          elapsed += wait(logMass + discount * elapsed, rng);
          logWeights[j] = sampleLogGamma(1 - discount, rng) - elapsed;
        }
        logWeights[last] = sampleLogTiltedStable(discount, elapsed, logMass, rng);
        normalizeLogs(logWeights);
      };
    },
  };
}
