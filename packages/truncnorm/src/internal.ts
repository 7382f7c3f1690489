export type { Limits } from './box/box.js';
export { type Stretch, affordableSamples } from './probability/estimate.js';
export {
  CHEAP,
  type Forecast,
  type SamplingMethod,
  chooseMethod,
  forecastRejection,
} from './sampling/choice.js';
export { SAMPLING_TASKS, drawFromBox, resolveDrawOptions } from './sampling/draw.js';
export { type Lattice, SETS, latticePoint, randomLattice } from './tilting/lattice.js';
export { type Ordering, orderAndFactor } from './tilting/order.js';
export { createWeigher, proposalCost } from './tilting/proposals.js';
export { type Tilting, tilt } from './tilting/tilt.js';
export * from './tilting/weights.js';
