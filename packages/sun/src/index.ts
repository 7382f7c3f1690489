export type { GaussianPrior } from '@finetti/dists';
export type { ParameterSummary } from './engine/summary.js';
export { type ProbitOptions, fitProbit } from './probit/fit.js';
export type { LeaveOneOut } from './probit/loo.js';
export {
  type LooOptions,
  ProbitFit,
  type ProbitPrediction,
  type ProbitSummaryOptions,
} from './probit/result.js';
export type { ProbitDiagnostics } from './probit/state.js';
