export { fitCopulaDensity } from './density/fit.js';
export type { CopulaDiagnostics, FittedKernel } from './density/fitted.js';
export type { CopulaDensityOptions } from './density/options.js';
export type { ConditionalOptions } from './density/points.js';
export type { DensityPrediction } from './density/predictive.js';
export { CopulaDensityFit } from './density/result.js';
export type { DensitySummary } from './density/summary.js';
export type { CustomInitial, Initial } from './recursion/initial.js';
export type { Permutations } from './recursion/orders.js';
export type { Weights } from './recursion/weights.js';
export { type ClassPrediction, CopulaClassifierFit } from './regression/classifier.js';
export { fitCopulaClassifier, fitCopulaRegression } from './regression/fit.js';
export type { CopulaClassifierOptions, CopulaRegressionOptions } from './regression/options.js';
export type { RegressionPrediction } from './regression/prediction.js';
export { CopulaRegressionFit } from './regression/result.js';
export type { BandwidthSummary } from './regression/supervised.js';
export type { CopulaKernel } from './similarity/option.js';
export {
  type ConjugateCopula,
  type ConjugateModel,
  type CustomCopula,
  conjugateCopula,
} from './conjugate/copula.js';
export {
  CopulaUpdateFit,
  type CopulaUpdateOptions,
  type PredictiveSummary,
  copulaUpdate,
} from './conjugate/result.js';
export type { ParticleOptions, ParticleSample } from './density/particles.js';
export type { CustomPredictive } from './resampling/custom.js';
export { type PosteriorDraw, type ResampleOptions, predictiveResample } from './resampling/resample.js';
export { type BandRow, MartingalePosterior, type PosteriorDiagnostics } from './resampling/result.js';
