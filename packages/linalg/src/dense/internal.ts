export { addProduct } from './blocked.js';
export { conjugateGradients } from './conjugate-gradients.js';
export * from './factors.js';
export { orthonormalize } from './gram-schmidt.js';
export { compressRows } from './low-rank.js';
export { pack, packTriangle, padded, triangleLength } from './panels.js';
export * from './products.js';
export * from './vectors.js';
export { block, transposed, viewOf } from './view.js';
