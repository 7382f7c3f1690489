export { type Rng, createRng } from './rng.js';
