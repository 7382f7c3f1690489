export { type ProbitGpData, type ProbitGpOptions, fitProbitGp } from './fit.js';
export { type LinearMean, type MeanFunction, linearMean } from './process.js';
export { ProbitGpFit, type ProbitGpPrediction } from './result.js';
export type { ProbitGpCallbacks, ProbitGpDiagnostics } from './state.js';
