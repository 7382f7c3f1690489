export * from './engine/approximation.js';
export { denseLaw } from './engine/dense-law.js';
export type { Mode, RowTerms } from './linear/mode.js';
