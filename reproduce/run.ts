// Runs the script of each paper in this folder, or of those named: `npm run reproduce -- hahn-2018`.
// A script does its work when it is imported, and reads its data with support/data.ts.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { unlessMissing } from './support/data.js';

const papers = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.ts') && file !== 'run.ts')
  .map((file) => basename(file, '.ts'))
  .sort();
const named = process.argv
  .slice(2)
  .filter((name) => !name.startsWith('--'))
  .map((name) => basename(name, '.ts'));
const unknown = named.find((name) => !papers.includes(name));
if (unknown !== undefined) {
  console.error(`There is no script '${unknown}'; choose from ${papers.join(', ')}`);
  process.exit(2);
}

for (const paper of named.length ? named : papers) {
  console.log(`\n== ${paper} ==`);
  try {
    await unlessMissing(() => import(`./${paper}.ts`));
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
}
