// The speed-up on two threads and on two queue workers, and what a part costs in each pool.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { fitCopulaDensity } from '@finetti/copula-updates';
import { formatNumber } from '@finetti/core/internal';
import { unbiasedEstimate } from '@finetti/mcmc-coupling';
import { createQueuePool } from '@finetti/parallel/queue';
import { type Pool, createThreadPool } from '@finetti/parallel/threads';
import { fitProbit } from '@finetti/sun';
import { mvnProbability } from '@finetti/truncnorm';
import { hasRedis, startRedis } from '../testing/redis.js';
import { h, init, target } from './children/model.js';
import { boxOf, gaussianMatrix, probitData, spatialCorrelation } from './support/problems.js';
import { checkAgreement, duration, printTable, verdict } from './support/report.js';
import { EFFORT } from './support/timing.js';

const MODULES = { model: new URL('./children/model.js', import.meta.url) };
const COMMON = { seed: 1, progress: false };

interface Work {
  name: string;
  /** On this thread, unless a pool is given. */
  run(pool?: Pool): Promise<unknown>;
}

function work<Data, Options extends object>(
  name: string,
  fit: (data: Data, options?: Options) => unknown,
  data: NoInfer<Data>,
  given: NoInfer<Options>,
): Work {
  const options = { ...given, ...COMMON };
  return { name, run: async (pool) => (pool ? pool.run(fit, data, options) : fit(data, options)) };
}

const WORK = [
  work('unbiasedEstimate, d = 10', unbiasedEstimate, target, { init, h, replicates: 5000 }),
  work('fitProbit, 500 × 8, exact', fitProbit, probitData(500, 8), { method: 'exact' }),
  work('mvnProbability, d = 500', mvnProbability, boxOf(spatialCorrelation(500)), {}),
  work('fitCopulaDensity, 2000 × 10', fitCopulaDensity, gaussianMatrix(2000, 10), { rho: 0.8 }),
];
// Each order of two rows is a part that takes next to no time.
const PARTS = 20_000;
const TINY = work('', fitCopulaDensity, [0, 1], { rho: 0.5, permutations: PARTS });

/** The least time of a few runs, after one that starts the workers, and the saved result. */
async function time({ run }: Work, pool?: Pool): Promise<{ seconds: number; saved: string }> {
  const saved = JSON.stringify(await run(pool));
  let seconds = Infinity;
  for (let repeat = 0; repeat < Math.min(EFFORT.repeats, 2); repeat++) {
    const start = performance.now();
    await run(pool);
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
  }
  return { seconds, saved };
}

const direct = new Map<Work, { seconds: number; saved: string }>();
for (const each of [...WORK, TINY]) direct.set(each, await time(each));
const micros = (seconds: number): string => `${formatNumber((1e6 * seconds) / PARTS, 3)} µs`;

async function compare(title: string, pool: Pool, goal: number): Promise<void> {
  const rows = [];
  for (const each of WORK) {
    const [alone, pooled] = [direct.get(each)!, await time(each, pool)];
    checkAgreement(`the bits of ${each.name}`, Number(alone.saved !== pooled.saved), 0);
    const times = { 'no pool': duration(alone.seconds), pool: duration(pooled.seconds) };
    rows.push({ work: each.name, ...times, ...verdict(alone.seconds / pooled.seconds, goal) });
  }
  printTable(title, rows);
}

/** The time that parts add, and the CPU time of this process, or of another that `cpuOf` reads. */
async function overhead(pool: Pool, cpuOf: Record<string, () => number>): Promise<void> {
  await TINY.run(pool);
  const meters = Object.entries({ 'added time': () => performance.now() / 1000, ...cpuOf });
  const before = meters.map(([, read]) => read());
  await TINY.run(pool);
  const spent = meters.map(([, read], i) => read() - before[i]);
  spent[0] -= direct.get(TINY)!.seconds;
  printTable('For each part', [Object.fromEntries(meters.map(([name], i) => [name, micros(spent[i])]))]);
}

const threads = createThreadPool({ threads: 2, modules: MODULES });
await compare('Two threads', threads, 1.7);
await overhead(threads, {});
await threads.close();

if (hasRedis()) {
  const redis = await startRedis('--appendonly', 'yes');
  const script = fileURLToPath(new URL('./children/queue-worker.js', import.meta.url));
  const workers = [1, 2].map(() => spawn(process.execPath, [script, redis.url], { stdio: 'inherit' }));
  const queue = createQueuePool({ connection: redis.url, modules: MODULES });
  try {
    await compare('Two queue workers of one thread, on the machine of the client and Redis', queue, 1.6);
    await overhead(queue, {
      "client's CPU": () => Object.values(process.cpuUsage()).reduce((a, b) => a + b) / 1e6,
      "Redis's CPU": redis.cpuSeconds,
    });
  } finally {
    await queue.close();
    for (const worker of workers) worker.kill();
    await redis.remove();
  }
} else console.log('Skipped the queue, because redis-server is not installed.');
