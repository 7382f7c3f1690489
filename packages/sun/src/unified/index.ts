export type { SkewDensity } from './density.js';
export { skewCdf, unifiedSkewNormal, unifiedSkewT, unrestrictedSkewT } from './distribution.js';
export type { SkewDrawOptions, SkewDraws } from './draws.js';
export type { SkewMgf, SkewMoments, SkewProbability } from './integrals.js';
export type {
  UnifiedSkewNormalParameters,
  UnifiedSkewTParameters,
  UnrestrictedSkewTParameters,
} from './parameters.js';
export type { SkewEstimate, SkewEstimateOptions } from './probability.js';
export type { UnifiedSkewNormal, UnifiedSkewT } from './types.js';
