// A user's own jumps (Rigon 2020, theorem 3.2). Items arrive at the rate of the jumps, and the n-th arrives at time u.
// By then a mass a has made Poisson numbers of tables of each size i, with means a·λᵢ = a·uⁱτᵢ(u)/i!.
import { InputError, NumericalError } from '@finetti/core';
import { checkNumber } from '@finetti/core/internal';
import { logGamma, logSumExp, sampleLogCategorical, shuffle } from '@finetti/dists/internal';
import { type Law, type Sizes, checkWork, logConvolve, normalizeLogs, total } from './law.js';
import { cellSampler, logArrangements, occupiedPmf } from './multinomial.js';
import type { Jumps } from './types.js';

const CURE = 'a prior of your own suits some hundreds of items; nggMultinomial and ngg take more';

/** The log coefficients of exp(mass·Σ λᵢxⁱ), by Panjer's recursion. */
function compound(logRates: Float64Array, mass: number): Float64Array {
  const out = new Float64Array(logRates.length);
  const sized = logRates.map((log, i) => log + Math.log(i * mass));
  const terms = new Float64Array(out.length);
  for (let m = 1; m < out.length; m++) {
    for (let i = 1; i <= m; i++) terms[i - 1] = sized[i] + out[m - i];
    out[m] = logSumExp(terms.subarray(0, m)) - Math.log(m);
  }
  return out;
}

interface NidmTerms {
  /** c·ψ(u). */
  exponent(u: number): number;
  rates(u: number, most: number): Float64Array;
  cell(logRates: Float64Array): Float64Array;
}

/** The factors of a partition's probability, given u. */
export function nidmTerms(jumps: Jumps, c: number, components: number): NidmTerms {
  const finite = components < Infinity;
  const exponent = (u: number): number =>
    c * checkNumber(`jumps.laplaceExponent(${u})`, jumps.laplaceExponent(u), { min: 0 });

  /** log λᵢ for i = 0…most. */
  const rates = (u: number, most: number): Float64Array =>
    Float64Array.from({ length: most + 1 }, (_, i) => {
      if (i === 0) return -Infinity;
      const log = jumps.logCumulant(i, u);
      if (!Number.isFinite(log)) checkNumber(`jumps.logCumulant(${i}, ${u})`, log);
      return log + i * Math.log(u) - logGamma(i + 1);
    });

  /** log(uᵐ𝒱ₘ(u)/m!) for one cell; with infinitely many, times their number. */
  const cell = (logRates: Float64Array): Float64Array =>
    finite ? compound(logRates, c / components) : logRates.map((log) => log + Math.log(c));

  return { exponent, rates, cell };
}

export function nidmLaw(jumps: Jumps, c: number, components: number): Law {
  const finite = components < Infinity;
  const { exponent, rates, cell } = nidmTerms(jumps, c, components);

  /**
   * The terms of n·∫ e^(f(u) − cψ(u)) d log u. The integrand is a mixture of log-gamma densities of shape n, for
   * which the trapezoid rule with this step is exact to rounding.
   */
  function quadrature(
    n: number,
    cost: number,
    f: (u: number) => number,
  ): { times: number[]; logs: number[] } {
    const step = 0.5 / Math.sqrt(n + 6);
    checkWork(`integrating over ${n} items`, (40 * cost) / step, CURE);
    const [times, logs]: number[][] = [[], []];
    let top = -Infinity;
    for (const side of [1, -1]) {
      for (let i = side > 0 ? 0 : 1, log = Infinity; log >= top - 36; i++) {
        const u = n * Math.exp(side * i * step);
        if (u > 1e300 || u < 1e-300) {
          if (log < top - 20) break;
          throw new NumericalError(
            'the total of the jumps spans too many scales; raise the concentration, and check that laplaceExponent grows without bound',
          );
        }
        log = Math.log(n * step) + f(u) - exponent(u);
        top = Math.max(top, log);
        times.push(u);
        logs.push(log);
      }
    }
    return { times, logs };
  }

  /** The law of the time of the n-th item. That it sums to 1 checks the user's two functions against each other. */
  function arrival(n: number, cost: number): { times: number[]; logs: number[] } {
    const nodes = quadrature(n, cost + 10 * n * n, (u) => compound(rates(u, n), c)[n]);
    if (Math.abs(logSumExp(nodes.logs)) < 1e-6) return nodes;
    throw new InputError(
      'jumps.logCumulant(m, u) must be the log of the size of the m-th derivative of jumps.laplaceExponent, but the probabilities do not sum to 1',
    );
  }

  function given(sizes: Sizes): { times: number[]; logs: number[] } {
    const most = sizes.reduce((a, b) => Math.max(a, b));
    return quadrature(total(sizes), most * (finite ? 10 * most : 100), (u) => {
      const logs = cell(rates(u, most));
      return sizes.reduce((sum, size) => sum + logs[size], 0);
    });
  }

  /** The log expectation over m more items, where `others` is the series for the unoccupied cells. */
  function logFurther(sizes: Sizes, m: number, others: (logRates: Float64Array) => Float64Array): number {
    const [n, most] = [total(sizes), sizes.reduce((a, b) => Math.max(a, b)) + m];
    const logChoose = (a: number, b: number): number =>
      logGamma(a + b + 1) - logGamma(a + 1) - logGamma(b + 1);
    const ways = sizes.map((size) => Float64Array.from({ length: m + 1 }, (_, r) => logChoose(size, r)));
    const { logs } = quadrature(n + m, 10 * (most ** 2 + (sizes.length + 2) * m * m), (u) => {
      const logRates = rates(u, most);
      const own = cell(logRates);
      let product = others(logRates.subarray(0, m + 1));
      sizes.forEach(
        (size, j) =>
          (product = logConvolve(
            product,
            ways[j].map((log, r) => log + own[size + r]),
            m + 1,
          )),
      );
      return product[m];
    });
    return logSumExp(logs) - logChoose(n, m) - logSumExp(given(sizes).logs);
  }

  function tablePmf(n: number): Float64Array {
    const pmf = new Float64Array(n + 1);
    for (const u of arrival(n, n ** 3 / 6).times) {
      const mean = exponent(u);
      // The user's exponent may round to 0 at a tiny u.
      if (mean === 0) continue;
      const sizePmf = rates(u, n).map((log) => (c * Math.exp(log)) / mean);
      // The law of the items at k tables.
      const items = sizePmf.slice();
      for (let k = 1; k <= n; k++) {
        pmf[k] += items[n] * Math.exp(k * Math.log(mean) - mean - logGamma(k + 1));
        for (let m = n; m > k; m--) {
          let sum = 0;
          for (let i = k; i < m; i++) sum += items[i] * sizePmf[m - i];
          items[m] = sum > 1e-150 ? sum : 0;
        }
      }
    }
    const sum = pmf.reduce((a, b) => a + b);
    return pmf.map((p) => p / sum);
  }

  return {
    components,
    logProbability: (sizes) =>
      total(sizes.map((size) => logGamma(size + 1))) -
      logGamma(total(sizes) + 1) +
      (finite ? logArrangements(components, sizes.length) : 0) +
      logSumExp(given(sizes).logs),
    countPmf: (n) => (finite ? occupiedPmf(tablePmf(n), components) : tablePmf(n)),
    expectedNew(sizes: Sizes, m: number): number {
      // One unoccupied cell gets some of the items, and the rest may get any.
      const rest = finite ? (c * (components - sizes.length - 1)) / components : c;
      const log = logFurther(sizes, m, (logRates) =>
        logConvolve(cell(logRates).fill(-Infinity, 0, 1), compound(logRates, rest), m + 1),
      );
      return (finite ? components - sizes.length : 1) * Math.exp(log);
    },
    logNoNew: (sizes, m) => logFurther(sizes, m, () => new Float64Array(1)),
    partitionSampler(n) {
      const { times, logs } = arrival(n, 0);
      const known: Float64Array[][] = [];
      const scratch = new Float64Array(Math.max(n, logs.length));
      const tables: ReturnType<Law['partitionSampler']> = (labels, rng) => {
        const node = sampleLogCategorical(logs, rng, logs.length, scratch);
        const [logRates, logItems] = (known[node] ??= [
          rates(times[node], n),
          compound(rates(times[node], n), c),
        ]);
        for (let left = n, k = 0; left > 0; k++) {
          for (let i = 1; i <= left; i++) scratch[i - 1] = Math.log(i) + logRates[i] + logItems[left - i];
          const size = 1 + sampleLogCategorical(scratch, rng, left, scratch);
          labels.fill(k, left - size, left);
          left -= size;
        }
        shuffle(labels, rng);
      };
      return finite ? cellSampler(tables, components) : tables;
    },
    weightSampler(sizes) {
      if (!finite || !jumps.sample)
        throw new InputError('to draw weights, give nidm both components and jumps.sample');
      const { times, logs } = sizes.length > 0 ? given(sizes) : { times: [0], logs: [0] };
      const scratch = new Float64Array(logs.length);
      return (logWeights, rng) => {
        const tilt = times[sampleLogCategorical(logs, rng, logs.length, scratch)];
        for (let h = 0; h < components; h++) {
          const jump = jumps.sample!({ mass: c / components, power: sizes[h] ?? 0, tilt }, rng);
          logWeights[h] = Math.log(checkNumber('the result of jumps.sample', jump, { min: 0 }));
        }
        logWeights[components] = -Infinity;
        if (logSumExp(logWeights) === -Infinity)
          throw new NumericalError('every jump was 0; raise the concentration');
        normalizeLogs(logWeights);
      };
    },
  };
}
