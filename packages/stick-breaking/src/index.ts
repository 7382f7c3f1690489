export * from './mixture/index.js';
export * from './partitions/index.js';
export * from './priors/index.js';
