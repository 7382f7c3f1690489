// R on OpenBLAS, at its best setting.
import type { Matrix } from '@finetti/core';
import { MissingPeer, runPeer, succeeds } from './peers.js';
import { gaussianMatrix } from './problems.js';
import { EFFORT } from './timing.js';

/** What peers/dense.R prints. */
export interface DenseRun {
  seconds: number;
  /** The sum of the entries of the product, or the log determinant. */
  value: number;
}

export interface BlasSetting extends DenseRun {
  label: string;
  environment: NodeJS.ProcessEnv;
}

// These can hold OpenBLAS to the kernels of an older processor, so it is tried with and without them.
const PINS = ['OPENBLAS_CORETYPE', 'OPENBLAS_L2_SIZE'];
const REPEATS = { BENCH_REPEATS: String(EFFORT.repeats), BENCH_SECONDS: String(EFFORT.seconds) };

/** The two factors of the timed product, one above the other. */
export function productInput(): Matrix {
  return gaussianMatrix(2 * 512, 512);
}

let settings: BlasSetting[] | undefined;

/** The time of the product of `productInput` under each setting, fastest first. */
export function blasSettings(): BlasSetting[] {
  if (settings) return settings;
  if (!succeeds('Rscript', ['--version'])) throw new MissingPeer('R');
  const pinned = PINS.some((name) => name in process.env);
  const unpinned = Object.fromEntries(PINS.map((name) => [name, undefined]));
  const tried = (pinned ? [{}, unpinned] : [{}]).map((environment) => {
    const { output, log } = runPeer<DenseRun & { openblas: number }>(
      'Rscript',
      'dense.R',
      productInput(),
      ['product'],
      {
        ...REPEATS,
        ...environment,
        OPENBLAS_VERBOSE: '2',
      },
    );
    if (!output.openblas) throw new MissingPeer("OpenBLAS, as R's BLAS,");
    const core = /Core: (\S+)/.exec(log)?.[1] ?? 'as built';
    const origin =
      environment === unpinned ? ' (its own choice)' : pinned ? ' (as the environment pins it)' : '';
    return { ...output, label: `OpenBLAS ${core}${origin}`, environment };
  });
  return (settings = tried.sort((a, b) => a.seconds - b.seconds));
}

export function needPackage(name: string): void {
  if (!succeeds('Rscript', ['-e', `library(${name})`])) throw new MissingPeer(`R's ${name}`);
}

export function runR<T>(script: string, input: Matrix, ...args: (string | number)[]): T {
  return runPeer<T>('Rscript', script, input, args, { ...REPEATS, ...blasSettings()[0].environment }).output;
}
