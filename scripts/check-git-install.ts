// Installs the last commit from a git URL into an empty folder, and uses it from ESM and CJS, with types.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkEntries, checkPeersAreOptional } from './checks/entries.js';
import { packagePages, runPages } from './checks/pages.js';
import { checkThreads } from './checks/pools.js';
import { install, scratchFolder } from './checks/project.js';
import { ROOT } from './workspace.js';

const project = install(join(scratchFolder(), 'project'), {
  finetti: `git+${pathToFileURL(join(ROOT, '.'))}`,
});
checkPeersAreOptional(project);
checkEntries(project);
runPages(project, packagePages(), 'esm');
runPages(project, packagePages(), 'cjs');
checkThreads(project);
