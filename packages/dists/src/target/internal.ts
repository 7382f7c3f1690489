export { type CheckedTarget, checkCallback, toTarget } from './target.js';
