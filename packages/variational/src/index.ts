export { type VariationalMethod, VariationalProbitFit } from '@finetti/sun';
export { type PartiallyFactorizedOptions, meanField, partiallyFactorized } from './latent/methods.js';
