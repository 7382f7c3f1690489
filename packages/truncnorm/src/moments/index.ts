export type { ProbabilityGradient } from './gradient.js';
export type { TruncatedMomentsOptions } from './plan.js';
export {
  type MomentsDiagnostics,
  type MomentsSummary,
  TruncatedNormalMoments,
  TruncatedStudentTMoments,
} from './result.js';
export { truncatedNormalMoments, truncatedStudentTMoments } from './truncated-moments.js';
