// Nothing here may reach decompositions/, so that packages which need only this entry never load ml-matrix.
export { checkSlopes, describePoint } from './callback.js';
export {
  type Entries,
  gatherEntries,
  kernelEntries,
  kernelVariances,
  scaledLocations,
} from './covariance/entries.js';
export { type Kernel, termsOf, toKernel } from './covariance/kernels.js';
export { pivotedCholesky, semidefiniteRoot } from './covariance/pivoted.js';
export * from './dense/internal.js';
export * from './quadrature/internal.js';
export { type DifferenceOptions, differenceGradient, differenceHessian } from './search/differences.js';
export type { Slope } from './search/line-search.js';
export { type MinimizeOptions, type MinimizeResult, minimize } from './search/minimize.js';
export { brentMinimum, minimizeScalar } from './search/minimum.js';
export { quasiNewtonMinimum } from './search/quasi-newton.js';
export { findRoot } from './search/root.js';
export { DenseLayer } from './layers/dense.js';
export { Adam } from './search/adam.js';
