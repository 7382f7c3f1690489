export { type UnifiedSkewNormal, unifiedSkewNormal } from './distribution.js';
export type { UnifiedSkewNormalParameters } from './parameters.js';
