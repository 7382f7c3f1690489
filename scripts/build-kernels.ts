// Compiles each package's kernels/index.ts to WebAssembly, inlined as base64 in src/wasm.generated.ts.
// Usage: build-kernels [package folder…]; by default, every package.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { listPackages, run } from './workspace.js';

const named = process.argv.slice(2).map((folder) => resolve(folder));
const folders = (named.length ? named : listPackages().map(({ folder }) => folder)).filter((folder) =>
  existsSync(join(folder, 'kernels/index.ts')),
);
// In plain Node, because tsx would spend ten times as long on loading the compiler as the compiler takes.
if (folders.length) run(process.execPath, ['scripts/compile-kernels.mjs', ...folders]);
