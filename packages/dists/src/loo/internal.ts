export { type EachObservation, smoothedLeaveOneOut } from './loo.js';
export { sumPointwise } from './total.js';
