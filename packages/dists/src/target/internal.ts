export { type CheckedTarget, toTarget } from './target.js';
