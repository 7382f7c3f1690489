export { broadcast, isArrayLike, toIndices, toVector } from './checks/arrays.js';
export {
  type NumberRule,
  checkAllocation,
  checkCount,
  checkLevel,
  checkNumber,
  resolveSeed,
} from './checks/numbers.js';
export { toObservations } from './checks/observations.js';
export { checkBoolean, checkChoice, checkOptions, isRecord, suggest } from './checks/options.js';
export { toSymmetric } from './checks/symmetric.js';
export { clamp } from './clamp.js';
export { type Combination, checkEncoding, originalUnits } from './design/encoding.js';
export { type Regression, toNewRows, toRegression } from './design/regression.js';
export {
  INSPECT,
  describeValue,
  formatCount,
  formatEstimate,
  formatList,
  formatNumber,
  formatTable,
} from './format.js';
export { type Job, defineJob, jobOf, runPlan } from './job/job.js';
export { type Reporter, createReporter } from './job/progress.js';
export {
  type Plan,
  type Round,
  type Task,
  foldRound,
  mapRound,
  roundProgress,
  soloRound,
  soloTask,
} from './job/round.js';
export { type MatrixData, copyMatrix, copyOf, isMatrixLike, toMatrix, transpose } from './matrix.js';
export { meanAndSd, standardError } from './moments.js';
export { type SavedFormat, stateFromBytes, stateFromJSON } from './saved/codec.js';
export { Fit, type FitState, checkFitState, checkShape } from './saved/fit.js';
export { diagonal, range, rowBlock, select, selectRows, submatrix } from './slices.js';
export { type Backend, type Kernel, lazyKernel, withBackend } from './wasm.js';
