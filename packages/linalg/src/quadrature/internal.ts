export { gaussRule } from './gauss.js';
export { integrate } from './integrate.js';
export { type QuadratureRule, legendreRule } from './legendre.js';
export { logConcaveIntegral } from './log-concave.js';
