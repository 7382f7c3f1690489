// Zeng (2025), New methods and large sample theory in Bayesian nonparametrics and semiparametrics, chapter 2.
import {
  clusterCountMoments,
  dirichletProcess,
  elicitPrior,
  pitmanYor,
  quasiBernoulli,
} from '@finetti/stick-breaking';
import { compare } from './support/compare.js';

const TABLE = [
  [50, 3.64, 3.09, 0.71, 0.48, 0.09],
  [100, 4.06, 3.97, 0.69, 0.46, 0.09],
  [250, 4.59, 5.4, 0.67, 0.38, 0.1],
  [1000, 5.28, 7.92, 0.63, 0.29, 0.11],
  [2500, 5.69, 9.79, 0.61, 0.29, 0.1],
];
const NAMES = [
  'mean',
  'variance',
  'Dirichlet concentration',
  'Pitman-Yor concentration',
  'Pitman-Yor discount',
];

compare(
  'Table A-1: the quasi-Bernoulli cluster count, and the priors that match it',
  TABLE.flatMap(([n, ...paper]) => {
    const { mean, sd } = clusterCountMoments(quasiBernoulli(), n);
    const { concentration, discount } = elicitPrior(pitmanYor(), { n, mean, sd });
    const ours = [
      mean,
      sd * sd,
      elicitPrior(dirichletProcess(), { n, mean }).concentration,
      concentration,
      discount,
    ];
    return NAMES.map((name, j) => ({ quantity: `n = ${n}, ${name}`, ours: ours[j], paper: paper[j] }));
  }),
  'The thesis simulates the moments and matches them roughly; ours are exact.',
);
