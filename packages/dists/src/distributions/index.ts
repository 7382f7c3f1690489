export { cauchy } from './cauchy.js';
export type { Distribution } from './distribution.js';
export { gamma } from './gamma.js';
export { normal } from './normal.js';
export { studentT } from './student-t.js';
