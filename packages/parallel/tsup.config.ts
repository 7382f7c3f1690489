import { packageBuild } from '../../scripts/tsup-base.js';

// thread.ts is not exported: it is the script that each thread runs.
export default packageBuild(['src/threads.ts', 'src/web.ts', 'src/queue.ts', 'src/thread.ts']);
