export type { YuleSimonData } from './counts.js';
export { type YuleSimonOptions, fitYuleSimon } from './fit.js';
export type { YuleSimonPrior } from './prior.js';
export { type YuleSimonRegressionOptions, fitYuleSimonRegression } from './regression/fit.js';
export type { YuleSimonPrediction } from './regression/predict.js';
export { YuleSimonRegressionFit } from './regression/result.js';
export { YuleSimonFit } from './result.js';
export type { YuleSimonSummary } from './summary.js';
