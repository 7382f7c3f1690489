import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { ROOT, listPackages } from '../../../../scripts/workspace.js';

/**
 * Threads cannot run TypeScript, so this compiles the packages named, the probe job and the user's module into the
 * node_modules of a new project.
 */
export async function install(names: string[]) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'finetti-pool-')));
  const modules = join(folder, 'node_modules');
  const compile = async (name: string, entryPoints: Record<string, string>) => {
    const outdir = join(modules, name);
    mkdirSync(outdir, { recursive: true });
    const common = {
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      tsconfigRaw: '{}',
    } as const;
    await build({ ...common, entryPoints, outdir, external: ['@finetti/*', ...third] });
    const exports = { '.': './index.js', './*': './*.js' };
    writeFileSync(join(outdir, 'package.json'), JSON.stringify({ name, type: 'module', exports }));
  };
  const owners = {
    piscina: 'parallel',
    bullmq: 'parallel',
    ioredis: 'parallel',
    'ml-matrix': 'linalg',
    'csv-parse': 'core',
  };
  const third = Object.keys(owners);
  mkdirSync(modules);
  for (const [name, owner] of Object.entries(owners)) {
    symlinkSync(
      realpathSync(join(ROOT, 'packages', owner, 'node_modules', name)),
      join(modules, name),
      'junction',
    );
  }
  const packages = listPackages().filter(({ name }) => ['core', 'parallel', ...names].includes(name));
  await Promise.all([
    ...packages.map(({ name, folder }) => {
      const files = readdirSync(join(folder, 'src')).filter((file) =>
        /^(index|internal|threads?|queue|web)\.ts$/.test(file),
      );
      return compile(
        `@finetti/${name}`,
        Object.fromEntries(files.map((f) => [f.slice(0, -3), join(folder, 'src', f)])),
      );
    }),
    ...['probe', 'model', 'cases'].map((name) =>
      compile(name, { index: join(ROOT, `packages/parallel/src/testing/${name}.ts`) }),
    ),
  ]);
  const file = (name: string, entry = 'index') => join(modules, name, `${entry}.js`);
  return {
    folder,
    file,
    load: (name: string, entry?: string) => import(/* @vite-ignore */ pathToFileURL(file(name, entry)).href),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
