import { ok } from 'node:assert';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../workspace.js';
import { type Project, addPeers, needsPeer, writeInto } from './project.js';
import { check } from './report.js';

// In CPU time, and generous: it is there to catch stdlib's umbrella, which takes 1,750 ms.
const MAX_IMPORT_MS = 1000;

// Prints what loading an entry costs, and checks that a worker could find each of its jobs.
const probe = (load: string): string => `(async () => {
  const load = async (name) => ${load}(name);
  const start = process.cpuUsage();
  const exported = Object.values(await load(process.argv[2]));
  const { user, system } = process.cpuUsage(start);
  if (exported.length === 0) throw new Error('nothing is exported');
  for (const fit of exported) {
    const job = fit?.[Symbol.for('finetti.job')];
    if (job && (await load(job.module))[job.id] !== fit) throw new Error(job.id + ' is not in ' + job.module);
  }
  console.log(Math.round((user + system) / 1000));
})();`;

/** Runs tsc on files of a project. */
export function typeCheck(project: Project, files: string[], options: object): void {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    // For AbortSignal and URL, which Node's types have too.
    lib: ['es2022', 'webworker'],
    module: 'node16',
    types: [],
    typeRoots: [join(ROOT, 'node_modules/@types')],
    ...options,
  };
  const config = writeInto(project, 'tsconfig.json', JSON.stringify({ compilerOptions, files }));
  run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', config], project.folder);
}

/** Checks that a fresh project works without the optional peers, and then adds them. */
export function checkPeersAreOptional(project: Project): void {
  check(`${project.scope}: only dists/stdlib and parallel/queue need their peers`, () => {
    for (const peer of ['@stdlib', 'bullmq', 'ioredis']) {
      ok(!existsSync(join(project.folder, 'node_modules', peer)), `npm installed ${peer} unasked`);
    }
    const entries = project.entries.filter((entry) => !needsPeer(entry));
    const source = entries.map((entry) => `require('${entry}'); import('${entry}');`).join('\n');
    run(process.execPath, [writeInto(project, 'without-peers.cjs', source)]);
  });
  addPeers(project);
}

/** Every entry point loads in plain Node, in both formats, and has types. */
export function checkEntries(project: Project): void {
  for (const [extension, load] of [
    ['mjs', 'import'],
    ['cjs', 'require'],
  ]) {
    check(`${project.scope}: ${load} of each entry`, () => {
      const file = writeInto(project, `probe.${extension}`, probe(load));
      const times = project.entries.map((entry) => {
        const time = Number(run(process.execPath, [file, entry]));
        return needsPeer(entry) ? 0 : time;
      });
      const most = Math.max(...times);
      const slowest = `${project.entries[times.indexOf(most)]} takes ${most} ms`;
      ok(most <= MAX_IMPORT_MS, `${slowest}, and the cap is ${MAX_IMPORT_MS}`);
      return `at worst, ${slowest}`;
    });
  }

  // The last line fails if an import between packages has decayed to any.
  const source = `${project.entries.map((entry, i) => `export * as entry${i} from '${entry}';`).join('\n')}
    import { cholesky } from '${project.scope}/linalg';
    // @ts-expect-error
    export const text: string = cholesky([[1]]).lower.rows;`;
  const [esm, cjs] = ['types.mts', 'types.cts'].map((name) => writeInto(project, name, source));
  check(`${project.scope}: types under node16 resolution`, () => typeCheck(project, [esm, cjs], {}));
  check(`${project.scope}: types under bundler resolution`, () =>
    typeCheck(project, [esm], { module: 'esnext', moduleResolution: 'bundler' }),
  );
}
