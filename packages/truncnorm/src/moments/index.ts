export type { ProbabilityGradient } from './gradient.js';
export {
  type MomentsDiagnostics,
  type MomentsSummary,
  TruncatedNormalMoments,
  TruncatedStudentTMoments,
} from './result.js';
export {
  type TruncatedMomentsOptions,
  truncatedNormalMoments,
  truncatedStudentTMoments,
} from './truncated-moments.js';
