export { coclustering } from './coclustering.js';
export { type CredibleBall, credibleBall } from './credible-ball.js';
export {
  type PartitionLoss,
  adjustedRandIndex,
  binderDistance,
  variationOfInformation,
} from './distances.js';
export { type EstimatePartitionOptions, type PartitionEstimate, estimatePartition } from './estimate.js';
export type { LabelDraws, Labels } from './labels.js';
