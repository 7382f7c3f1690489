export { dirichlet } from './dirichlet.js';
export type { MultivariateDistribution } from './elliptical.js';
export { type HyperInverseWishart, hyperInverseWishart } from './hyper-inverse-wishart.js';
export type { MatrixDistribution } from './matrix-distribution.js';
export { type DiscreteMultivariateDistribution, multinomial } from './multinomial.js';
export { multivariateNormal } from './normal.js';
export { multivariateStudentT } from './student-t.js';
export { inverseWishart, wishart } from './wishart.js';
