export type { ChainOptions } from './chains/options.js';
export type { Distribution } from './distributions/distribution.js';
export { Draws, type DrawsOptions } from './draws/draws.js';
export type { DrawsSummary } from './draws/summary.js';
export { type Rng, createRng } from './random/rng.js';
export { normalCdf, normalLogCdf, normalQuantile } from './special/normal-arrays.js';
