export { cauchy } from './cauchy.js';
export type { DiscreteDistribution, Distribution } from './distribution.js';
export { gamma } from './gamma.js';
export { normal } from './normal.js';
export { studentT } from './student-t.js';
export { yuleSimon } from './yule-simon.js';
