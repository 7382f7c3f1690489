export { type GradientCheck, checkGradient } from './check-gradient.js';
export { type NamedTarget, type TargetDefinition, defineTarget } from './define.js';
export type { ParameterInput, ParameterValues, TargetParameter } from './parameters.js';
export type { Target } from './target.js';
