export { PoolError } from './pool/error.js';
export type { Pool } from './pool/pool.js';
export type { Connection } from './queue/connection.js';
export { type QueuePoolOptions, type QueueRunOptions, createQueuePool } from './queue/pool.js';
export { type QueueWorker, type QueueWorkerOptions, startWorker } from './queue/worker.js';
