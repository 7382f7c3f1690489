export { fitCopulaDensity } from './density/fit.js';
export type { CopulaDensityOptions } from './density/options.js';
export type { ConditionalOptions } from './density/points.js';
export type { DensityPrediction } from './density/predictive.js';
export { type CopulaDensityDiagnostics, CopulaDensityFit } from './density/result.js';
export type { DensitySummary } from './density/summary.js';
export type { CustomInitial, Initial } from './recursion/initial.js';
export type { Permutations } from './recursion/orders.js';
export type { Weights } from './recursion/weights.js';
