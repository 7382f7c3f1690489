export { Matrix, type MatrixLike } from '@finetti/core';
export {
  type Kernel,
  type LinearKernel,
  type MaternKernel,
  type RbfKernel,
  type StationaryKernelOptions,
  type SumKernel,
  linearKernel,
  matern,
  rbf,
  sumKernel,
} from './covariance/kernels.js';
export { type Lu, lu } from './decompositions/lu.js';
export { type Qr, qr } from './decompositions/qr.js';
export { type Eigen, type Svd, eigen, svd } from './decompositions/spectral.js';
export * from './dense/index.js';
export { type Integral, type IntegrateOptions, integrate } from './quadrature/integrate.js';
export { type QuadratureRule, gaussLegendre } from './quadrature/legendre.js';
export type { Solve } from './right-side.js';
export type { SearchOptions, SearchResult } from './search/interval.js';
export { type MinimizeOptions, type MinimizeResult, minimize } from './search/minimize.js';
export { type MinimizeScalarOptions, minimizeScalar } from './search/minimum.js';
export { findRoot } from './search/root.js';
