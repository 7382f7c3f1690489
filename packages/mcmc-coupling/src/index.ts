export { MeetingTimes, sampleMeetingTimes } from './bounds/meetings.js';
export { type BoundSummary, ConvergenceBound } from './bounds/result.js';
export { totalVariationBound } from './bounds/total-variation.js';
export { type WassersteinOptions, wassersteinBound } from './bounds/wasserstein.js';
export type { GammaStatistic } from './conditional/gamma-family.js';
export { type GammaTestOptions, gammaGoodnessOfFit } from './conditional/gamma.js';
export type { Hypothesis } from './conditional/hypothesis.js';
export { type ConditionalOptions, conditionalTest } from './conditional/plan.js';
export { type ConditionalDiagnostics, ConditionalTest } from './conditional/result.js';
export {
  type MaximalCouplingOptions,
  type Pair,
  discreteCoupling,
  maximalCoupling,
  reflectionCoupling,
} from './couplings/couplings.js';
export type { ScalarLaw, VectorLaw } from './couplings/laws.js';
export { type BoundKernel, bindKernel } from './kernels/bind.js';
export { type CycleKernel, type MixtureKernel, cycleKernel, mixtureKernel } from './kernels/combined.js';
export type { CustomKernel } from './kernels/custom.js';
export { type GibbsBlock, type GibbsKernel, type GibbsParameter, gibbsKernel } from './kernels/gibbs.js';
export { type HmcKernel, type HmcOptions, hmcKernel } from './kernels/hmc.js';
export type { Kernel } from './kernels/kernel.js';
export { type LogisticKernel, logisticKernel } from './kernels/logistic.js';
export { type MalaKernel, type MalaOptions, malaKernel } from './kernels/mala.js';
export type { Init } from './kernels/model.js';
export type { TargetOrKernel } from './kernels/problem.js';
export { type RandomWalkKernel, type RandomWalkOptions, randomWalkKernel } from './kernels/random-walk.js';
export { type ContourOptions, contourKernel } from './level-sets/contour.js';
export { type GraphKernel, type GraphOptions, graphKernel } from './level-sets/graph.js';
export { type HopKernel, type HopOptions, hopKernel } from './level-sets/hop.js';
export type { ManifoldTarget } from './manifold/constraint.js';
export { type ManifoldKernel, type ManifoldOptions, manifoldKernel } from './manifold/kernel.js';
export { type SampleManifoldOptions, sampleManifold } from './manifold/sample.js';
export type { Covariance } from './metric.js';
export type { SampleTargetOptions } from './sampling/options.js';
export { TargetFit } from './sampling/result.js';
export { sampleTarget } from './sampling/sample.js';
export type { TargetDiagnostics } from './sampling/state.js';
export type { EstimateOptions } from './unbiased/average.js';
export type { CoupledDiagnostics } from './unbiased/coupled-fit.js';
export {
  type EstimateDiagnostics,
  type EstimateSummary,
  UnbiasedEstimate,
} from './unbiased/estimate-result.js';
export { type UnbiasedOptions, unbiasedEstimate } from './unbiased/estimate.js';
export type { CoupledOptions } from './unbiased/setup.js';
export type { MeasureEstimate, SignedMeasure } from './unbiased/signed-measure.js';
export type { Statistic } from './unbiased/statistic.js';
export { asymptoticVariance } from './unbiased/variance.js';
