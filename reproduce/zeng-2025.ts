// Zeng (2025), New methods and large sample theory in Bayesian nonparametrics and semiparametrics, chapter 2.
import { type Rng, createRng } from '@finetti/dists';
import {
  type MixtureBase,
  clusterCountMoments,
  dirichletProcess,
  elicitPrior,
  fitMixture,
  independentLaplace,
  independentNormalGamma,
  independentNormalWishart,
  pitmanYor,
  quasiBernoulli,
} from '@finetti/stick-breaking';
import { type Comparison, compare } from './support/compare.js';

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

/** The posterior probability of the true count, 3, under the quasi-Bernoulli prior and the two that match it. */
function study(sizes: number[], base: MixtureBase, draw: (u: number, rng: Rng) => number[]): Comparison[] {
  return sizes.flatMap((n) => {
    const rng = createRng(n);
    const data = Array.from({ length: n }, () => draw(rng.uniform(), rng));
    const [, , , matched, concentration, discount] = TABLE.find(([size]) => size === n)!;
    const priors = [
      quasiBernoulli(),
      dirichletProcess({ concentration: matched }),
      pitmanYor({ concentration, discount }),
    ];
    return priors.flatMap((prior, j) => {
      const fit = fitMixture(data, { prior, base, chains: 2, warmup: 500, draws: 2000, thin: 1, seed: 1 });
      const pmf = fit.clusterCountPmf;
      const row = {
        quantity: `n = ${n}, ${prior.type} (mode ${pmf.indexOf(Math.max(...pmf))})`,
        ours: pmf[3],
        error: fit.clusterCountPmfError[3],
        paper: j === 0 ? 'mode 3, tends to 1' : 'does not tend to 1',
      };
      if (j > 0 || n !== 1000 || !('type' in base) || base.type !== 'independentNormalGamma') return [row];
      const ours = (1000 * fit.summary()[0].essBulk!) / fit.draws.rows;
      return [
        row,
        { quantity: '  effective draws in 1000 sweeps (Figure 2-3)', ours, paper: '3.2 (16% of every 50th)' },
      ];
    });
  });
}

const NOTE = 'The thesis plots one sample of each size, and ours are others.';
const component = (u: number, first: number, second: number): number => (u < first ? 0 : u < second ? 1 : 2);

compare(
  'Figure 2-2: P(3 clusters) for three normal components',
  study([50, 100, 250, 1000, 2500], independentNormalGamma(), (u, rng) => [
    [-4, 0, 5][component(u, 0.3, 0.6)] + rng.normal(),
  ]),
  NOTE,
);
compare(
  'Section A.2.1: the same in two dimensions',
  study([250, 1000, 2500], independentNormalWishart(), (u, rng) => {
    const k = component(u, 0.3, 0.6);
    return [[-4, 0, 5][k] + rng.normal(), 1 + k + rng.normal()];
  }),
  NOTE,
);
compare(
  'Figure 2-4: the same for three Laplace components',
  study([50, 250, 1000, 2500], independentLaplace({ scale: 1 }), (u, rng) => {
    const k = component(u, 0.35, 0.65);
    return [10 * (k - 1) + [1, 1.5, 0.5][k] * (rng.exponential() - rng.exponential())];
  }),
  NOTE,
);
