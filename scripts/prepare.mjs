// Builds the umbrella package when npm installs this repository from a git URL.
// Plain JavaScript, because it runs before any tool is installed.
import { execSync } from 'node:child_process';
import process from 'node:process';

// pnpm runs this on every install of the workspace, the one below included.
if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  // npm hands down the installing user's flags, such as --omit=dev, which must not shape the build.
  const inherited = /^(NODE_ENV|npm_config_(omit|production|global|prefix|dry_run|force))$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  for (const command of ['npm run -s setup', 'npm run -s build', 'npx tsx scripts/build-umbrella.ts']) {
    execSync(command, { env, stdio: ['ignore', 2, 2] });
  }
}
