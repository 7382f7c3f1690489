export { drawPolyaGamma } from '../random/polya-gamma.js';
export { sampleLogTiltedStable } from '../random/tilted-stable.js';
