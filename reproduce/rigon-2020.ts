// Rigon (2020), Finite-dimensional nonparametric priors, chapters 2 and 3.
import {
  type DiscretePrior,
  clusterCountMoments,
  dirichletMultinomial,
  dirichletProcess,
  ngg,
  nggMultinomial,
  pitmanYorMultinomial,
  weightMoments,
} from '@finetti/stick-breaking';
import { compare } from './support/compare.js';

compare(
  'Table 2.1: expected clusters among 300 items, with 20 components',
  [
    [1, 0, 5.42],
    [-0.18, 0.4, 5.42],
    [20, 0, 18.81],
    [-0.02, 0.8, 18.81],
  ].map(([concentration, discount, paper]) => ({
    quantity: `concentration ${concentration}, discount ${discount}`,
    ours: clusterCountMoments(pitmanYorMultinomial({ concentration, discount, components: 20 }), 300).mean,
    paper,
  })),
  'The second concentration is rounded in the thesis: −0.176 gives 5.42.',
);
compare(
  'Table 2.2: the sd of one of 10 weights',
  [
    [20, 0, 0.07],
    [1.1, 0.9, 0.07],
    [2, 0, 0.17],
    [-0.7, 0.9, 0.17],
  ].map(([concentration, discount, paper]) => ({
    quantity: `concentration ${concentration}, discount ${discount}`,
    ours: weightMoments(pitmanYorMultinomial({ concentration, discount, components: 10 })).sd[0],
    paper,
  })),
);
const pairs: [string, DiscretePrior[]][] = [
  ['3.1', [dirichletProcess({ concentration: 5.87 }), ngg({ concentration: 0.5 })]],
  [
    '3.4',
    [
      dirichletMultinomial({ concentration: 11, components: 50 }),
      nggMultinomial({ concentration: 0.1, discount: 0.7, tilt: 0.1, components: 50 }),
    ],
  ],
];
for (const [figure, priors] of pairs) {
  compare(
    `Figure ${figure}: clusters among 100 items`,
    priors.flatMap((prior) =>
      Object.entries(clusterCountMoments(prior, 100)).map(([name, ours]) => ({
        quantity: `${prior.type}, ${name}`,
        ours,
      })),
    ),
    'The thesis draws two laws of about the same mean, of which the NGG is the flatter.',
  );
}
