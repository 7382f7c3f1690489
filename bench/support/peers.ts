// A peer is a script in bench/peers. It reads a matrix from a binary file, times itself, and prints JSON.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Matrix } from '@finetti/core';
import { MissingData } from '../../reproduce/support/data.js';

/** Skipped in the same way as missing data. */
export class MissingPeer extends MissingData {
  constructor(what: string) {
    super(`${what} is not installed; bench/install-peers.sh installs the peers.`);
  }
}

export function succeeds(command: string, args: string[]): boolean {
  return spawnSync(command, args, { stdio: 'ignore' }).status === 0;
}

/** Runs `command script FILE ROWS COLUMNS ...args` on one thread. The file holds the doubles, row after row. */
export function runPeer<T>(
  command: string,
  script: string,
  input: Matrix,
  args: (string | number)[],
  environment: NodeJS.ProcessEnv = {},
): { output: T; log: string } {
  const folder = mkdtempSync(join(tmpdir(), 'finetti-bench-'));
  try {
    const file = join(folder, 'input.f64');
    writeFileSync(file, input.data);
    const { status, stdout, stderr } = spawnSync(
      command,
      [script, file, input.rows, input.columns, ...args].map(String),
      {
        cwd: new URL('../peers', import.meta.url),
        encoding: 'utf8',
        env: { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1', ...environment },
      },
    );
    if (status !== 0) throw new Error(`${script} failed:\n${stderr}`);
    return { output: JSON.parse(stdout), log: stderr };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The one in FINETTI_PYTHON, or else the first of the usual ones that has scipy. */
export function findPython(): string {
  const chosen = process.env.FINETTI_PYTHON;
  const candidates = chosen ? [chosen] : ['python3', '/usr/bin/python3'];
  const python = candidates.find((command) => succeeds(command, ['-c', 'import scipy.special']));
  if (!python) throw new MissingPeer(`scipy, for ${candidates.join(' or ')},`);
  return python;
}
