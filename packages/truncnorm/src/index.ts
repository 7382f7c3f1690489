export type { Constrained, NormalBox, StudentBox } from './box/box.js';
export { type PreparedBox, prepareBox } from './box/prepared.js';
export { type MvnProbabilityOptions, mvnProbability } from './probability/mvn-probability.js';
export { type MvtProbabilityOptions, mvtProbability } from './probability/mvt-probability.js';
export { MvnProbability, MvtProbability, type ProbabilityDiagnostics } from './probability/result.js';
export { bivariateNormalCdf, trivariateNormalCdf } from './quadrature/cdfs.js';
export {
  type SamplingDiagnostics,
  TruncatedNormalSample,
  TruncatedStudentTSample,
} from './sampling/result.js';
export {
  type SampleTruncatedNormalOptions,
  sampleTruncatedNormal,
} from './sampling/sample-truncated-normal.js';
export {
  type SampleTruncatedStudentTOptions,
  sampleTruncatedStudentT,
} from './sampling/sample-truncated-student-t.js';
export {
  type Approximation,
  type TileLowRank,
  type Vecchia,
  tileLowRank,
  vecchia,
} from './structured/approximation.js';
export {
  type KernelCovariance,
  type LowRankCovariance,
  type MarkovCovariance,
  type StructuredCovariance,
  kernelCovariance,
  lowRankCovariance,
  markovCovariance,
} from './structured/covariance.js';
export {
  type TruncatedStudentT,
  type TruncatedStudentTOptions,
  truncatedStudentT,
} from './truncated-student-t.js';
export { type TruncatedNormal, type TruncatedNormalOptions, truncatedNormal } from '@finetti/dists/internal';
export * from './moments/index.js';
