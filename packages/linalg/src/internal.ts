// Nothing here may reach decompositions/, so that packages which need only this entry never load ml-matrix.
export * from './dense/internal.js';
export { integrate } from './quadrature/integrate.js';
export { legendreRule } from './quadrature/legendre.js';
export { brentMinimum, minimizeScalar } from './search/minimum.js';
export { type Slope, quasiNewtonMinimum } from './search/quasi-newton.js';
export { findRoot } from './search/root.js';
