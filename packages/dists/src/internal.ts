export { diagnoseChains } from './chains/diagnose.js';
export { CHAIN_OPTIONS, resolveChainOptions } from './chains/options.js';
export { type ChainRun, type ChainSettings, resumeChains, runChains } from './chains/run.js';
export { type ChainTask, type Sampler, type Transition, chainTask } from './chains/task.js';
export { type Definition, checkSampleSize, defineDistribution } from './distributions/define.js';
export { mapColumns } from './draws/columns.js';
export { type DrawsData, checkDrawsData, fromDrawsData, toDrawsData } from './draws/data.js';
export { Draws } from './draws/draws.js';
export { type Mixing, mixing } from './draws/mixing.js';
export { OrderStatistics } from './draws/order.js';
export { type Layout, meanError, summarize } from './draws/summary.js';
export {
  gammaSampler,
  sampleChiSquare,
  sampleGamma,
  sampleLogGamma,
  sampleStudentFactor,
} from './random/gamma.js';
export { type RngState, Stream, resolveRng, shuffle } from './random/rng.js';
export { invertCurves } from './special/invert-tail.js';
export { log1mExp, log1pExp, logAddExp, logMeanExp, logSumExp } from './special/log-space.js';
export { applyNormal } from './special/normal-arrays.js';
export { standardQuantile, standardQuantileOfLog } from './special/normal-quantile.js';
export * from './special/normal.js';
export { studentLogDensity } from './special/stirling.js';
export * from './special/table-layout.js';
export { lookUpQuantile, lookUpTail } from './special/table-lookup.js';
export { installNormalTables, normalTables } from './special/tables.js';
export { logGamma } from './stdlib/log-gamma.js';
export * from './truncated/index.js';
export { sampleBeta, sampleLogBeta, sampleLogitBeta } from './random/beta.js';
export { sampleBinomial } from './random/binomial.js';
export { aliasSampler, sampleCategorical, sampleLogCategorical } from './random/categorical.js';
export { sampleInverseGaussian } from './random/inverse-gaussian.js';
export { samplePoisson } from './random/poisson.js';
export { logBeta, logRising } from './special/log-beta.js';
export { sampleGeneralizedInverseGaussian } from './random/generalized-inverse-gaussian.js';
export {
  sampleLogistic,
  sampleLogisticKolmogorov,
  sampleLogisticVariance,
} from './random/logistic-variance.js';
export { logBesselK } from './special/gig-kernel.js';
export { logisticVarianceMean, logisticVarianceMeanBelow } from './special/kolmogorov.js';
export {
  type TruncatedNormal,
  type TruncatedNormalOptions,
  truncatedNormal,
} from './distributions/truncated-normal.js';
export * from './loo/internal.js';
export * from './moves/internal.js';
export * from './regression/internal.js';
export * from './target/internal.js';
export * from './augmentation/internal.js';
export * from './multivariate/internal.js';
export { logCdfGivenBelow, logIntervalMass } from './special/bivariate.js';
export { gammaLogDensity } from './special/stirling.js';
export { Student } from './special/student.js';
export { seal } from './distributions/define.js';
export { toEllipse } from './multivariate/elliptical.js';
export { momentsAbove } from './truncated/student.js';
export { toSkewForm } from './skew/multivariate.js';
export { IncompleteBeta } from './special/incomplete-beta.js';
export { systematicResample } from './random/resample.js';
export { digamma } from './stdlib/digamma.js';
