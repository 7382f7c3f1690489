export { fall, isShort, shortDistance } from './arm.js';
export * from './interval.js';
