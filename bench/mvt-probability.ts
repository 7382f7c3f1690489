// Student-t box probabilities beside TruncatedNormal::pmvt, at equal error.
import { compareProbabilities } from './support/equal-error.js';

const DF = 5;

compareProbabilities(`mvtProbability at df = ${DF} beside TruncatedNormal::pmvt`, DF);
