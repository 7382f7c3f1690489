export type { MultinomialProbitData } from './data.js';
export { type MultinomialProbitOptions, fitMultinomialProbit } from './fit.js';
export { MultinomialProbitFit, type MultinomialProbitPrediction } from './result.js';
