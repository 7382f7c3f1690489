// Assembles the root package from the built ones: packages/x/dist becomes dist/x, imported as finetti/x.
import { deepStrictEqual, strictEqual } from 'node:assert';
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ROOT, entryPoints, listPackages, readManifest } from './workspace.js';

const DIST = join(ROOT, 'dist');
const SPECIFIER = /(\b(?:from|import|require)\s*\(?\s*)?(["'])@finetti\/([\w-]+)(\/[\w-]+)?\2/g;

function checkManifest(): void {
  const umbrella = readManifest(ROOT);
  const manifests = listPackages().map(({ manifest }) => manifest);
  const wanted = manifests.flatMap(entryPoints).filter((entry) => !entry.endsWith('/internal'));
  deepStrictEqual(entryPoints(umbrella).sort(), wanted.map((entry) => entry.slice(1)).sort());
  for (const [name, range] of manifests.flatMap(({ dependencies = {} }) => Object.entries(dependencies))) {
    if (name.startsWith('@finetti/')) continue;
    strictEqual(
      umbrella.dependencies?.[name],
      range,
      `the root package.json must depend on ${name}@${range}`,
    );
  }
  for (const field of ['peerDependencies', 'peerDependenciesMeta'] as const) {
    const peers = Object.assign({}, ...manifests.map((manifest) => manifest[field]));
    deepStrictEqual(umbrella[field] ?? {}, peers, `the root package.json must have the packages' ${field}`);
  }
}

/** Imports become relative paths. Any other mention, such as a job's module, becomes the umbrella's name. */
function relink(file: string): void {
  const extension = /\.c[jt]s$/.test(file) ? '.cjs' : '.js';
  const replace = (
    _: string,
    keyword: string | undefined,
    quote: string,
    name: string,
    entry?: string,
  ): string => {
    if (!keyword) return `${quote}finetti/${name}${entry ?? ''}${quote}`;
    const path = relative(dirname(file), join(DIST, name, entry ?? 'index')).replaceAll('\\', '/');
    return `${keyword}${quote}./${path}${extension}${quote}`;
  };
  writeFileSync(file, readFileSync(file, 'utf8').replace(SPECIFIER, replace));
}

checkManifest();
rmSync(DIST, { recursive: true, force: true });
for (const { name, folder, manifest } of listPackages()) {
  // Besides dist, a package's files are the notices of code that it inlines.
  for (const file of manifest.files) {
    cpSync(join(folder, file), join(DIST, name, file === 'dist' ? '' : file), { recursive: true });
  }
}
for (const file of readdirSync(DIST, { recursive: true, encoding: 'utf8' })) {
  if (/\.c?[jt]s$/.test(file)) relink(join(DIST, file));
}
