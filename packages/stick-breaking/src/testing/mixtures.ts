// Exact posteriors of mixtures at small n, from code that the samplers do not use.
import { expectClose } from '#testing/close';
import { type Rng, createRng } from '@finetti/dists';
import { logGamma, logSumExp, sampleGamma } from '@finetti/dists/internal';
import type { CustomBase, DiscretePrior, Jumps, MixtureFit } from '../index.js';
import * as sb from '../index.js';
import { allPartitions, sizesOf } from './enumerate.js';

export const NIG = { mean: 0.5, kappa: 0.2, shape: 2, rate: 0.5 };

export function logMarginalNig(y: number[]): number {
  const [n, { mean, kappa, shape, rate }] = [y.length, NIG];
  const average = y.reduce((a, b) => a + b) / n;
  const squares = y.reduce(
    (sum, x) => sum + (x - average) ** 2,
    (kappa * n * (average - mean) ** 2) / (kappa + n),
  );
  const gammas = logGamma(shape + n / 2) - logGamma(shape);
  const rates = shape * Math.log(rate) - (shape + n / 2) * Math.log(rate + squares / 2);
  return gammas + rates + Math.log(kappa / (kappa + n)) / 2 - (n * Math.log(2 * Math.PI)) / 2;
}

function drawNig(y: ArrayLike<number>, rng: Rng): number[] {
  const all = [...Array.from(y)];
  const kappa = NIG.kappa + all.length;
  const mean = all.reduce((a, b) => a + b, NIG.kappa * NIG.mean) / kappa;
  const squares = all.reduce((sum, x) => sum + (x - mean) ** 2, NIG.kappa * (NIG.mean - mean) ** 2);
  const sd = Math.sqrt((NIG.rate + squares / 2) / sampleGamma(NIG.shape + all.length / 2, rng));
  return [mean + (sd * rng.normal()) / Math.sqrt(kappa), sd];
}

/** The same model, as a user would write it. */
export const ownNig: CustomBase = {
  logDensity: ([x], [mean, sd]) => -(((x - mean) / sd) ** 2) / 2 - Math.log(sd * Math.sqrt(2 * Math.PI)),
  samplePrior: (rng) => drawNig([], rng),
  update: (_, members, rng) => drawNig(members.data, rng),
  sample: ([mean, sd], rng) => mean + sd * rng.normal(),
};

export const gammaJumps: Jumps = {
  laplaceExponent: (u) => Math.log1p(u),
  logCumulant: (m, u) => logGamma(m) - m * Math.log1p(u),
  sample: ({ mass, power, tilt }, rng) => sampleGamma(mass + power, rng) / (1 + tilt),
};

export const PRIORS: DiscretePrior[] = [
  sb.dirichletProcess({ concentration: 1.5 }),
  sb.pitmanYor({ concentration: -0.4, discount: 0.6 }),
  sb.ngg({ concentration: 0.5, tilt: 2 }),
  sb.gnedin({ gamma: 0.4 }),
  sb.quasiBernoulli({ p: 0.6, concentration: 2, epsilon: 0.2 }),
  sb.truncatedSticks({ components: 4, concentration: 2, discount: 0.3 }),
  sb.dirichletMultinomial({ components: 4, concentration: 2 }),
  sb.pitmanYorMultinomial({ components: 4, concentration: -0.2, discount: 0.6 }),
  sb.nggMultinomial({ components: 5, concentration: 0.7, discount: 0.6, tilt: 0.5 }),
  sb.nidm({ jumps: gammaJumps, components: 4, concentration: 3 }),
];

export interface Exact {
  logEvidence: number;
  pmf: number[];
  withFirst: number[];
}

/** `logMarginal` takes the numbers of a cluster's items, and `logPrior` the sizes of a partition. */
export function enumerate(
  n: number,
  logPrior: (sizes: number[]) => number,
  logMarginal: (items: number[]) => number,
): Exact {
  const known = new Map<string, number>();
  const once = (tag: string, f: (values: number[]) => number, values: number[]): number => {
    if (!known.has(tag + values)) known.set(tag + values, f(values));
    return known.get(tag + values)!;
  };
  const all = allPartitions(n);
  const logs = Float64Array.from(all, (labels) =>
    sizesOf(labels).reduce(
      (sum, _, k) =>
        sum +
        once(
          'm',
          logMarginal,
          labels.flatMap((label, i) => (label === k ? [i] : [])),
        ),
      once('p', logPrior, sizesOf(labels).sort()),
    ),
  );
  const logEvidence = logSumExp(logs);
  const chance = (test: (labels: number[]) => boolean): number =>
    all.reduce((sum, labels, at) => sum + (test(labels) ? Math.exp(logs[at] - logEvidence) : 0), 0);
  return {
    logEvidence,
    pmf: Array.from({ length: n + 1 }, (_, k) => chance((labels) => sizesOf(labels).length === k)),
    withFirst: Array.from({ length: n }, (_, i) => chance((labels) => labels[i] === labels[0])),
  };
}

export function enumerateNig(y: number[], prior: DiscretePrior): Exact {
  const logPrior = (sizes: number[]): number => sb.partitionLogProbability(prior, sizes);
  return enumerate(y.length, logPrior, (items) => logMarginalNig(items.map((i) => y[i])));
}

/** Within 4.5 standard errors, plus `slack` for the oracle, and the few visits that a rare event may miss. */
export function expectPosterior(
  fit: MixtureFit,
  { pmf, withFirst }: Omit<Exact, 'logEvidence'>,
  slack: number = 0,
): void {
  const limits = (errors: Float64Array, draws: number): Float64Array =>
    errors.map((error) => 4.5 * error + 10 / draws + slack);
  expectClose(fit.clusterCountPmf, pmf, { absolute: limits(fit.clusterCountPmfError, fit.draws.rows) });
  expectClose(fit.coclustering().row(0), withFirst, {
    absolute: limits(fit.coclusteringError(0), fit.diagnostics.partitions),
  });
}

/** Three normal clusters, at −4, 0 and 5. */
export function threeClusters(n: number, seed: number = 1): { y: number[]; labels: number[] } {
  const rng = createRng(seed);
  const labels = Array.from({ length: n }, (_, i) => i % 3);
  return { y: labels.map((k) => [-4, 0, 5][k] + 0.6 * rng.normal()), labels };
}
