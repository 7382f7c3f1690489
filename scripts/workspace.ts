import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Manifest {
  name: string;
  packageManager?: string;
  files: string[];
  exports: Record<string, unknown>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

export interface Package {
  /** Such as `linalg`. */
  name: string;
  folder: string;
  manifest: Manifest;
}

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export function listPackages(): Package[] {
  return readdirSync(join(ROOT, 'packages'))
    .map((name) => ({ name, folder: join(ROOT, 'packages', name) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map((found) => ({ ...found, manifest: readManifest(found.folder) }));
}

/** What can be imported from a package, such as `@finetti/core/csv`. */
export function entryPoints({ name, exports }: Manifest): string[] {
  return Object.keys(exports).flatMap((path) => (path.endsWith('.json') ? [] : [name + path.slice(1)]));
}

/** Runs a program quietly and returns its output. If it fails, the error holds all that it printed. */
export function run(program: string, args: string[], cwd: string = ROOT): string {
  // On Windows, npm and npx are batch files.
  const shell = process.platform === 'win32' && program !== process.execPath;
  const result = spawnSync(program, args, {
    cwd,
    shell,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 900_000,
  });
  if (result.status === 0) return result.stdout;
  throw new Error(`${program} ${args.join(' ')} failed\n${result.error ?? result.stdout + result.stderr}`);
}

/** Runs the workspace's own version of pnpm, which need not be installed. */
export function pnpm(args: string[], cwd: string = ROOT): string {
  return run(
    'npx',
    ['--yes', '--loglevel=error', `${readManifest(ROOT).packageManager}`, '--loglevel=warn', ...args],
    cwd,
  );
}
