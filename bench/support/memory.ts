import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The most memory that this process has had resident, in bytes. */
export function peakMemory(): number {
  // On Linux, maxRSS starts from the parent's, and VmHWM does not.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

/** Runs a script of bench/children in a new Node process, so that its peak is its own, and reads its JSON. */
export function runChild<T>(script: string, ...args: (string | number)[]): T {
  const path = fileURLToPath(new URL(`../children/${script}`, import.meta.url));
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...process.execArgv, path, ...args.map(String)],
    {
      encoding: 'utf8',
    },
  );
  if (status !== 0) throw new Error(`${script} ${args.join(' ')} failed:\n${stderr}`);
  return JSON.parse(stdout);
}
