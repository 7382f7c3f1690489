import { packageBuild } from '../../scripts/tsup-base.js';
import { stdlibLicences } from '../../scripts/stdlib-licences.js';

const entries = ['src/index.ts', 'src/internal.ts', 'src/stdlib.ts'];

// stdlib's single functions are inlined. An entry for each wrapper gives it a chunk of its own, which a bundler
// can drop whole. Its package of all distributions is an optional peer, and stays outside.
export default packageBuild([...entries, 'src/stdlib/*.ts'], {
  dts: { entry: entries },
  noExternal: [/^@stdlib\/(?!stats-base-dists$)/],
  esbuildPlugins: [stdlibLicences('dist')],
  esbuildOptions(options) {
    options.alias = { debug: './no-debug.cjs' };
    options.legalComments = 'none';
  },
});
