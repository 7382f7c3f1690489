export {
  type RatioBounds,
  clusterCountRatioBounds,
  partitionRatioBounds,
  truncationBound,
} from './bounds.js';
export { type ElicitationTarget, elicitPrior } from './elicit.js';
export {
  dirichletMultinomial,
  dirichletProcess,
  gnedin,
  ngg,
  nggMultinomial,
  nidm,
  pitmanYor,
  pitmanYorMultinomial,
  quasiBernoulli,
  truncatedSticks,
} from './factories.js';
export {
  clusterCountMoments,
  clusterCountPmf,
  expectedNewClusters,
  newClusterProbability,
  partitionLogProbability,
  tieProbability,
  urnProbabilities,
} from './queries.js';
export { type PartitionDraws, samplePartitions } from './sample-partitions.js';
export type {
  BetaHyperprior,
  DirichletMultinomial,
  DirichletProcess,
  DiscretePrior,
  GammaHyperprior,
  Gnedin,
  Jumps,
  Ngg,
  NggMultinomial,
  Nidm,
  PitmanYor,
  PitmanYorMultinomial,
  QuasiBernoulli,
  TruncatedSticks,
} from './types.js';
export { type WeightDraws, type WeightOptions, sampleWeights, weightMoments } from './weights.js';
