import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { entryPoints, readManifest, run } from '../workspace.js';

/** A user's project, with finetti installed. */
export interface Project {
  folder: string;
  /** `@finetti` for the packages, and `finetti` for the umbrella. */
  scope: string;
  entries: string[];
}

/** An empty folder outside the repository, removed on exit. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'finetti-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Installs packages with npm into a new project. `sources` gives each name's tarball or URL. */
export function install(folder: string, sources: Record<string, string>): Project {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', ...Object.values(sources)], folder);
  const names = Object.keys(sources);
  const entries = names.flatMap((name) => entryPoints(readManifest(join(folder, 'node_modules', name))));
  return { folder, scope: names[0].split('/')[0], entries };
}

export function writeInto({ folder }: Project, name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
