// Normal draws beside R's rnorm, and Pólya-gamma draws beside BayesLogit.
import { Matrix } from '@finetti/core';
import { formatNumber } from '@finetti/core/internal';
import {
  cauchy,
  createRng,
  exponential,
  gamma,
  logistic,
  normal,
  polyaGamma,
  samplePolyaGamma,
  uniform,
} from '@finetti/dists';
import { needPackage, runR } from './support/r.js';
import { checkAgreement, printTable, verdict } from './support/report.js';
import { type Timed, bestOf } from './support/timing.js';

interface PeerRun {
  name: string;
  seconds: number;
  mean: number;
  variance: number;
}

const COUNT = 1_000_000;

function runDraws(name: string, input: Float64Array, ...args: (string | number)[]): PeerRun {
  return { ...runR<PeerRun>('draws.R', new Matrix(input.length, 1, input), ...args), name };
}

function compare(draws: string, ours: Timed<Float64Array>, peers: PeerRun[], target?: number): object {
  const [peer] = peers.sort((a, b) => a.seconds - b.seconds);
  const n = ours.result.length;
  const mean = ours.result.reduce((sum, x) => sum + x) / n;
  checkAgreement(`the mean of ${draws}`, mean - peer.mean, 5 * Math.sqrt((2 * peer.variance) / n));
  const each = (seconds: number): string => `${formatNumber((1e9 * seconds) / n, 3)} ns`;
  return {
    draws,
    peer: peer.name,
    R: each(peer.seconds),
    finetti: each(ours.seconds),
    ...verdict(peer.seconds / ours.seconds, target),
  };
}

/** rpg.devroye takes whole shapes only. rpg chooses its method by the shape. */
function comparePolyaGamma(shape: number, tilt: number | undefined, n: number, target?: number): object {
  const tilts =
    tilt === undefined ? normal({ sd: 2 }).sample(n, createRng(0)) : new Float64Array(n).fill(tilt);
  const ours = bestOf((run) =>
    tilt === undefined
      ? samplePolyaGamma(shape, tilts, createRng(run + 1))
      : polyaGamma({ shape, tilt }).sample(n, createRng(run)),
  );
  const methods = Number.isInteger(shape) && shape < 100 ? ['rpg', 'rpg.devroye'] : ['rpg'];
  const peers = methods.map((method) => runDraws(method, tilts, method, shape));
  return compare(`PG(${shape}, ${tilt ?? 'a new tilt each'})`, ours, peers, target);
}

// Call sites that distributions share are slower once they have seen several, as they will have in a real program.
for (const d of [cauchy(), exponential(), gamma({ shape: 2 }), logistic(), uniform()]) d.sample(COUNT);

const normals = bestOf((run) => normal().sample(COUNT, createRng(run)));
const [inversion, ...others] = ['Inversion', 'Kinderman-Ramage', 'Ahrens-Dieter', 'Box-Muller'].map((kind) =>
  runDraws(`rnorm, ${kind}`, new Float64Array(COUNT), 'normal', kind),
);
printTable('Time for each of a million normal draws', [
  compare("normal, beside R's default", normals, [inversion], 2),
  compare("normal, beside R's quickest", normals, [inversion, ...others]),
]);

needPackage('BayesLogit');
printTable(
  'Time for each Pólya-gamma draw',
  [
    comparePolyaGamma(1, 0, COUNT, 2),
    comparePolyaGamma(1, 2, COUNT, 2),
    comparePolyaGamma(1, undefined, COUNT, 2),
    comparePolyaGamma(2.5, undefined, COUNT / 200),
    comparePolyaGamma(10, undefined, COUNT / 10),
    comparePolyaGamma(100, undefined, COUNT / 50),
    comparePolyaGamma(1000, undefined, COUNT / 200),
  ],
  "New tilts are normal with sd 2. At fractional and large shapes rpg approximates, where finetti's draws are exact.",
);
