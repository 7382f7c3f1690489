// Martingale posteriors of the galaxy velocities, beside the same in vectorised numpy and a mixture by MCMC in R.
import { type ResampleOptions, fitCopulaDensity, predictiveResample } from '@finetti/copula-updates';
import { Matrix } from '@finetti/core';
import { meanAndSd } from '@finetti/core/internal';
import { numericColumns, readData, unlessMissing } from '../reproduce/support/data.js';
import { findPython, runPeer } from './support/peers.js';
import { needPackage, runR } from './support/r.js';
import { checkAgreement, duration, printTable, verdict } from './support/report.js';
import { QUICK, bestOf, timed } from './support/timing.js';

const GALAXIES = { file: 'galaxies.csv', source: "R's MASS::galaxies, as the column velocity (Roeder 1990)" };
const OPTIONS = { seed: 1, progress: false } as const;
const [DRAWS, STEPS, PEER_DRAWS] = [QUICK ? 200 : 1000, 5000, QUICK ? 20 : 50];
const points = Float64Array.from({ length: 200 }, (_, k) => 5 + (35 * k) / 199);

function velocities(): Float64Array {
  return numericColumns(readData(GALAXIES), ['velocity']).data.map((v) => v / 1000);
}

function besideNumpy(): void {
  const fit = fitCopulaDensity(velocities(), OPTIONS);
  const state = Matrix.from(Array.from(points, (x) => [fit.cdf(x), fit.pdf(x)]));
  const settings = [fit.rho as number, fit.rows, STEPS, PEER_DRAWS];
  const peer = runPeer<{ seconds: number; middle: number[] }>(
    findPython(),
    'resampling.py',
    state,
    settings,
  ).output;
  const ours = timed(() => predictiveResample(fit, { ...OPTIONS, points, draws: DRAWS, steps: STEPS }));
  const ratio = meanAndSd(peer.middle).sd / meanAndSd(ours.result.cdf!.column(points.length / 2)).sd;
  checkAgreement(
    'the log of the posterior sd',
    Math.log(ratio),
    4.5 * Math.sqrt(0.5 / PEER_DRAWS + 0.5 / DRAWS),
  );
  const scaled = (peer.seconds * DRAWS) / PEER_DRAWS;
  printTable(
    `predictiveResample, ${DRAWS} draws × ${STEPS} steps × ${points.length} points`,
    [
      { name: 'finetti', time: duration(ours.seconds) },
      {
        name: "the paper's algorithm in numpy",
        time: duration(scaled),
        ...verdict(scaled / ours.seconds, 10),
      },
    ],
    `numpy ran ${PEER_DRAWS} draws at once, and its time is scaled up.`,
  );
}

function besideMixture(): void {
  needPackage('BNPmix');
  const data = velocities();
  const bands = (options: ResampleOptions) => () =>
    predictiveResample(fitCopulaDensity(data, OPTIONS), { ...OPTIONS, points, ...options }).band();
  const usual = timed(bands({})).seconds;
  const batched = bestOf(bands({ method: 'batched' })).seconds;
  const short = bestOf(bands({ method: 'batched', steps: 0, remainder: true })).seconds;
  const peers = ['MAR', 'ICS', 'SLI'].map((sampler) => {
    const grid = [points[0], points[points.length - 1], points.length];
    const peer = runR<{ seconds: number; ess: number }>(
      'bands.R',
      new Matrix(data.length, 1, data),
      sampler,
      10_000,
      ...grid,
    );
    const seconds = (peer.seconds * 1000) / peer.ess;
    const quick = verdict(seconds / short, 1);
    return {
      name: `BNPmix, ${sampler}`,
      time: duration(seconds),
      ...verdict(seconds / usual, 1),
      'whole run': duration(peer.seconds),
      'with a batched remainder': `${quick.ratio}, ${quick.result}`,
    };
  });
  printTable(
    'The density of the galaxies with bands, from 1000 effective draws',
    [
      { name: 'finetti, tuning included', time: duration(usual) },
      { name: 'finetti, batched', time: duration(batched) },
      { name: 'finetti, a batched remainder alone', time: duration(short) },
      ...peers,
    ],
    'The models differ. BNPmix ran 11,000 iterations, and its time is scaled by the ESS of the density at the median point.',
  );
}

for (const part of [besideNumpy, besideMixture]) await unlessMissing(part);
