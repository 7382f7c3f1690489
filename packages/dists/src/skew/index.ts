export { owensT } from '../special/wedge.js';
export {
  type CenteredOptions,
  type CenteredParameters,
  centeredParameters,
  directParameters,
} from './centered.js';
export type { MultivariateRegressionData } from './fit/data.js';
export { type SkewNormalOptions, type SkewTOptions, fitSkewNormal, fitSkewT } from './fit/fit.js';
export { SkewFit, type SkewPrediction, type SkewSummaryOptions } from './fit/result.js';
export type { SkewDiagnostics } from './fit/state.js';
export type { EstimateSummary } from './fit/summary.js';
export {
  type MultivariateSkewDistribution,
  type MultivariateSkewNormalParameters,
  type MultivariateSkewTParameters,
  multivariateSkewNormal,
  multivariateSkewT,
} from './multivariate.js';
export {
  type SkewDistribution,
  type SkewNormalParameters,
  type SkewTParameters,
  skewNormal,
  skewT,
} from './univariate.js';
