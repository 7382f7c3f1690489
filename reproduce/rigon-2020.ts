// Rigon (2020), Finite-dimensional nonparametric priors, chapters 2 and 3.
import { createRng } from '@finetti/dists';
import {
  type DiscretePrior,
  clusterCountMoments,
  dirichletMultinomial,
  dirichletProcess,
  elicitPrior,
  fitMixture,
  independentNormalGamma,
  ngg,
  nggMultinomial,
  pitmanYorMultinomial,
  truncatedSticks,
  weightMoments,
} from '@finetti/stick-breaking';
import { type Comparison, compare } from './support/compare.js';

function moments(name: string, prior: DiscretePrior): Comparison[] {
  return Object.entries(clusterCountMoments(prior, 100)).map(([moment, ours]) => ({
    quantity: `${name}, ${moment}`,
    ours,
  }));
}

const DISCOUNTS = [0, 0.25, 0.5, 0.75, 0.9];
compare(
  'Figure 2.1: clusters among 100 items under a Dirichlet multinomial with 50 components',
  [1, 5, 20, 100].flatMap((concentration) =>
    moments(`concentration ${concentration}`, dirichletMultinomial({ concentration, components: 50 })),
  ),
  'The thesis draws narrow laws, whose place the concentration sets.',
);
compare(
  'Figure 2.2: the same under Pitman-Yor multinomials with a mean of 25',
  DISCOUNTS.flatMap((discount) =>
    moments(
      `discount ${discount}`,
      elicitPrior(pitmanYorMultinomial({ discount, components: 50 }), { n: 100, mean: 25 }),
    ),
  ),
  'The thesis draws laws that flatten as the discount grows.',
);
compare(
  'Figure 2.3: the mean count at concentration 1',
  [pitmanYorMultinomial, truncatedSticks].flatMap((family) =>
    DISCOUNTS.map((discount) => {
      const prior = family({ discount, components: 50 });
      return { quantity: `${prior.type}, discount ${discount}`, ours: clusterCountMoments(prior, 100).mean };
    }),
  ),
  'In the thesis the first rises with the discount, and the second rises and then falls.',
);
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

const rng = createRng(1);
const y = Array.from({ length: 300 }, () => [-2, -2, -1, 0, 0, 1, 2, 2][rng.integer(8)] + 0.2 * rng.normal());
const base = independentNormalGamma({ mean: 0, variance: 1000, shape: 2.5, rate: 0.1 });

function posteriorCount(name: string, prior: DiscretePrior, paper?: string): Comparison[] {
  const fit = fitMixture(y, { prior, base, thin: 1, seed: 1 });
  const [{ mean, meanError }] = fit.summary();
  return [
    { quantity: `${name}, mean`, ours: mean, error: meanError, paper },
    { quantity: `${name}, P(5)`, ours: fit.clusterCountPmf[5], error: fit.clusterCountPmfError[5] },
  ];
}

compare(
  'Figure 2.4: the posterior count in a new sample of 300 from five normal components',
  [
    [1, 0],
    [-0.18, 0.4],
    [20, 0],
    [-0.02, 0.8],
  ].flatMap(([concentration, discount]) =>
    posteriorCount(
      `concentration ${concentration}, discount ${discount}`,
      pitmanYorMultinomial({ concentration, discount, components: 20 }),
      concentration === 20 ? 'held up by the prior' : 'recovers 5',
    ),
  ),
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
    priors.flatMap((prior) => moments(prior.type, prior)),
    'The thesis draws two laws of about the same mean, of which the NGG is the flatter.',
  );
}
compare(
  'Figure 3.4: the posterior count under those two priors, on the five components above',
  pairs[1][1].flatMap((prior, j) =>
    posteriorCount(prior.type, prior, ['held up by the prior', 'follows the data'][j]),
  ),
  'The school data of the thesis are not public, so only the contrast can be compared.',
);
