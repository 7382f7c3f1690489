// Runs each topic in this folder, or those named: `npm run bench -- product`. A topic does its work when it is imported.
import { cpus } from 'node:os';
import { runScripts } from '../reproduce/support/scripts.js';
import { QUICK } from './support/timing.js';

console.log(`${cpus()[0]?.model.trim()}, Node ${process.versions.node}, one thread on each side`);
if (QUICK) console.log('A quick run: fewer sizes and repeats, so not figures to quote.');
const start = performance.now();
await runScripts(
  new URL('.', import.meta.url),
  process.argv.slice(2).filter((argument) => !argument.startsWith('--')),
);
console.log(`\nTook ${Math.round((performance.now() - start) / 1000)} s.`);
