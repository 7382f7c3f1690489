// Packs the built packages and the umbrella, installs them in empty folders, and uses them as a user would.
// Usage: check-packages [page.md…]; with pages, it only runs and type-checks those.
import { ok } from 'node:assert';
import { existsSync, mkdirSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkBrowser } from './checks/browser.js';
import { checkEntries, checkPeersAreOptional } from './checks/entries.js';
import { allPages, packagePages, runPages, typeCheckPages } from './checks/pages.js';
import { checkQueue, checkThreads } from './checks/pools.js';
import { type Project, install, scratchFolder } from './checks/project.js';
import { check } from './checks/report.js';
import { checkWebWorkers } from './checks/web-workers.js';
import { ROOT, listPackages, pnpm, readManifest } from './workspace.js';

const MAX_TARBALL_KB = 1500;
const scratch = scratchFolder();

function packAndInstall(title: string, folders: string[]): Project {
  const tarballs: Record<string, string> = {};
  for (const folder of folders) {
    const { name } = readManifest(folder);
    tarballs[name] = join(scratch, `${name.replace(/\W/g, '')}.tgz`);
    // Unlike npm, pnpm pins the workspace's versions.
    pnpm(['pack', '--out', tarballs[name]], folder);
  }
  const project = install(join(scratch, title), tarballs);
  check(`${project.scope}: tarballs are small, and have a README and the LICENSE`, () => {
    for (const [name, tarball] of Object.entries(tarballs)) {
      ok(statSync(tarball).size <= 1000 * MAX_TARBALL_KB, `${name} is over ${MAX_TARBALL_KB} KB`);
      for (const file of ['LICENSE', 'README.md']) {
        ok(existsSync(join(project.folder, 'node_modules', name, file)), `${name} has no ${file}`);
      }
    }
  });
  checkPeersAreOptional(project);
  return project;
}

// The manual may use what the examples use, such as Observable Plot.
for (const name of Object.keys(readManifest(join(ROOT, 'examples')).dependencies ?? {})) {
  if (name.startsWith('@finetti/')) continue;
  const link = join(scratch, 'node_modules', name);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(join(ROOT, 'examples/node_modules', name), link, 'junction');
}

const named = process.argv.slice(2);
const pages = named.length ? named : allPages();
const packages = packAndInstall(
  'packages',
  listPackages().map(({ folder }) => folder),
);
typeCheckPages(packages, pages);
runPages(packages, pages, 'esm');

if (named.length === 0) {
  await import('./build-umbrella.js');
  const umbrella = packAndInstall('umbrella', [ROOT]);
  runPages(umbrella, packagePages(), 'esm');
  for (const project of [packages, umbrella]) {
    runPages(project, packagePages(), 'cjs');
    checkEntries(project);
    checkBrowser(project);
    checkThreads(project);
    await checkQueue(project);
  }
  await checkWebWorkers(packages);
}
