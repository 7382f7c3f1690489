import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jobOf } from '@finetti/core/internal';
import { afterAll, describe, expect, test } from 'vitest';
import { listPackages } from '../../../../scripts/workspace.js';
import { PoolError } from '../pool/error.js';
import { testBehaviour } from '../testing/behaviour.js';
import { install } from '../testing/install.js';

const names = listPackages().flatMap(({ name }) => (name === 'parallel' ? [] : [name]));
const project = await install(names);
afterAll(project.remove);
const { createThreadPool } = await project.load('@finetti/parallel', 'threads');
const [jobs, model, { cases }] = await Promise.all(
  ['probe', 'model', 'cases'].map((name) => project.load(name)),
);
const modules = { model: project.file('model') };

describe('a thread pool', () => {
  const pool = createThreadPool({ threads: 2, modules });

  test('reports a thread that dies, and replaces it', async () => {
    const run = pool.run(jobs.probe, { parts: 1, work: model.crash });
    await expect(run).rejects.toThrow(PoolError);
    await expect(run).rejects.toThrow(/thread stopped while it ran probe.*code: 3/);
  });

  testBehaviour(pool, jobs, model, project.folder);

  test('checks its options and modules', async () => {
    expect(() => createThreadPool({ threads: 0 })).toThrow('threads must');
    expect(() => createThreadPool({ thread: 2 })).toThrow("did you mean 'threads'?");
    expect(() => createThreadPool({ modules: ['model.js'] })).toThrow('give each module a name');
    expect(() => createThreadPool({ modules: { model } })).toThrow('new URL(');
    const lost = createThreadPool({ threads: 1, modules: { model: join(project.folder, 'absent.js') } });
    await expect(lost.run(jobs.probe, { parts: 1, work: model.echo })).rejects.toThrow(
      'modules.model cannot be',
    );
    await lost.close();
  });

  test('refuses a module that was edited after an earlier pool imported it', () => {
    const script = `import { writeFileSync } from 'node:fs';
      import { createThreadPool } from '@finetti/parallel/threads';
      import { probe } from 'probe';
      for (const value of [1, 1, 2]) {
        writeFileSync('edited.mjs', 'export const work = () => ' + value);
        const { work } = await import('./edited.mjs');
        const pool = createThreadPool({ threads: 1, modules: { edited: 'edited.mjs' } });
        console.log(await pool.run(probe, { parts: 1, work }).then(({ results }) => results[0], String));
        await pool.close();
      }`;
    writeFileSync(join(project.folder, 'notebook.mjs'), script);
    const { stdout } = spawnSync(process.execPath, ['notebook.mjs'], {
      cwd: project.folder,
      encoding: 'utf8',
      timeout: 60_000,
      env: { ...process.env, FORCE_COLOR: '0' },
    });
    expect(stdout).toMatch(/^1\n1\nInputError: modules.edited has changed/);
  });

  test('lets a script end that never closes it, even one given as text', () => {
    const script = `import { createThreadPool } from '@finetti/parallel/threads';
      import { probe } from 'probe';
      import { size } from 'model';
      const pool = createThreadPool({ threads: 2, modules: ${JSON.stringify(modules)} });
      console.log((await pool.run(probe, { parts: 1, work: size, input: [1, 2] })).results);`;
    const options = { cwd: project.folder, encoding: 'utf8', timeout: 60_000 } as const;
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--input-type=module', '-e', script],
      options,
    );
    expect([status, stdout.trim(), stderr]).toEqual([0, expect.stringContaining('2'), '']);
  });

  test('refuses a module whose file changed after the caller imported it', async () => {
    const file = join(project.folder, 'node_modules/edited.mjs');
    writeFileSync(file, 'export const work = () => 1; export const stop = () => process.exit();');
    const { work, stop } = await import(/* @vite-ignore */ file);
    const pool = createThreadPool({ threads: 1, modules: { edited: file } });
    await pool.run(jobs.probe, { parts: 1, work: stop }).catch(() => {});
    writeFileSync(file, readFileSync(file, 'utf8').replace('1', '2'));
    await expect(pool.run(jobs.probe, { parts: 1, work })).rejects.toThrow(
      'a worker does not have edited.work',
    );
    await pool.close();
  });
});

const exported = await Promise.all(names.map((name) => project.load(`@finetti/${name}`)));
const fits = exported.flatMap((entry) => Object.entries<never>(entry)).filter(([, fit]) => jobOf(fit));

describe('every job gives its own bits on threads', () => {
  const pool = createThreadPool({ threads: 2, modules: { cases: project.file('cases') } });
  afterAll(() => pool.close());

  test('each has a case', () => expect(fits.map(([id]) => id).sort()).toEqual(Object.keys(cases).sort()));

  test.each(fits)('%s', async (id, fit: (data: unknown, options: object) => object) => {
    for (const [data, rest] of cases[id]) {
      const options = { ...rest, seed: 5 };
      const [theirs, ours] = [await pool.run(fit, data, options), fit(data, options)];
      expect(theirs.constructor).toBe(ours.constructor);
      expect(JSON.stringify(theirs)).toBe(JSON.stringify(ours));
    }
  });
});
