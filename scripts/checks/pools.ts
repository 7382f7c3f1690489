import { deepStrictEqual, strictEqual } from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasRedis, startRedis } from '../../testing/redis.js';
import { ROOT, run } from '../workspace.js';
import type { Project } from './project.js';
import { check, checkAsync, skip } from './report.js';

// The call that the manual's pools make.
export const DIRECT_CALL = `import { unbiasedEstimate } from '@finetti/mcmc-coupling';
  import { h, init, target } from './model.js';
  const direct = unbiasedEstimate(target, { init, h, replicates: 2000, seed: 1 }).estimate.join();`;

/** Writes the manual's blocks that begin with a file's name, as in `// model.js`, to a folder of the project. */
export function writeManualFiles({ folder, scope }: Project): string {
  const app = join(folder, 'pools');
  mkdirSync(app, { recursive: true });
  const pages = ['parallel', 'queue'].map((page) => readFileSync(join(ROOT, `docs/${page}.md`), 'utf8'));
  const files = [...pages.join('').matchAll(/```js\s+\/\/ ([\w-]+\.js)\s(.*?)```/gs)].map(
    ([, ...file]) => file,
  );
  files.push(['direct.js', `${DIRECT_CALL} console.log(direct);`], ['package.json', '{ "type": "module" }']);
  for (const [name, code] of files)
    writeFileSync(join(app, name), code.replaceAll("'@finetti/", `'${scope}/`));
  return app;
}

const output = (app: string, script: string): string => run(process.execPath, [script], app);

export function checkThreads(project: Project): void {
  check(`${project.scope}: the manual's model gives the same bits on threads`, () => {
    const app = writeManualFiles(project);
    strictEqual(output(app, 'threads.js'), output(app, 'direct.js'));
  });
}

export async function checkQueue(project: Project): Promise<void> {
  const title = `${project.scope}: the manual's model gives the same bits on a queue`;
  if (!hasRedis()) return skip(title, 'redis-server is not installed');
  await checkAsync(title, async () => {
    const [app, redis] = [writeManualFiles(project), await startRedis()];
    process.env.REDIS_URL = redis.url;
    const worker = spawn(process.execPath, ['worker.js'], { cwd: app, stdio: 'inherit', timeout: 120_000 });
    try {
      strictEqual(output(app, 'client.js'), output(app, 'direct.js'));
      worker.kill('SIGTERM');
      deepStrictEqual(await once(worker, 'exit'), [0, null]);
    } finally {
      worker.kill('SIGKILL');
      await redis.remove();
    }
  });
}
