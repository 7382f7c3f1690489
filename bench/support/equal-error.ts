// Box probabilities beside R's TruncatedNormal, at equal error. On both sides the error is the sd of the
// log estimate over seeds, and the time is that of one whole call, with its reordering and tilting.
import { Matrix } from '@finetti/core';
import { formatNumber, meanAndSd } from '@finetti/core/internal';
import { mvnProbability, mvtProbability } from '@finetti/truncnorm';
import { type Box, boxOf, randomCorrelation, spatialCorrelation } from './problems.js';
import { needPackage, runR } from './r.js';
import { checkAgreement, duration, printTable, verdict } from './report.js';
import { QUICK, timed } from './timing.js';

/** `df` is Infinity for a normal. */
type Problem = Box & { df: number };

interface Runs {
  /** A log probability for each seed. */
  estimates: number[];
  /** Of the fastest run. */
  seconds: number;
}

const KINDS = { random: randomCorrelation, spatial: spatialCorrelation };
const PEER_SAMPLES = 10_000;
// Dimensions, and how many seeds there is time for at each.
const SIZES = QUICK
  ? [[100, 8]]
  : [
      [100, 30],
      [250, 16],
      [500, 12],
    ];

function runPeer({ cov, upper, df }: Problem, type: string, seeds: number): Runs {
  const input = Matrix.from([...cov.to2DArray(), upper]);
  return runR('mvn-probability.R', input, type, PEER_SAMPLES, seeds, df);
}

function runOurs({ cov, upper, df }: Problem, maxSamples: number, firstSeed: number, seeds: number): Runs {
  // No run reaches this tolerance, so each spends maxSamples.
  const options = { maxSamples, tolerance: 1e-9, progress: false } as const;
  const estimate = (seed: number): { logProbability: number } =>
    df === Infinity
      ? mvnProbability({ cov, upper }, { ...options, seed })
      : mvtProbability({ scale: cov, upper, df }, { ...options, seed });
  const runs = Array.from({ length: seeds }, (_, k) => timed(() => estimate(firstSeed + k).logProbability));
  return { estimates: runs.map((run) => run.result), seconds: Math.min(...runs.map((run) => run.seconds)) };
}

function errorOf({ estimates }: Runs): number {
  return meanAndSd(estimates).sd;
}

function compare(name: string, box: Problem, type: string, peer: Runs): object {
  // Pilots, which are also the warm-up, set our sample size. Fresh seeds then measure its error.
  const seeds = peer.estimates.length;
  const ourSeeds = 3 * seeds;
  const shortfall = errorOf(runOurs(box, PEER_SAMPLES, 1000, 2 * seeds)) / errorOf(peer);
  const guess = Math.max(Math.round(PEER_SAMPLES * shortfall ** 2), 120);
  // Fewer quasi-random points lose more than the square root says, so a second pilot corrects the first.
  const remaining = errorOf(runOurs(box, guess, 2000, 2 * seeds)) / errorOf(peer);
  const samples = Math.round(guess * Math.max(remaining, 1) ** 2);
  const ours = runOurs(box, samples, 1, ourSeeds);
  const seconds = ours.seconds * Math.max(errorOf(ours) / errorOf(peer), 1) ** 2;

  const [mine, theirs] = [ours, peer].map(({ estimates }) => meanAndSd(estimates));
  const z = (mine.mean - theirs.mean) / Math.sqrt(mine.sd ** 2 / ourSeeds + theirs.sd ** 2 / seeds);
  checkAgreement(`the log probability of ${name}, in standard errors`, z, 5);
  return {
    covariance: name,
    'log P': mine.mean.toFixed(3),
    z: z.toFixed(1),
    peer: `${type} ${duration(peer.seconds)}`,
    'its error': formatNumber(theirs.sd, 2),
    finetti: duration(ours.seconds),
    'our error': formatNumber(mine.sd, 2),
    samples,
    ...verdict(peer.seconds / seconds, 10),
    '±': `${Math.round(100 * Math.sqrt(2 / (seeds - 1) + 2 / (ourSeeds - 1)))}%`,
  };
}

export function compareProbabilities(title: string, df: number): void {
  needPackage('TruncatedNormal');
  const rows = Object.entries(KINDS).flatMap(([kind, correlation]) => {
    let types = ['qmc', 'mc'];
    return SIZES.map(([d, seeds]) => {
      const box = { ...boxOf(correlation(d)), df };
      const tried = types.map((type) => ({ type, ...runPeer(box, type, seeds) }));
      const [best] = tried.sort((a, b) => a.seconds * errorOf(a) ** 2 - b.seconds * errorOf(b) ** 2);
      types = [best.type];
      return compare(`${kind}, d = ${d}`, box, best.type, best);
    });
  });
  printTable(
    `${title} with B = ${PEER_SAMPLES}`,
    rows,
    `The peer's type is the better of qmc and mc, by time × error², at d = ${SIZES[0][0]}.`,
    'Where our error is the larger, the ratio is that of time × error²; where it is the smaller, that of time alone.',
    '± is the standard error of a ratio of variances from so few seeds. z is the gap between the two means, in errors.',
  );
}
