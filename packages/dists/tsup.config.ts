import { packageBuild } from '../../scripts/tsup-base.js';
import { stdlibLicences } from '../../scripts/stdlib-licences.js';

// stdlib is inlined. An entry for each wrapper gives it a chunk of its own, which a bundler can drop whole.
export default packageBuild(['src/index.ts', 'src/internal.ts', 'src/stdlib/*.ts'], {
  dts: { entry: ['src/index.ts', 'src/internal.ts'] },
  noExternal: [/^@stdlib\//],
  esbuildPlugins: [stdlibLicences('dist')],
  esbuildOptions(options) {
    options.alias = { debug: './no-debug.cjs' };
    options.legalComments = 'none';
  },
});
