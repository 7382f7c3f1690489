export { type Metropolis, createMetropolis, metropolisStep, scalarMetropolisStep } from './metropolis.js';
export { type Slice, createSlice, sliceStep } from './slice.js';
export { type StepSize, acceptAndTune, acceptanceRate, createStepSize } from './step-size.js';
