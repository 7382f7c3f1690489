export { PoolError } from './pool/error.js';
export type { Pool, RunOptions } from './pool/pool.js';
export { type ThreadPoolOptions, createThreadPool } from './threads/pool.js';
