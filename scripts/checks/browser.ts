import { ok, strictEqual } from 'node:assert';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { codeOf, packagePages } from './pages.js';
import { type Project, needsNode, needsPeer } from './project.js';
import { check } from './report.js';

// Minified, with all that an entry imports. stdlib's umbrella alone is 1,330 KB.
const MAX_BUNDLE_KB = 800;
const MAX_NORMAL_GZIP_KB = 40;

/** A bundle for browsers, and the files that are in it. esbuild refuses any import of Node's own modules. */
function bundle({ folder }: Project, contents: string): { code: string; inputs: string[] } {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, loader: 'ts', resolveDir: folder },
    platform: 'browser',
    format: 'iife',
    globalName: 'bundled',
    logLevel: 'silent',
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(Object.values(metafile.outputs)[0].inputs) };
}

/** Runs a bundle with the web's globals, none of Node's, and no WebAssembly. Returns its `result` export. */
function runBare(code: string): unknown {
  const globals = {
    atob,
    btoa,
    structuredClone,
    TextDecoder,
    TextEncoder,
    performance,
    WebAssembly: undefined,
  };
  return runInNewContext(`${code}; globalThis.bundled?.result`, globals, { timeout: 120_000 });
}

export function checkBrowser(project: Project): void {
  const { scope } = project;
  const entries = project.entries.filter((entry) => !needsNode(entry));
  check(`${scope}: each entry bundles for browsers`, () => {
    const sizes = entries.map((entry) => {
      const { code } = bundle(project, `export * from '${entry}';`);
      runBare(code);
      return needsPeer(entry) ? 0 : Math.ceil(code.length / 1000);
    });
    const most = Math.max(...sizes);
    const largest = `${entries[sizes.indexOf(most)]} is ${most} KB`;
    ok(most <= MAX_BUNDLE_KB, `${largest}, and the cap is ${MAX_BUNDLE_KB}`);
    return `at worst, ${largest}`;
  });

  check(`${scope}: a bundle of normal alone is small`, () => {
    const { code } = bundle(
      project,
      `import { normal } from '${scope}/dists'; export const result = normal().cdf(0);`,
    );
    strictEqual(runBare(code), 0.5);
    const size = gzipSync(code).length / 1000;
    ok(size < MAX_NORMAL_GZIP_KB, `it is ${size} KB gzipped, and the cap is ${MAX_NORMAL_GZIP_KB}`);
    return `${size.toFixed(1)} KB gzipped`;
  });

  check(`${scope}: only the decompositions bring in ml-matrix`, () => {
    const reaches = (source: string): boolean =>
      bundle(project, source).inputs.some((file) => file.includes('ml-matrix'));
    ok(reaches(`export { svd } from '${scope}/linalg';`));
    ok(!reaches(`export { matmul, cholesky, integrate, findRoot } from '${scope}/linalg';`));
    if (!entries.includes(`${scope}/linalg/internal`)) return;
    // As CommonJS, nothing is dropped, so this is all that Node would load.
    ok(!reaches(`export const all = require('${scope}/linalg/internal');`));
  });

  check(`${scope}: the packages' examples run without Node or WebAssembly`, () => {
    const source = `import { readCsv } from '${scope}/core/csv';
      import { cholesky } from '${scope}/linalg';
      export const result = cholesky(readCsv('a,b\\n4,2\\n2,10').map(Object.values)).lower.data.join();`;
    strictEqual(runBare(bundle(project, source).code), '2,0,1,3');
    const examples = packagePages()
      .map((page) => codeOf(page, scope))
      .filter((code) => code !== '' && !/'node:|\/threads'|\bawait\b/.test(code));
    for (const example of examples) runBare(bundle(project, example).code);
    return `${examples.length} pages`;
  });
}
