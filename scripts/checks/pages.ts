import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { ROOT, listPackages, run } from '../workspace.js';
import { typeCheck } from './entries.js';
import { type Project, writeInto } from './project.js';
import { check } from './report.js';

export function packagePages(): string[] {
  return listPackages().map(({ name }) => `packages/${name}/README.md`);
}

export function allPages(): string[] {
  const markdown = (folder: string): string[] =>
    readdirSync(join(ROOT, folder)).flatMap((file) => (file.endsWith('.md') ? [join(folder, file)] : []));
  return [...markdown('.'), ...markdown('docs'), ...packagePages()];
}

/** A page's ```ts blocks as one module. Other lines are blanked, so errors give the page's line numbers. */
export function codeOf(page: string, scope: string): string {
  // A missing README is reported with its tarball.
  if (!existsSync(join(ROOT, page))) return '';
  let inside = false;
  const lines = readFileSync(join(ROOT, page), 'utf8')
    .split(/\r?\n/)
    .map((line) => {
      if (!/^\s*```/.test(line)) return inside ? line : '';
      inside = /^\s*```(ts|typescript)\s*$/.test(line);
      return '';
    });
  return lines
    .join('\n')
    .replace(/from '@?finetti\//g, `from '${scope}/`)
    .trimEnd();
}

function nameOf(page: string): string {
  return page.replace(/\W/g, '-');
}

/** Runs each page's code from the root of the repository. */
export function runPages(project: Project, pages: string[], format: 'esm' | 'cjs'): void {
  for (const page of pages) {
    const source = codeOf(page, project.scope);
    if (source === '' || (format === 'cjs' && /\bawait\b/.test(source))) continue;
    check(`${project.scope}: ${page} runs as ${format}`, () => {
      const { code } = transformSync(source, {
        loader: 'ts',
        format,
        sourcefile: join(ROOT, page),
        sourcemap: 'inline',
      });
      const file = writeInto(project, `${nameOf(page)}.${format === 'esm' ? 'mjs' : 'cjs'}`, code);
      run(process.execPath, ['--enable-source-maps', file]);
    });
  }
}

export function typeCheckPages(project: Project, pages: string[]): void {
  check(`${project.scope}: the types of ${pages.length} pages`, () => {
    const files = pages.map((page) => writeInto(project, `${nameOf(page)}.mts`, codeOf(page, project.scope)));
    typeCheck(project, files, { types: ['node'], lib: ['es2022', 'dom'], skipLibCheck: true });
  });
}
