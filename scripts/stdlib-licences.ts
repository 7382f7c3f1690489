import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Options } from 'tsup';

const END_OF_APACHE = 'END OF TERMS AND CONDITIONS';

/** Writes the LICENSE and NOTICE of every stdlib package that a build inlines, each passage once. */
export function stdlibLicences(folder: string): NonNullable<Options['esbuildPlugins']>[number] {
  return {
    name: 'stdlib-licences',
    setup(build) {
      build.onEnd(({ metafile }) => {
        const inputs = Object.keys(metafile?.inputs ?? {});
        const packages = new Set(inputs.flatMap((path) => /^.*\/@stdlib\/[^/]+/.exec(path) ?? []));
        mkdirSync(folder, { recursive: true });
        for (const name of ['LICENSE', 'NOTICE']) {
          // What follows the Apache licence names the code that a package took from Boost, FreeBSD or Cephes.
          const passages = [...packages]
            .sort()
            .flatMap((path) =>
              readFileSync(join(path, name), 'utf8').split(new RegExp(`(?<=${END_OF_APACHE})`)),
            )
            .map((passage) => passage.replace(/^\n+/, '').trimEnd());
          writeFileSync(
            join(folder, `stdlib.${name}`),
            `${[...new Set(passages)].filter(Boolean).join('\n\n')}\n`,
          );
        }
      });
    },
  };
}
