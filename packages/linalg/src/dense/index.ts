export { type Cholesky, cholesky, solveTriangular } from './cholesky.js';
export { gram, matmul } from './matmul.js';
