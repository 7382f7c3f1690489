// The work of build-kernels.ts, for the package folders given as arguments.
import { Buffer } from 'node:buffer';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import process from 'node:process';
import asc from 'assemblyscript/asc';

const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];

/**
 * A decorator on a function is not TypeScript, so sources say `// @inline` and stay lintable.
 *
 * @type {(name: string, baseDir: string) => string | null}
 */
function readSource(name, baseDir) {
  const path = resolve(baseDir, name);
  return existsSync(path) ? readFileSync(path, 'utf8').replace(/^\/\/ @inline$/gm, '@inline') : null;
}

for (const folder of process.argv.slice(2)) {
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
