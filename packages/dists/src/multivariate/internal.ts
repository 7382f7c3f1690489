export { sampleDirichlet, sampleLogDirichlet } from '../random/dirichlet.js';
export { sampleBartlettFactor } from '../random/wishart.js';
export { sampleGraphPrecision } from './graph-regressions.js';
export { type Visit, findChordlessCycle, maximumCardinalitySearch } from './graph.js';
