import { ok, strictEqual } from 'node:assert';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { type InlineConfig, build, createServer, preview } from 'vite';
import { DIRECT_CALL, writeManualFiles } from './pools.js';
import type { Project } from './project.js';
import { checkAsync, skip } from './report.js';

// Keeps what the manual's page shows, and what a direct call gives in this browser. Then it counts how often a timer
// fires during a run that would hold the page for hours, which it cancels.
const PROBE = `${DIRECT_CALL}
  import { createWebPool } from '@finetti/parallel/web';
  import * as model from './model.js';
  globalThis.probe = async () => {
    const createWorker = () => new Worker(new URL('./web-worker.js', import.meta.url), { type: 'module' });
    const pool = createWebPool({ createWorker, workers: 2, modules: { model } });
    const stop = new AbortController();
    let [ticks, working] = [0, false];
    setInterval(() => working && ++ticks === 20 && stop.abort('stopped'), 10);
    const progress = ({ fraction }) => (working ||= fraction > 0);
    const options = { init, h, replicates: 1e7, progress };
    const end = await pool.run(unbiasedEstimate, target, options, { signal: stop.signal }).catch(String);
    await pool.close();
    return { direct, shown: document.body.textContent, end };
  };`;

function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

async function visit(browser: Browser, url: string | undefined): Promise<void> {
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.goto(url!);
  await page.waitForFunction('globalThis.probe && /\\d/.test(document.body.textContent)').catch((error) => {
    throw new Error([error.message, ...errors].join('\n'));
  });
  const { direct, shown, end } = await page.evaluate<Record<string, string>>('probe()');
  strictEqual(shown, direct);
  strictEqual(end, 'stopped');
  ok(errors.length === 0, errors.join('\n'));
  await page.close();
}

/** The manual's page and worker, served and then built by Vite with no configuration, in Chromium. */
export async function checkWebWorkers(project: Project): Promise<void> {
  const title = `${project.scope}: the manual's model gives the same bits in Web Workers, and the page stays live`;
  const executablePath = findChromium();
  if (!executablePath) return skip(title, 'Chromium is not installed');
  await checkAsync(title, async () => {
    const root = writeManualFiles(project);
    const scripts = ['page', 'probe'].map((name) => `<script type="module" src="./${name}.js"></script>`);
    writeFileSync(join(root, 'probe.js'), PROBE);
    writeFileSync(join(root, 'index.html'), `<!doctype html>${scripts.join('')}`);
    const place = { host: '127.0.0.1', port: 0 };
    const config: InlineConfig = {
      root,
      configFile: false,
      logLevel: 'error',
      server: place,
      preview: place,
    };
    const browser = await chromium.launch({ executablePath });
    try {
      const development = await (await createServer(config)).listen();
      await visit(browser, development.resolvedUrls?.local[0]).finally(() => development.close());
      await build(config);
      const production = await preview(config);
      await visit(browser, production.resolvedUrls?.local[0]).finally(() => production.close());
    } finally {
      await browser.close();
    }
  });
}
