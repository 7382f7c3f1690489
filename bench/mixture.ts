// Effective draws of the cluster count a CPU second, beside R's BNPmix on the same prior and base. Warm-up counts.
import { Matrix } from '@finetti/core';
import { formatEstimate, formatNumber, meanAndSd } from '@finetti/core/internal';
import { Draws, type DrawsSummary } from '@finetti/dists';
import { fitMixture, normalInverseGamma, pitmanYor } from '@finetti/stick-breaking';
import { readData, unlessMissing } from '../reproduce/support/data.js';
import { readExample } from '../reproduce/support/probit-data.js';
import { runChild } from './support/memory.js';
import { threeNormals } from './support/problems.js';
import { needPackage, runR } from './support/r.js';
import { checkAgreement, duration, megabytes, printTable, verdict } from './support/report.js';
import { QUICK } from './support/timing.js';

const PRIOR = { concentration: 1, discount: 0.25 };
const BASE = { mean: 0, kappa: 0.2, shape: 2, rate: 0.5 };
const DDE = {
  file: 'dde.csv',
  source:
    'the Collaborative Perinatal Project (Longnecker et al. 2001), with the gestational age in days as gad_days',
};

function cpuTimed<T>(action: () => T): { result: T; seconds: number } {
  const start = process.cpuUsage();
  const result = action();
  const { user, system } = process.cpuUsage(start);
  return { result, seconds: (user + system) / 1e6 };
}

/** `lengths` are the draws of our chain, and then of each of BNPmix's samplers. */
function race(
  name: string,
  values: number[],
  lengths: Record<'finetti' | 'MAR' | 'ICS' | 'SLI', number>,
): void {
  needPackage('BNPmix');
  const { mean, sd } = meanAndSd(Float64Array.from(values));
  const y = Float64Array.from(values, (value) => (value - mean) / sd);
  const runs = Object.entries(lengths).map(
    ([sampler, length]): DrawsSummary & { sampler: string; seconds: number; rate: number } => {
      const draws = QUICK ? length / 2 : length;
      const warmup = draws / 10;
      const options = {
        prior: pitmanYor(PRIOR),
        base: normalInverseGamma(BASE),
        chains: 1,
        thin: 1,
        draws,
        warmup,
      };
      const ours = (): Float64Array =>
        fitMixture(y, { ...options, seed: 1, progress: false }).draws.column('clusters');
      const parameters = [...Object.values(PRIOR), ...Object.values(BASE)];
      const run =
        sampler === 'finetti'
          ? cpuTimed(ours)
          : runR<{ seconds: number; clusters: number[] }>(
              'mixture.R',
              new Matrix(y.length, 1, y),
              sampler,
              warmup,
              draws,
              ...parameters,
            );
      const [row] = Draws.from('result' in run ? run.result : run.clusters).summary();
      return { ...row, sampler, seconds: run.seconds, rate: row.essBulk! / run.seconds };
    },
  );
  const [ours, marginal] = runs;
  const best = Math.max(...runs.slice(1).map(({ rate }) => rate));
  checkAgreement(
    `the mean count on ${name}`,
    ours.mean - marginal.mean,
    4.5 * Math.hypot(ours.meanError!, marginal.meanError!),
  );
  printTable(
    `The cluster count on ${name}`,
    runs.map((run) => ({
      sampler: run.sampler,
      mean: formatEstimate(run.mean, run.meanError),
      time: duration(run.seconds),
      ESS: Math.round(run.essBulk!),
      'a second': formatNumber(run.rate, 3),
      ...verdict(ours.rate / run.rate, run === marginal ? 10 : run.rate === best ? 2 : undefined),
    })),
    "MAR, ICS and SLI are BNPmix's marginal, importance conditional and slice samplers. An ESS under 100 is rough.",
  );
}

const galaxies = readExample('galaxies.csv').map(({ velocity }) => velocity as number);
await unlessMissing(() =>
  race('the 82 galaxies', galaxies, { finetti: 100_000, MAR: 10_000, ICS: 10_000, SLI: 10_000 }),
);
await unlessMissing(() => {
  const days = readData(DDE).map((row) => row.gad_days as number);
  race('the 2,312 DDE responses', days, { finetti: 5000, MAR: 400, ICS: 1000, SLI: 1000 });
});

printTable(
  'A sweep with its split-merge move, under the default prior and base',
  (QUICK ? [1000, 10_000] : [1000, 10_000, 100_000]).map((n) => {
    const [y, sweeps] = [threeNormals(n), 2e6 / n];
    const options = { chains: 1, warmup: 0, draws: sweeps, thin: 1, seed: 1, progress: false } as const;
    const { result, seconds } = cpuTimed(() => fitMixture(y, options));
    const each = formatNumber((1e9 * seconds) / (n * sweeps), 3);
    return {
      n,
      clusters: formatNumber(result.draws.mean[0], 2),
      sweep: duration(seconds / sweeps),
      'ns a row': each,
    };
  }),
);

const n = QUICK ? 1000 : 100_000;
const large = runChild<{ seconds: number; clusters: number; ess: number; bytes: number }>('mixture.ts', n);
printTable('A default fit, with a density band and the partition', [
  {
    n,
    fit: duration(large.seconds),
    'ESS of the count': Math.round(large.ess),
    'clusters in the partition': large.clusters,
    'peak memory': megabytes(large.bytes),
    'within 1 GB': large.bytes < 1e9 ? 'met' : 'missed',
  },
]);
