// Compiles each package's kernels/index.ts to WebAssembly, inlined as base64 in src/wasm.generated.ts.
// Usage: build-kernels [package folder…]; by default, every package.
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];

/** A decorator on a function is not TypeScript, so sources say `// @inline` and stay lintable. */
function readSource(name: string, baseDir: string): string | null {
  const path = resolve(baseDir, name);
  return existsSync(path) ? readFileSync(path, 'utf8').replace(/^\/\/ @inline$/gm, '@inline') : null;
}

async function build(folder: string): Promise<void> {
  if (!existsSync(join(folder, 'kernels/index.ts'))) return;
  const { error, stderr } = await asc.main(
    ['kernels/index.ts', '--baseDir', folder, '--outFile', 'kernels.wasm', ...FLAGS],
    {
      readFile: readSource,
      writeFile(_name, contents) {
        const base64 = Buffer.from(contents).toString('base64');
        writeFileSync(join(folder, 'src/wasm.generated.ts'), `export const WASM: string = '${base64}';\n`);
      },
    },
  );
  if (error) throw new Error(`${folder}: ${error.message}\n${stderr.toString()}`);
}

const packages = fileURLToPath(new URL('../packages', import.meta.url));
const named = process.argv.slice(2).map((folder) => resolve(folder));
for (const folder of named.length ? named : readdirSync(packages).map((name) => join(packages, name))) {
  await build(folder);
}
