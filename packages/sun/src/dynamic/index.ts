export {
  type FilterInput,
  type ParticleFilterOptions,
  ProbitParticleFilter,
  type ProbitSystem,
  probitParticleFilter,
} from './filter.js';
export { type DynamicProbitOptions, fitDynamicProbit } from './fit.js';
export { type DynamicProbitFiltering, DynamicProbitFit, type DynamicProbitForecast } from './result.js';
export type { DynamicProbitData } from './series.js';
export type { DynamicProbitDiagnostics } from './state.js';
