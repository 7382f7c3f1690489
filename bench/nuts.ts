// NUTS on 100 independent normals with scales from 0.01 to 100: 4 chains of 1000 draws after 1000 of warm-up.
// Our time is the whole call, with its diagnostics. That of rstan is its own count of warm-up and sampling.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Matrix } from '@finetti/core';
import { formatNumber } from '@finetti/core/internal';
import { Draws } from '@finetti/dists';
import { sampleTarget } from '@finetti/mcmc-coupling';
import { needPackage, runR } from './support/r.js';
import { checkAgreement, duration, printTable, verdict } from './support/report.js';
import { independentNormals, spreadScales } from './support/targets.js';
import { EFFORT, bestOf } from './support/timing.js';

const sds = spreadScales(100);

interface Run {
  draws: Draws;
  seconds: number;
  leaps: number;
}

/** The first run compiles the model, which takes about a minute, and leaves it in the temp folder. */
function runStan(seed: number): Run {
  const folder = mkdtempSync(join(tmpdir(), 'finetti-bench-'));
  try {
    const file = join(folder, 'draws.f64');
    const run = runR<Omit<Run, 'draws'>>('nuts.R', new Matrix(1, sds.length, sds), tmpdir(), seed, file);
    const values = new Float64Array(Uint8Array.from(readFileSync(file)).buffer);
    return { ...run, draws: new Draws(new Matrix(4000, sds.length, values), { chains: 4 }) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The least effective sizes among the coordinates, and among their squares. */
function sizes(side: string, { draws }: Run): number[] {
  const tables = [draws, draws.derive((x) => x.map((value, j) => (value / sds[j]) ** 2))].map((d) =>
    d.summary(),
  );
  return tables.map((rows, truth) => {
    const worst = Math.max(...rows.map(({ mean, meanError }) => Math.abs(mean - truth) / meanError!));
    checkAgreement(`the moments from ${side}, in standard errors`, worst, 5);
    return Math.min(...rows.map((row) => row.essBulk!));
  });
}

needPackage('rstan');
const target = independentNormals(sds);
const { result, seconds } = bestOf((seed) => sampleTarget(target, { seed, progress: false }));
const ours = { draws: result.draws, seconds, leaps: result.diagnostics.leapfrogSteps! };
const [theirs] = Array.from({ length: EFFORT.repeats }, (_, k) => runStan(k + 1)).sort(
  (a, b) => a.seconds - b.seconds,
);
const [ourSizes, theirSizes] = [sizes('finetti', ours), sizes('rstan', theirs)];
printTable(
  'sampleTarget by NUTS at d = 100, beside rstan',
  ['x', 'x²'].map((quantity, k) => ({
    'least ESS of': quantity,
    rstan: `${Math.round(theirSizes[k])} in ${duration(theirs.seconds)}`,
    finetti: `${Math.round(ourSizes[k])} in ${duration(seconds)}`,
    ...verdict(ourSizes[k] / seconds / (theirSizes[k] / theirs.seconds), k === 0 ? 3 : undefined),
  })),
  `Leapfrog steps a draw: ${formatNumber(theirs.leaps, 3)} for rstan, and ${formatNumber(ours.leaps, 3)} for finetti.`,
);
