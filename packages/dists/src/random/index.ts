export { polyaGamma, samplePolyaGamma } from '../augmentation/polya-gamma.js';
export { type TiltedStable, tiltedStable } from '../augmentation/tilted-stable.js';
export { type Rng, createRng } from './rng.js';
