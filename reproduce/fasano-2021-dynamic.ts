// Fasano (2021), section 3.5: whether the CAC40 opens up, given whether the NIKKEI225 did. We have 241 of its 299 days.
import { formatNumber, formatTable, range } from '@finetti/core/internal';
import { createRng } from '@finetti/dists';
import { fitDynamicProbit, probitParticleFilter } from '@finetti/sun';
import { type Comparison, compare } from './support/compare.js';
import { readData } from './support/data.js';

const days = readData({
  file: 'cac40-nikkei-directions.csv',
  source:
    'Financial.RData in github.com/augustofasano/Dynamic-Probit-PFMVB, as the columns cac40_up and nikkei225_up',
}).map((row) => ({ X: [1, row.nikkei225_up as number], y: row.cac40_up as number }));
const BATCH = 97;
const system = { stateNoise: 0.01, prior: { cov: 3 } };
const firstDays = (count: number): Parameters<typeof fitDynamicProbit>[0] => ({
  X: days.slice(0, count).map(({ X }) => X),
  y: days.slice(0, count).map(({ y }) => y),
});

const batch = fitDynamicProbit(firstDays(BATCH), { ...system, tolerance: 0.002, seed: 1 });
const whole = fitDynamicProbit(firstDays(days.length), { ...system, tolerance: 0.003, seed: 1 });
let [online, correct] = [batch.particleFilter({ method: 'optimal', particles: 100_000 }), 0];
for (const day of days.slice(BATCH)) correct += Number((online = online.update(day)).probability > 0.5);

// The reference case 'dynamic-cac40', from a grid filter in numpy, with its tolerances.
const checks: [string, number, number, number][] = [
  ['log likelihood of 97 days', batch.logEvidence, -64.689, 0.05],
  ['log likelihood of 241 days', whole.logEvidence, -162.301, 0.05],
  ['intercept on day 1, given 97', batch.mean.get(0, 0), -0.519945, 0.015],
  ['slope on day 50, given 97', batch.mean.get(49, 1), 1.07717, 0.015],
  ['slope on day 97', batch.mean.get(96, 1), 0.938374, 0.015],
  ['its sd', batch.sd.get(96, 1), 0.503091, 0.015],
  ['slope on day 241', whole.mean.get(240, 1), 1.02678, 0.015],
  ['the same, by the optimal filter', online.mean[1], 1.02678, 0.015],
  ['later days called correctly, of 144', correct, 90, 2],
];
const agreement = checks.map(([quantity, ours, grid, tolerance]) => ({
  quantity,
  finetti: formatNumber(ours, 6),
  'grid filter': formatNumber(grid, 6),
  agrees: Math.abs(ours - grid) <= tolerance ? 'yes' : 'NO',
}));
console.log(`\nBeside an independent computation\n${formatTable(agreement, Infinity)}`);
if (agreement.some(({ agrees }) => agrees !== 'yes')) process.exitCode = 1;

const estimated = fitDynamicProbit(firstDays(BATCH), { prior: system.prior, seed: 1 });
compare(
  'Section 3.5',
  [
    {
      quantity: 'share of later days called correctly',
      ours: correct / (days.length - BATCH),
      paper: 0.6634,
    },
    ...[0, 1].map((j) => ({
      quantity: `W[${j}][${j}] of greatest likelihood`,
      ours: estimated.stateNoise.get(j, j),
      paper: 0.01,
    })),
  ],
  `The thesis has 58 more days. On ours the log likelihood is ${formatNumber(estimated.logEvidence, 4)} at the estimate, and ${formatNumber(batch.logEvidence, 4)} at 0.01.`,
);

// Table 3.1 has 100 runs of 100,000 particles. Distances shrink as the root of that number, but for the Kalman filter's.
const [RUNS, PARTICLES, TRUTH] = [10, 12_000, 50];
const law = batch.stateDistribution();
const exact = law.sample(TRUTH * PARTICLES, createRng(0));
const quantiles = [0, 1].map((j) => exact.column(j).sort());

/** The Wasserstein distance to the exact law, as the mean gap between quantiles. */
function distance(values: Float64Array, j: number): number {
  const step = quantiles[j].length / values.length;
  return (
    values.sort().reduce((sum, x, i) => sum + Math.abs(x - quantiles[j][Math.floor((i + 0.5) * step)]), 0) /
    values.length
  );
}

const SCHEMES = [
  ['independent', 0.00173, 0.00221],
  ['raoBlackwellized', 0.00331, 0.00428],
  ['optimal', undefined, undefined],
  ['bootstrap', 0.0067, 0.0101],
  ['extendedKalman', 0.01845, 0.06245],
] as const;
const distances = SCHEMES.flatMap(([method, ...paper]): Comparison[] => {
  const runs = Array.from(range(RUNS), (seed) => {
    if (method === 'independent') return law.sample(PARTICLES, createRng(seed + 1));
    const start = probitParticleFilter({ states: 2, ...system }, { method, particles: PARTICLES, seed });
    return days.slice(0, BATCH).reduce((filter, day) => filter.update(day), start).draws;
  });
  return [0, 1].map((j) => ({
    quantity: `${method}, state ${j}`,
    ours: runs.reduce((sum, draws) => sum + distance(draws.column(j), j), 0) / RUNS,
    paper: paper[j],
  }));
});
compare(
  'Table 3.1: Wasserstein distances to the exact law on day 97',
  distances,
  `From ${RUNS} runs of ${PARTICLES} particles, whose distances should be 2.9 times those of the thesis's 100,000.`,
);
