export {
  type CustomBase,
  type IndependentLaplace,
  type IndependentNormalGamma,
  type IndependentNormalWishart,
  type MixtureBase,
  type NormalInverseGamma,
  type NormalInverseWishart,
  independentLaplace,
  independentNormalGamma,
  independentNormalWishart,
  normalInverseGamma,
  normalInverseWishart,
} from './bases.js';
export { type MixtureOptions, fitMixture } from './fit.js';
export type { BandPoint, Membership } from './predict.js';
export { MixtureFit } from './result.js';
export type { MixtureDiagnostics } from './state.js';
