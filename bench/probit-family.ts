// Gaussian process prediction beside the paper's estimator, and how the costs of the dynamic probit grow.
import { Matrix } from '@finetti/core';
import { formatNumber, range } from '@finetti/core/internal';
import { createRng } from '@finetti/dists';
import { fitDynamicProbit, fitProbitGp, probitParticleFilter } from '@finetti/sun';
import { partiallyFactorized } from '@finetti/variational';
import { probitGrid } from './support/fields.js';
import { needPackage, runR } from './support/r.js';
import { checkAgreement, duration, megabytes, printTable, verdict } from './support/report.js';
import { QUICK, bestOf, timed } from './support/timing.js';

const rng = createRng(1);
const outcomeAt = (t: number): { X: number[]; y: boolean } => ({
  X: [1, Math.cos(t)],
  y: Math.sin(t / 50) + Math.cos(t) > rng.normal(),
});

const STRETCH = QUICK ? 1000 : 20_000;
let filter = probitParticleFilter({ states: 2, stateNoise: 0.01 }, { particles: 1200, seed: 1 });
const stretches = Array.from(range(5), () => {
  const { seconds } = timed(() =>
    range(STRETCH).forEach(() => (filter = filter.update(outcomeAt(filter.time)))),
  );
  return {
    steps: filter.time,
    'a step': duration(seconds / STRETCH),
    process: megabytes(process.memoryUsage.rss()),
    saved: `${filter.toBytes().length} B`,
  };
});
printTable('The Rao-Blackwellised filter, with 2 states and 1200 particles', stretches);

const paths = [250, 500, 1000].map((times) => {
  const series = Array.from(range(times), outcomeAt);
  const data = { X: series.map(({ X }) => X), y: series.map(({ y }) => y) };
  const fit = fitDynamicProbit(data, {
    stateNoise: 0.01,
    method: 'gibbs',
    draws: 500,
    warmup: 0,
    maxSamples: 48,
    seed: 1,
  });
  const { seconds } = timed(() => fit.draws);
  return {
    times,
    '500 paths': duration(seconds),
    'a time of a path': `${formatNumber((1e9 * seconds) / 500 / times, 3)} ns`,
  };
});
printTable('Smoothing draws, once the latent values are drawn', paths);

needPackage('tlrmvnmvt');
const { data, kernel, lengthScale } = probitGrid(QUICK ? 25 : 50);
const sites = Array.from(range(100), () => [rng.uniform(), rng.uniform()]);
const truth = fitProbitGp(data, {
  kernel,
  maxSamples: 30_000,
  tolerance: 0.001,
  seed: 99,
  progress: false,
}).predict(sites).probability;
const errorOf = (found: ArrayLike<number>): number =>
  Math.hypot(...truth.map((p, i) => p - found[i])) / Math.sqrt(truth.length);
const input = Matrix.from([
  ...data.X.map((x, i) => [...x, data.y[i] ? 1 : -1]),
  ...sites.map((x) => [...x, 0]),
]);
const peer = runR<{ seconds: number; values: number[] }>('probit-gp.R', input, lengthScale);
const CALLS = {
  defaults: (seed: number) => fitProbitGp(data, { kernel, seed, progress: false }),
  'with 48 draws and 600 samples': (seed: number) =>
    fitProbitGp(data, { kernel, draws: 48, warmup: 0, maxSamples: 600, seed, progress: false }),
  'partiallyFactorized()': (seed: number) =>
    fitProbitGp(data, { kernel, method: partiallyFactorized(), samples: 600, seed }),
};
const rows = Object.entries(CALLS).map(([call, fit]) => {
  const { seconds, result } = bestOf((seed) => fit(seed).predict(sites).probability);
  checkAgreement(`the predictions by ${call}`, errorOf(result), 0.01);
  const ours = { finetti: duration(seconds), 'our error': formatNumber(errorOf(result), 2) };
  return {
    call,
    peer: duration(peer.seconds),
    'its error': formatNumber(errorOf(peer.values), 2),
    ...ours,
    ...verdict(peer.seconds / seconds, 5),
  };
});
printTable(
  `A fit to ${data.X.length} sites and predictions at 100, beside the paper's estimator on tlrmvnmvt`,
  rows,
  "Errors are root mean squares against a long run of ours. The peer's time is that of its one pass, with no prediction.",
);
