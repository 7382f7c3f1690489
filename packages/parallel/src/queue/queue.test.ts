import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { type TestContext, afterAll, describe, expect, test } from 'vitest';
import { hasRedis, startRedis } from '#testing/redis';
import { PoolError } from '../pool/error.js';
import { gate, testBehaviour, until } from '../testing/behaviour.js';
import { install } from '../testing/install.js';
import { digest } from './digest.js';

const project = await install([]);
afterAll(project.remove);
const { createQueuePool, startWorker } = await project.load('@finetti/parallel', 'queue');
const [jobs, model] = await Promise.all(['probe', 'model'].map((name) => project.load(name)));
const { probe } = jobs;
const modules = { model: project.file('model') };

const absent = !hasRedis();
if (absent) process.stderr.write('Skipping the tests of the queue, because redis-server is not installed.\n');

const HEAD = `import { createQueuePool, startWorker } from '@finetti/parallel/queue';
  import { probe } from 'probe';
  import * as model from 'model';
  const [connection, modules] = [process.argv[2], ${JSON.stringify(modules)}];`;
let scripts = 0;

/** A Redis of the test's own, with what runs on it. All of it stops when the test ends. */
async function cluster({ onTestFinished }: Pick<TestContext, 'onTestFinished'>, ...flags: string[]) {
  const server = await startRedis(...flags);
  const redis = new Redis(server.url, { retryStrategy: () => 50, maxRetriesPerRequest: null }).on(
    'error',
    () => {},
  );
  const closers: (() => unknown)[] = [];
  onTestFinished(async () => {
    await Promise.all(closers.map((close) => close()));
    redis.disconnect();
    await server.remove();
  });
  const closed = <T extends { close(): unknown }>(thing: T) => (closers.push(() => thing.close()), thing);
  const common = { connection: server.url, modules, startTimeout: 60_000 };
  return {
    server,
    redis,
    pool: (options = {}) => closed(createQueuePool({ ...common, ...options })),
    worker: async (options = {}) =>
      closed(await startWorker({ ...common, jobs: [probe], threads: 1, ...options })),
    process(body: string) {
      const file = join(project.folder, `script-${scripts++}.mjs`);
      writeFileSync(file, HEAD + body);
      const child = spawn(process.execPath, [file, server.url], { stdio: 'inherit' });
      closers.push(() => child.kill('SIGKILL'));
      return child;
    },
    /** The keys of runs and of their jobs. */
    leftovers: async () => (await redis.keys('*')).filter((key) => /[0-9a-f]{32}/.test(key)),
  };
}

const expected = (parts: number) => Array.from({ length: parts }, (_, i) => model.awkward(i));
const times = (log: number[], index: number) => log.filter((i) => i === index).length;

describe.skipIf(absent)('a queue pool', async () => {
  if (absent) return void test('needs Redis');
  const { pool, worker, redis, leftovers } = await cluster({ onTestFinished: afterAll as never });
  await Promise.all([worker(), worker()]);

  test('sends the data once to Redis, and once to each worker, over several rounds', async () => {
    const traffic = async () =>
      [...(await redis.info('stats')).matchAll(/total_net_(?:in|out)put_bytes:(\d+)/g)].map(([, n]) =>
        Number(n),
      );
    const input = new Float64Array(1e6);
    const before = await traffic();
    const { results } = await pool().run(probe, { parts: 20, rounds: 3, work: model.size, input });
    expect(results.at(-1)).toBe(1e6 + 59);
    const [up, down] = (await traffic()).map((n, i) => (n - before[i]) / input.byteLength);
    expect(Math.floor(up)).toBe(1);
    expect(Math.floor(down)).toBeLessThanOrEqual(2);
  });

  test('a run id stands in for a missing seed, and never mixes up different data', async () => {
    const run = (input: number) =>
      pool().run(probe, { parts: 1, work: model.echo, input }, {}, { id: 'same' });
    const [a, b] = await Promise.all([run(1), run(2)]);
    expect([a.results, b.results, a.seed]).toEqual([[1], [2], b.seed]);
  });

  test('a worker refuses a job that it was not started with, and another release', async () => {
    const input = { parts: 3, work: model.echo };
    await expect(pool().run(jobs.otherProbe, input)).rejects.toThrow('not started with otherProbe');
    const key = Symbol.for('finetti.job');
    const newer = Object.assign(() => {}, { [key]: { ...probe[key], release: '99.0.0' } });
    await expect(pool().run(newer, input)).rejects.toThrow(
      /worker of finetti .* refused probe of finetti 99\.0\.0/,
    );
  });

  test('a worker never loads a module that only the client names', async () => {
    const [file, mark] = [join(project.folder, 'node_modules/extra.mjs'), join(project.folder, 'loaded')];
    writeFileSync(
      file,
      `import { writeFileSync } from 'node:fs'; import { isMainThread } from 'node:worker_threads';
      if (!isMainThread) writeFileSync(${JSON.stringify(mark)}, ''); export const work = () => 1;`,
    );
    const { work } = await import(/* @vite-ignore */ file);
    await expect(pool({ modules: { [file]: file } }).run(probe, { parts: 1, work })).rejects.toThrow(
      'does not have',
    );
    expect(existsSync(mark)).toBe(false);
  });

  test("a worker drops a job that is not a pool's, and goes on", async () => {
    const queue = new Queue('default', { connection: redis, prefix: 'finetti' });
    await queue.add('probe', { job: 'probe', module: 'elsewhere' }, { removeOnComplete: true });
    await queue.close();
    expect((await pool().run(probe, { parts: 2, work: model.awkward })).results).toEqual(expected(2));
  });

  testBehaviour(pool(), jobs, model, project.folder);

  test('leaves nothing in Redis of runs that finished, failed or were cancelled', async () => {
    await until(async () => (await leftovers()).length === 0);
    expect(await redis.llen('finetti:default:wait')).toBe(0);
  });
});

describe.skipIf(absent).concurrent('faults', () => {
  test('a worker that is killed in mid-part loses nothing', async (context) => {
    const { pool, worker, process, leftovers } = await cluster(context);
    const { input, begun, open } = gate(project.folder, 3);
    const doomed = process('await startWorker({ connection, modules, jobs: [probe], threads: 1 });');
    const run = pool().run(probe, { parts: 8, work: model.gated, input });
    await until(() => begun().includes(3));
    doomed.kill('SIGKILL');
    await once(doomed, 'exit');
    open();
    await worker();
    context.expect((await run).results).toEqual(expected(8));
    context.expect(begun().sort()).toEqual([0, 1, 2, 3, 3, 4, 5, 6, 7]);
    await until(async () => (await leftovers()).length === 0);
  });

  test('a part that outlasts its lock runs once', async (context) => {
    const { pool, worker } = await cluster(context);
    const { input, begun, open } = gate(project.folder, 0);
    await worker({ threads: 2 });
    const run = pool().run(probe, { parts: 1, work: model.gated, input });
    await delay(10_000);
    open();
    await run;
    context.expect(begun()).toEqual([0]);
  });

  test.for([
    ['with', ['--appendonly', 'yes']],
    ['without', []],
  ] as const)('Redis restarts %s persistence', async ([, flags], context) => {
    const { server, pool, worker, leftovers } = await cluster(context, ...flags);
    const { input, begun, open } = gate(project.folder, 3);
    await worker();
    const run = pool().run(probe, { parts: 6, rounds: 2, work: model.gated, input });
    await until(() => begun().includes(3));
    await server.kill();
    open();
    await delay(1500);
    await server.revive();
    context.expect((await run).results).toEqual(expected(12));
    await until(async () => (await leftovers()).length === 0);
  });

  test('a client that restarts under the same id takes up the finished parts', async (context) => {
    const { pool, worker, process, leftovers } = await cluster(context);
    const { input, begun, open } = gate(project.folder, 8);
    await worker();
    const first = process(`await createQueuePool({ connection, modules }).run(
      probe, { parts: 5, rounds: 3, work: model.gated, input: ${JSON.stringify(input)} }, {}, { id: 'long' });`);
    await until(() => begun().includes(8));
    first.kill('SIGKILL');
    await once(first, 'exit');
    const run = pool().run(probe, { parts: 5, rounds: 3, work: model.gated, input }, {}, { id: 'long' });
    await delay(200);
    open();
    context.expect((await run).results).toEqual(expected(15));
    for (let i = 0; i < 15; i++) if (i !== 8) context.expect(times(begun(), i)).toBe(1);
    await until(async () => (await leftovers()).length === 0);
  });

  test('closing a pool keeps the finished parts of a named run, and closing a worker hands on its part', async (context) => {
    const { pool, worker } = await cluster(context);
    const { input, begun, open } = gate(project.folder, 2);
    const data = { parts: 4, work: model.gated, input };
    const [first, leaving] = [pool(), await worker()];
    const interrupted = first.run(probe, data, {}, { id: 'kept' }).catch((error: unknown) => error);
    await until(() => begun().includes(2));
    await first.close();
    context.expect(await interrupted).toBeInstanceOf(PoolError);
    const run = pool().run(probe, data, {}, { id: 'kept' });
    await delay(1000);
    await leaving.close();
    open();
    await worker();
    context.expect((await run).results).toEqual(expected(4));
    context.expect([times(begun(), 0), times(begun(), 1)]).toEqual([1, 1]);
  });

  test('no worker, and then no Redis, are reported', async (context) => {
    const { server, pool, worker } = await cluster(context);
    const data = { parts: 1, work: model.echo };
    await worker({ queue: 'another' });
    const impatient = pool({ startTimeout: 2000 });
    await context.expect(impatient.run(probe, data)).rejects.toThrow(/queue 'default' .* no worker for 2 s/);
    await server.kill();
    await context
      .expect(impatient.run(probe, data))
      .rejects.toThrow(/has not answered for 2 s.*ECONNREFUSED/);
    await context.expect(worker({ startTimeout: 500 })).rejects.toThrow('has not answered');
  });

  test.for(['Redis', 'the worker'])('a run ends when %s is gone for good', async (what, context) => {
    const { server, pool, worker } = await cluster(context);
    const { input, begun } = gate(project.folder, 0);
    const only = await worker();
    const run = pool({ outageTimeout: 2000 }).run(probe, { parts: 2, work: model.gated, input });
    run.catch(() => {});
    await until(() => begun().length > 0);
    await (what === 'Redis' ? server.kill() : only.close());
    await context.expect(run).rejects.toThrow(what === 'Redis' ? 'has not answered' : 'no worker');
  });

  test('a full Redis and a wrong password are reported in its own words', async (context) => {
    const { redis, server, pool, worker } = await cluster(context);
    const data = { parts: 1, work: model.size, input: new Float64Array(1e6) };
    await worker();
    await redis.config('SET', 'maxmemory', '4mb');
    await context.expect(pool().run(probe, data)).rejects.toThrow(/refused: .*OOM/);
    await redis.config('SET', 'requirepass', 'right');
    const connection = { host: '127.0.0.1', port: server.port, password: 'wrong' };
    await context
      .expect(pool({ connection, startTimeout: 1000 }).run(probe, data))
      .rejects.toThrow('WRONGPASS');
  });

  test.for(['up', 'down'])(
    'a process ends once it closes its worker and pool, with Redis %s',
    async (state, context) => {
      const { server, process } = await cluster(context);
      const { input, begun, open } = gate(project.folder, 0);
      const child =
        process(`const worker = await startWorker({ connection, modules, jobs: [probe], threads: 1 });
      const pool = createQueuePool({ connection, modules });
      const input = ${JSON.stringify({ ...input, gate: `${input.gate}-never` })};
      pool.run(probe, { parts: 3, work: model.gated, input }).catch(() => {});
      const { existsSync } = await import('node:fs');
      while (!existsSync(${JSON.stringify(input.gate)})) await new Promise((resolve) => setTimeout(resolve, 20));
      await pool.close();
      await worker.close();`);
      await until(() => begun().length > 0);
      if (state === 'down') await server.kill();
      open();
      context.expect(await once(child, 'exit')).toEqual([0, null]);
    },
  );
});

test('options are checked before any connection', async () => {
  const connection = 'redis://127.0.0.1:1';
  expect(() => createQueuePool({})).toThrow('connection must be');
  expect(() => createQueuePool({ connection, queue: 'a:b' })).toThrow('queue must be');
  await expect(startWorker({ connection, jobs: [] })).rejects.toThrow('jobs must list');
  await expect(startWorker({ connection, jobs: [Math.max] })).rejects.toThrow('jobs[0] must be');
  const run = createQueuePool({ connection }).run(probe, { parts: 1, work: model.echo }, {}, { id: 7 });
  await expect(run).rejects.toThrow('id must be a string');
});

test('a digest tells apart values that JSON would not, and ignores how V8 holds them', () => {
  const values = [
    0,
    -0,
    '0',
    [0],
    [[0]],
    [[], 0],
    NaN,
    null,
    undefined,
    Infinity,
    Float64Array.of(0),
    Int32Array.of(0, 0),
  ];
  expect(new Set([...values, { a: 0 }, { b: 0 }, new Map([['a', 0]])].map(digest)).size).toBe(
    values.length + 3,
  );
  const doubles = [0.5, 2];
  doubles[0] = 1;
  expect(digest(doubles)).toBe(digest([1, 2]));
});
