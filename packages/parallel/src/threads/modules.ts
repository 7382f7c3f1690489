import { createHash } from 'node:crypto';
import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { InputError } from '@finetti/core';
import { PoolError, messageOf } from '../pool/error.js';
import type { AnyJob } from '../pool/jobs.js';
import { type Exports, checkModules, indexExports } from '../travel/exports.js';

/** The user's modules, by name: a file URL or a path for each. */
export type ModuleFiles = Record<string, URL | string>;

export const MODULE_EXAMPLE = "{ model: new URL('./model.js', import.meta.url) }";

/** `.js` or `.cjs`: threads load the format that the caller did, so that a user's module shares its copy of finetti. */
export const ownExtension = (): string => extname(fileURLToPath(import.meta.url));

/** Checks the option, and returns absolute paths. */
export function toModulePaths(modules: ModuleFiles | undefined): Record<string, string> {
  const isPlace = (value: unknown): boolean =>
    typeof value === 'string' || (value instanceof URL && value.protocol === 'file:');
  const places = Object.entries(checkModules(modules, isPlace, MODULE_EXAMPLE));
  return Object.fromEntries(
    places.map(([name, place]) => [
      name,
      String(place).startsWith('file:') ? fileURLToPath(place) : resolve(String(place)),
    ]),
  );
}

export async function importFile(path: string): Promise<Record<string, unknown>> {
  const namespace: Record<string, unknown> = await import(pathToFileURL(path).href);
  // Node cannot always see the named exports of CommonJS.
  return path.endsWith('.cjs') ? Object(namespace.default) : namespace;
}

// A process imports a file once, while each new thread reads it afresh.
const imported = /* @__PURE__ */ new WeakMap<object, string>();

/** Imports the user's modules. Each name gains a digest of its file, so that a worker with an old copy refuses. */
export async function loadExports(paths: Record<string, string>): Promise<Exports> {
  const modules: Record<string, object> = {};
  for (const [name, path] of Object.entries(paths)) {
    let version: string, namespace: object;
    try {
      const text = readFileSync(path, 'utf8').replaceAll('\r', '');
      version = createHash('sha256').update(text).digest('hex').slice(0, 12);
      namespace = await importFile(path);
    } catch (cause) {
      throw new InputError(`modules.${name} cannot be imported from ${path}: ${messageOf(cause)}`, { cause });
    }
    if ((imported.get(namespace) ?? version) !== version) {
      throw new InputError(
        `modules.${name} has changed since this process imported it, so workers would run other code than yours; restart the process`,
      );
    }
    imported.set(namespace, version);
    modules[`${name}@${version}`] = namespace;
  }
  return indexExports(modules);
}

/** The file that exports a job, as this package, the main script or the working folder would find it. */
export function locateJob({ id, module }: AnyJob): string {
  const starts = [() => import.meta.url, () => realpathSync(process.argv[1]), () => resolve('index.js')];
  for (const start of starts) {
    try {
      return createRequire(start())
        .resolve(module)
        .replace(/\.cjs$/, ownExtension());
    } catch {
      // Strict package managers let each see only its own dependencies, so try the next.
    }
  }
  throw new PoolError(
    `threads cannot find ${module}, which has ${id}; install it, and keep it out of any bundle`,
  );
}
