export { type ModelComparison, compareModels } from './compare.js';
export { type PsisLeaveOneOut, type PsisLooOptions, loo } from './loo.js';
export { type PsisOptions, type PsisResult, psis } from './psis.js';
export type { LeaveOneOut } from './total.js';
