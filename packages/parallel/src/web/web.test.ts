// Node's threads stand in for Web Workers here. `npm run check:packages` runs the manual's page under Vite in Chromium.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { afterAll, describe, expect, test } from 'vitest';
import { testBehaviour } from '../testing/behaviour.js';
import { install } from '../testing/install.js';

const project = await install([]);
afterAll(project.remove);
const { createWebPool, startWebWorker } = await project.load('@finetti/parallel', 'web');
const [jobs, model] = await Promise.all(['probe', 'model'].map((name) => project.load(name)));

const script = join(project.folder, 'worker.mjs');
writeFileSync(
  script,
  `import { parentPort } from 'node:worker_threads';
  import { startWebWorker } from '@finetti/parallel/web';
  import { probe } from 'probe';
  import * as model from 'model';
  Object.assign(globalThis, {
    WorkerGlobalScope: {},
    postMessage: (message) => parentPort.postMessage(message),
    addEventListener: (type, listener) => parentPort.addEventListener(type, listener),
  });
  postMessage('a message of its own');
  await new Promise((resolve) => setTimeout(resolve, 20));
  startWebWorker({ jobs: [probe], modules: { model } });`,
);

const sent: object[] = [];
function createWorker(file = script) {
  const worker = new Worker(file);
  return {
    postMessage: (message: object) => (worker.postMessage(message), sent.push(message)),
    addEventListener: (type: string, listener: (event: object) => void) =>
      worker.on(type, (data) => listener(type === 'message' ? { data } : data)),
    terminate: () => void worker.terminate(),
  };
}

describe('a web pool', () => {
  const pool = createWebPool({ createWorker, workers: 2, modules: { model } });

  test('sends the data once to each worker', async () => {
    await pool.run(jobs.probe, { parts: 30, work: model.backwards });
    expect([sent.length, sent.filter((message) => 'shared' in message).length]).toEqual([30, 2]);
  });

  test('runs only the jobs that its workers list', async () => {
    await expect(pool.run(jobs.otherProbe, { parts: 5, work: model.echo })).rejects.toThrow(
      'not started with otherProbe',
    );
  });

  testBehaviour(pool, jobs, model, project.folder);

  test('reports a script that does not load', async () => {
    const broken = createWebPool({ createWorker: () => createWorker(`${script}x`), modules: { model } });
    await expect(broken.run(jobs.probe, { parts: 9, work: model.echo })).rejects.toThrow(
      'a Web Worker failed',
    );
    await broken.close();
  });

  test('checks its options', () => {
    expect(() => createWebPool({})).toThrow('createWorker must be a function');
    expect(() => createWebPool({ createWorker, modules: { model: './model.js' } })).toThrow(
      'import * as model',
    );
    expect(() => startWebWorker({ jobs: [jobs.probe] })).toThrow("belongs in a Web Worker's script");
  });
});
