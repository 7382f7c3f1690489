export { type Rng, createRng } from './random/rng.js';
export { normalCdf, normalLogCdf, normalQuantile } from './special/normal-arrays.js';
