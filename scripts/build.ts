// Builds every package, and says nothing more unless that fails.
// Usage: build [--no-types]. Declarations take most of the time, and running an example needs none.
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, listPackages, pnpm } from './workspace.js';

const types = !process.argv.includes('--no-types');
Object.assign(process.env, {
  FINETTI_TYPES: String(types),
  TURBO_TELEMETRY_DISABLED: '1',
  DO_NOT_TRACK: '1',
});
// Only a build with types is packed.
for (const { folder } of types ? listPackages() : []) {
  // Turbo restores its cache over what is there, which would leave old chunks.
  rmSync(join(folder, 'dist'), { recursive: true, force: true });
  copyFileSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'));
}
console.error('Building the packages…');
pnpm(['exec', 'turbo', 'run', 'build', '--output-logs=errors-only']);
