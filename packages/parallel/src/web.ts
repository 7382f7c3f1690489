export { PoolError } from './pool/error.js';
export type { Pool, RunOptions } from './pool/pool.js';
export { type WebPoolOptions, createWebPool } from './web/pool.js';
export { type WebWorkerOptions, startWebWorker } from './web/worker.js';
