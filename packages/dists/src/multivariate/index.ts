export type { MultivariateDistribution } from './elliptical.js';
export { multivariateNormal } from './normal.js';
export { multivariateStudentT } from './student-t.js';
