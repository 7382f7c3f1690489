import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { entryPoints, listPackages, readManifest, run } from '../workspace.js';

/** A user's project, with finetti installed. */
export interface Project {
  folder: string;
  /** `@finetti` for the packages, and `finetti` for the umbrella. */
  scope: string;
  entries: string[];
}

/** The entries that need an optional peer. Those are large, so the entries have no cap on their time or size. */
export const needsPeer = (entry: string): boolean => /\/(dists\/stdlib|parallel\/queue)$/.test(entry);

export const needsNode = (entry: string): boolean => /\/parallel\/(threads|queue)$/.test(entry);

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

/** Adds the optional peers to a project, as links to the workspace's copies: stdlib is over a thousand packages. */
export function addPeers({ folder }: Project): void {
  for (const { folder: owner, manifest } of listPackages()) {
    for (const name of Object.keys(manifest.peerDependencies ?? {})) {
      const link = join(folder, 'node_modules', name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(realpathSync(join(owner, 'node_modules', name)), link, 'junction');
    }
  }
}

export function writeInto({ folder }: Project, name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
