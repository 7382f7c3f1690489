import type { Options } from 'tsup';

/** What every package's build shares. */
export function packageBuild(entry: string[], extra: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    splitting: true,
    // With this, Rollup converts the chunks to CJS. Otherwise Sucrase does, and breaks `a ?? (yield b)`.
    treeshake: true,
    dts: true,
    clean: true,
    ...extra,
    ...(process.env.FINETTI_TYPES === 'false' && { dts: false }),
  };
}
