import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { unlessMissing } from './data.js';

/** Imports the named scripts of a folder, or all but its run.ts. One that fails does not stop the others. */
export async function runScripts(folder: URL, names: string[]): Promise<void> {
  const scripts = readdirSync(folder)
    .filter((file) => file.endsWith('.ts') && file !== 'run.ts')
    .map((file) => basename(file, '.ts'))
    .sort();
  const named = names.map((name) => basename(name, '.ts'));
  const unknown = named.find((name) => !scripts.includes(name));
  if (unknown !== undefined) {
    console.error(`There is no script '${unknown}'; choose from ${scripts.join(', ')}`);
    process.exit(2);
  }

  for (const script of named.length ? named : scripts) {
    console.log(`\n== ${script} ==`);
    try {
      await unlessMissing(() => import(new URL(`${script}.ts`, folder).href));
    } catch (error) {
      console.error(error);
      process.exitCode = 1;
    }
  }
}
