// Normal box probabilities beside TruncatedNormal::pmvnorm, at equal error.
import { compareProbabilities } from './support/equal-error.js';

compareProbabilities('mvnProbability beside TruncatedNormal::pmvnorm', Infinity);
