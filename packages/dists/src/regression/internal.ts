export { bridgeEvidence } from './bridge.js';
export { type GaussianPrior, type Prior, rootTimesRows, timesRoot, toGaussianPrior } from './prior.js';
