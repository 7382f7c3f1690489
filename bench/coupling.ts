// Unbiased estimates beside the same algorithms as tight loops in R, and what a long run does to memory.
import { Matrix } from '@finetti/core';
import { formatNumber, meanAndSd, standardError } from '@finetti/core/internal';
import { unbiasedEstimate } from '@finetti/mcmc-coupling';
import { FAILURES, HOURS, PUMP, PUMP_RUN } from '../reproduce/support/pump.js';
import type { CouplingRun } from './children/coupling.js';
import { runChild } from './support/memory.js';
import { runR } from './support/r.js';
import { checkAgreement, duration, megabytes, printTable, verdict } from './support/report.js';
import { WALK_RUN, WALK_TARGET } from './support/targets.js';
import { QUICK, bestOf } from './support/timing.js';

const CASES = [
  { name: 'walk', target: WALK_TARGET, settings: WALK_RUN, replicates: 200 },
  { name: 'pump', target: PUMP, settings: PUMP_RUN, replicates: 2000 },
];

function compare({ name, target, settings, replicates }: (typeof CASES)[number]): object {
  const { result, seconds } = bestOf((seed) =>
    unbiasedEstimate(target, { ...settings, replicates, seed, progress: false }),
  );
  const { lag, warmup, draws } = settings;
  const pumps = Matrix.from(FAILURES.map((count, i) => [count, HOURS[i]]));
  const lengths = [replicates, lag, warmup, warmup + draws - 1];
  const peer = runR<{ seconds: number; means: number[]; errors: number[] }>(
    'coupling.R',
    pumps,
    name,
    ...lengths,
  );
  const ours = [
    ['estimate', result.estimate.at(-1)!, result.standardError.at(-1)!],
    ['meeting time', meanAndSd(result.meetingTimes).mean, standardError(result.meetingTimes)],
  ] as const;
  ours.forEach(([what, mean, error], k) => {
    const gap = (mean - peer.means[k]) / Math.hypot(error, peer.errors[k]);
    checkAgreement(`the ${what} of the ${name}, in standard errors`, gap, 4.5);
  });
  return {
    model: name,
    replicates,
    R: duration(peer.seconds),
    finetti: duration(seconds),
    'ns a step': Math.round((1e9 * seconds) / (replicates * result.diagnostics.meanCost)),
    ...verdict(peer.seconds / seconds, 15),
  };
}

const LONG = QUICK ? 1e5 : 1e6;
const SIZES = [
  ['walk', 16, LONG / 100],
  ['walk', 16, LONG],
  ['pump', 16, LONG],
  ['pump', LONG, 10],
] as const;
printTable(
  'Memory of unbiasedEstimate',
  SIZES.map(([model, replicates, draws]) => {
    const { peak, allocated } = runChild<CouplingRun>('coupling.ts', model, replicates, draws);
    return { model, replicates, draws, peak: megabytes(peak), 'bytes a step': formatNumber(allocated, 2) };
  }),
  'Steps of these two kernels make no array or object, but V8 boxes a number, in 16 bytes, where it passes through a call\n' +
    'that is not inlined, such as to a density. Each replicate also makes arrays for its two starts. None of this is kept.',
);
printTable(
  'unbiasedEstimate by random walks at d = 10, and by Gibbs on the pump model, beside R',
  CASES.map(compare),
);
