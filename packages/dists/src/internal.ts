export { type RngState, Stream, resolveRng, shuffle } from './random/rng.js';
export { log1mExp, logAddExp, logSumExp } from './special/log-space.js';
export { applyNormal } from './special/normal-arrays.js';
export { standardQuantile, standardQuantileOfLog } from './special/normal-quantile.js';
export * from './special/normal.js';
export * from './special/table-layout.js';
export { installNormalTables, normalTables } from './special/tables.js';
