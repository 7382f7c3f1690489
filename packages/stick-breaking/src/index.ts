export * from './partitions/index.js';
export * from './priors/index.js';
