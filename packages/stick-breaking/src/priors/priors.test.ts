import { InputError } from '@finetti/core';
import { meanAndSd } from '@finetti/core/internal';
import { logGamma, logRising, sampleGamma } from '@finetti/dists/internal';
import { describe, expect, it } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { allPartitions, sizesOf } from '../testing/enumerate.js';
import reference from './fixtures/reference.json';
import {
  type DiscretePrior,
  type Jumps,
  clusterCountMoments,
  clusterCountPmf,
  clusterCountRatioBounds,
  dirichletMultinomial,
  dirichletProcess,
  elicitPrior,
  expectedNewClusters,
  gnedin,
  newClusterProbability,
  ngg,
  nggMultinomial,
  nidm,
  partitionLogProbability,
  partitionRatioBounds,
  pitmanYor,
  pitmanYorMultinomial,
  quasiBernoulli,
  samplePartitions,
  sampleWeights,
  tieProbability,
  truncatedSticks,
  truncationBound,
  urnProbabilities,
  weightMoments,
} from './index.js';
import { nggLaw } from './ngg.js';
import { logStirlingRow } from './stirling.js';

const gammaJumps: Jumps = {
  laplaceExponent: Math.log1p,
  logCumulant: (m, u) => logGamma(m) - m * Math.log1p(u),
  sample: ({ mass, power, tilt }, rng) => sampleGamma(mass + power, rng) / (1 + tilt),
};
const inverseGaussianJumps: Jumps = {
  laplaceExponent: (u) => 2 * (Math.sqrt(1 + u) - 1),
  logCumulant: (m, u) => logRising(0.5, m - 1) + (0.5 - m) * Math.log1p(u),
};

const priors: DiscretePrior[] = [
  dirichletProcess({ concentration: 1.7 }),
  pitmanYor({ concentration: 1, discount: 0.5 }),
  pitmanYor({ concentration: -0.3, discount: 0.6 }),
  truncatedSticks({ concentration: 2, components: 4 }),
  truncatedSticks({ concentration: -0.1, discount: 0.4, components: 5 }),
  ngg({ concentration: 0.8, discount: 0.4, tilt: 2 }),
  ngg({ discount: 0.6, tilt: 0 }),
  gnedin({ gamma: 0.4 }),
  quasiBernoulli({ p: 0.5, concentration: 2.5, epsilon: 0.3 }),
  quasiBernoulli({ p: 0.7, concentration: 0.6, epsilon: 0 }),
  quasiBernoulli({ epsilon: 1e-4 }),
  dirichletMultinomial({ concentration: 2, components: 4 }),
  pitmanYorMultinomial({ concentration: -0.2, discount: 0.5, components: 4 }),
  nggMultinomial({ concentration: 0.5, discount: 0.7, tilt: 0.3, components: 5 }),
  nidm({ jumps: gammaJumps, concentration: 3, components: 4 }),
  nidm({ jumps: inverseGaussianJumps, concentration: 0.7 }),
];

const sum = (values: ArrayLike<number>) => Array.from(values).reduce((a, b) => a + b, 0);
const EXACT = { relative: 1e-9, absolute: 1e-13 };

describe.each(priors.map((prior) => [JSON.stringify(prior), prior] as const))('%s', (_, prior) => {
  const known = new Map<string, number>();
  const chance = (sizes: number[]) => {
    const key = String([...sizes].sort());
    if (!known.has(key)) known.set(key, Math.exp(partitionLogProbability(prior, sizes)));
    return known.get(key)!;
  };
  const six = allPartitions(6);

  it('has partition probabilities that sum to 1, and to the law of the count', () => {
    const pmf = new Float64Array(7);
    for (const sizes of six.map(sizesOf)) pmf[sizes.length] += chance(sizes);
    expectClose(sum(pmf), 1, EXACT);
    expectClose(clusterCountPmf(prior, 6), pmf, EXACT);
    const mean = sum(pmf.map((p, k) => p * k));
    const sd = Math.sqrt(sum(pmf.map((p, k) => p * (k - mean) ** 2)));
    expectClose(Object.values(clusterCountMoments(prior, 6)), [mean, sd], EXACT);
    expectClose(expectedNewClusters(prior, [], 6), mean, EXACT);
    expectClose(clusterCountPmf(prior, 1), [0, 1], EXACT);
  });

  it('has an urn that multiplies to them', () => {
    const labels = [0, 1, 0, 2, 1, 0, 3];
    const product = labels.reduce((p, k, i) => {
      const urn = urnProbabilities(prior, sizesOf(labels.slice(0, i)));
      expectClose(sum(urn), 1, EXACT);
      return p * urn[k];
    }, 1);
    expectClose(product, chance(sizesOf(labels)), EXACT);
  });

  it('predicts new clusters as they do', () => {
    const later = six.filter((labels) => labels.join('').startsWith('001')).map(sizesOf);
    const mean = (f: (k: number) => number) =>
      sum(later.map((sizes) => chance(sizes) * f(sizes.length))) / chance([2, 1]);
    expectClose(
      expectedNewClusters(prior, [2, 1], 3),
      mean((k) => k - 2),
      EXACT,
    );
    expectClose(
      newClusterProbability(prior, [2, 1], 3),
      mean((k) => Number(k > 2)),
      EXACT,
    );
  });

  it('draws partitions with those probabilities', () => {
    const draws = 4000;
    const rows = samplePartitions(prior, 4, { draws, seed: 1 }).labels.to2DArray().map(String);
    for (const labels of allPartitions(4)) {
      const [p, key] = [chance(sizesOf(labels)), String(labels)];
      expectWithinError(
        rows.filter((row) => row === key).length / draws,
        p,
        Math.sqrt((p * (1 - p)) / draws),
      );
    }
  });

  it.skipIf(prior.type === 'nidm' && !prior.components)(
    'draws weights with the moments that they imply',
    () => {
      const draws = 1500;
      const expectMean = (values: number[], truth: number, slack = 0) => {
        const { mean, sd } = meanAndSd(values);
        expectClose(mean, truth, { absolute: (4.5 * sd) / Math.sqrt(draws) + slack + 1e-12 });
      };
      for (const counts of [[], [4, 1, 1]]) {
        const { weights, remainder } = sampleWeights(prior, { counts, draws, atoms: 20, seed: 2 });
        const rows = weights.to2DArray();
        expectClose(
          rows.map((row, i) => sum(row) + remainder[i]),
          rows.map(() => 1),
          EXACT,
        );
        const { mean, sd } = weightMoments(prior, counts);
        mean.forEach((value, j) => {
          expectMean(
            rows.map((row) => row[j]),
            value,
          );
          expectMean(
            rows.map((row) => row[j] ** 2),
            value ** 2 + sd[j] ** 2,
          );
        });
        // Three more items make one new cluster. The atoms not shown add between 0 and the cube of their total.
        const hidden = sum(remainder.map((w) => w ** 3)) / draws / 2;
        const cubes = rows.map((row) => sum(row.slice(counts.length).map((w) => w ** 3)) + hidden);
        expectMean(cubes, chance([...counts, 3]) / chance(counts), hidden);
      }
    },
  );
});

function fromReference({
  type,
  c,
  sigma,
  kappa,
  H,
}: {
  type: string;
  c: number;
  sigma?: number;
  kappa?: number;
  H?: number;
}) {
  const prior = {
    type: type === 'dirichlet' ? 'dirichletProcess' : type,
    concentration: c,
    discount: sigma,
    tilt: kappa,
    components: H,
  };
  return JSON.parse(JSON.stringify(prior)) as DiscretePrior;
}

describe('reference values', () => {
  it("'gen-stirling'", () => {
    const { input, expected } = reference['gen-stirling'];
    const tolerance = { relative: 1e-10, absolute: 1e-10 };
    expectClose(
      input.stirling.map(([n, k, sigma]) => logStirlingRow(n, sigma, k)[k - 1]),
      expected.logS,
      tolerance,
    );
    const logV = input.nggWeights.map(([n, k, c, sigma, kappa]) =>
      nggLaw(Math.log(c * kappa ** sigma), sigma).logV(n, k),
    );
    expectClose(logV, expected.logV, tolerance);
  });

  it("'cluster-count-laws'", () => {
    const { input, expected } = reference['cluster-count-laws'];
    input.laws.forEach(({ n, prior, k }, i) => {
      const pmf = clusterCountPmf(fromReference(prior), n);
      const { mean, sd } = clusterCountMoments(fromReference(prior), n);
      const law = expected.laws[i];
      expectClose([mean, sd, ...k.map((j) => pmf[j])], [law.mean, law.sd, ...law.pmf], { relative: 1e-8 });
    });
    input.elicit.forEach(({ n, sigma, H, mean, sd }, i) => {
      const start = H
        ? pitmanYorMultinomial({ discount: sigma, components: H })
        : pitmanYor({ discount: sigma });
      const { concentration, discount } = elicitPrior(start, { n, mean, sd });
      expectClose([concentration, discount], [expected.elicit[i].c, expected.elicit[i].sigma ?? sigma!], {
        absolute: 1e-6,
      });
    });
    const seen = [39, ...Array(11).fill(1)];
    expectClose(
      expectedNewClusters(pitmanYor({ concentration: 2, discount: 0.4 }), seen, 200),
      expected.newSpecies,
      { relative: 1e-8 },
    );
  });

  it("'finite-prior-weights'", () => {
    const { input, expected } = reference['finite-prior-weights'];
    input.forEach(({ prior: given, counts }, i) => {
      const [prior, { logEppf, mean, sd, probNew }] = [fromReference(given), expected[i]];
      const moments = weightMoments(prior, counts);
      expectClose(
        [
          partitionLogProbability(prior, counts),
          newClusterProbability(prior, counts),
          ...moments.mean,
          ...moments.sd,
        ],
        [logEppf, probNew, ...mean, ...sd],
        { relative: 1e-8, absolute: 1e-12 },
      );
      const rows = sampleWeights(prior, { counts, draws: 2000, seed: 3 }).weights.to2DArray();
      expectWithinError(
        mean.map((_, j) => sum(rows.map((row) => row[j])) / 2000),
        mean,
        sd.map((s) => s / Math.sqrt(2000)),
        4,
      );
    });
  });

  it("'qb-eppf'", () => {
    const { input, expected } = reference['qb-eppf'];
    input.priors.forEach(({ p, alpha, epsilon }, i) => {
      const prior = quasiBernoulli({ p, concentration: alpha, epsilon });
      expectClose(
        input.sizes.map((sizes) => partitionLogProbability(prior, sizes)),
        expected.logEppf[i],
        { absolute: 1e-8 },
      );
    });
  });

  it("'qb-cluster-count'", () => {
    const { input, expected } = reference['qb-cluster-count'];
    input.n.forEach((n, i) => {
      const { mean, sd } = clusterCountMoments(quasiBernoulli(), n);
      expectClose(
        [mean, sd * sd, ...clusterCountPmf(quasiBernoulli(), n).subarray(1, 6)],
        [expected.mean[i], expected.variance[i], ...expected.pmf[i]],
        { relative: 1e-6 },
      );
    });
  });

  it("'gibbs-prior-means'", () => {
    const { input, expected } = reference['gibbs-prior-means'];
    const means = [
      dirichletProcess({ concentration: 2.55 }),
      pitmanYor({ concentration: -0.325, discount: 0.575 }),
      dirichletMultinomial({ concentration: 50 * 0.06, components: 50 }),
      gnedin({ gamma: 0.475 }),
      gnedin(),
    ].map((prior, i) => clusterCountMoments(prior, input.priors[i].nodes).mean);
    expectClose(means, expected.mean, { relative: 1e-6 });
  });
});

describe('limits and bounds', () => {
  it.each([
    [
      nidm({ jumps: gammaJumps, concentration: 3, components: 6 }),
      dirichletMultinomial({ concentration: 3, components: 6 }),
    ],
    [nidm({ jumps: inverseGaussianJumps, components: 6 }), nggMultinomial({ components: 6 })],
    [nggMultinomial({ discount: 1e-10, components: 6 }), dirichletMultinomial({ components: 6 })],
    [pitmanYorMultinomial({ discount: 1e-10, components: 6 }), dirichletMultinomial({ components: 6 })],
    [pitmanYorMultinomial({ components: 1e12 }), pitmanYor()],
    [ngg({ discount: 1e-10 }), dirichletProcess()],
    [ngg({ tilt: 1e-30 }), pitmanYor({ concentration: 0, discount: 0.5 })],
    [truncatedSticks({ components: 80 }), dirichletProcess()],
  ])('%j agrees with %j', (a, b) => {
    const figures = (prior: DiscretePrior) => [
      partitionLogProbability(prior, [20, 7, 1]),
      ...clusterCountPmf(prior, 30),
    ];
    expectClose(figures(a), figures(b), { absolute: 1e-7 });
  });

  it('keeps the urn whole when a series is cut short', () => {
    for (const prior of [
      pitmanYorMultinomial({ discount: 0.6, components: 9 }),
      nggMultinomial({ components: 9 }),
    ]) {
      const urn = urnProbabilities(prior, [2000, 500, 3]);
      expectClose(sum(urn), 1, EXACT);
      expectClose(expectedNewClusters(prior, [2000, 500, 3], 1), urn[3], { relative: 1e-6 });
    }
  });

  it('joins the closed form for a huge further sample to the recursion', () => {
    for (const prior of [dirichletProcess(), pitmanYor(), dirichletMultinomial({ components: 30 })]) {
      expectClose(expectedNewClusters(prior, [5, 2], 1e6 + 1), expectedNewClusters(prior, [5, 2], 1e6), {
        relative: 1e-6,
      });
    }
  });

  it('draws a quasi-Bernoulli stick that is cut far from its mode', () => {
    const prior = quasiBernoulli({ p: 0.01, concentration: 2, epsilon: 0.4 });
    const { mean, sd } = weightMoments(prior, [200, 30]);
    const rows = sampleWeights(prior, { counts: [200, 30], atoms: 0, seed: 1 }).weights.to2DArray();
    expectWithinError(sum(rows.map((row) => row[0])) / 1000, mean[0], sd[0] / Math.sqrt(1000));
  });

  it('bounds the ratios to the infinite process', () => {
    const [finite, limit] = [nggMultinomial({ components: 20 }), ngg()];
    const ratio = Math.exp(
      partitionLogProbability(finite, [4, 2, 1]) - partitionLogProbability(limit, [4, 2, 1]),
    );
    const countRatio = clusterCountPmf(finite, 10)[3] / clusterCountPmf(limit, 10)[3];
    for (const [value, { lower, upper }] of [
      [ratio, partitionRatioBounds(finite, [4, 2, 1])],
      [countRatio, clusterCountRatioBounds(finite, 10, 3)],
    ] as const) {
      expectClose(lower, (19 * 18) / 400, EXACT);
      expect(value).toBeGreaterThan(lower);
      expect(value).toBeLessThan(upper);
    }
    // Rigon (2020), example 3.1: (1 + c/H)₂/2!.
    expectClose(
      partitionRatioBounds(dirichletMultinomial({ components: 10 }), [3, 1]).upper,
      (1.1 * 2.1) / 2,
      EXACT,
    );
    expectClose(
      tieProbability(pitmanYorMultinomial({ discount: 0.5, components: 5 })),
      0.25 + 0.75 / 5,
      EXACT,
    );
  });

  it('bounds the cost of truncation', () => {
    expectClose(truncationBound(truncatedSticks({ components: 11 }), 1), 2 / 1024, EXACT);
    expectClose(
      truncationBound(truncatedSticks({ components: 4, discount: 0.5 }), 1),
      2 * (3 / 4) * (4 / 5) * (5 / 6),
      EXACT,
    );
    expectClose(truncationBound(truncatedSticks({ components: 28, discount: 0.5 }), 1), (2 * 3) / 30, EXACT);
    const gaps = allPartitions(5)
      .map(sizesOf)
      .map((sizes) =>
        Math.abs(
          Math.exp(partitionLogProbability(quasiBernoulli({ epsilon: 0.1 }), sizes)) -
            Math.exp(partitionLogProbability(quasiBernoulli({ epsilon: 0 }), sizes)),
        ),
      );
    const bound = truncationBound(quasiBernoulli({ epsilon: 0.1 }), 5);
    expectClose(bound, Math.sqrt(1 / 6), EXACT);
    expect(sum(gaps) / 2).toBeLessThan(bound);
  });
});

describe('elicitPrior', () => {
  it.each(priors.filter((prior) => !('tilt' in prior && prior.tilt === 0)))(
    'sets the mean of $type',
    (prior) => {
      const mean = clusterCountMoments(prior, 8).mean * 0.97;
      expectClose(clusterCountMoments(elicitPrior(prior, { n: 8, mean }), 8).mean, mean, { relative: 1e-8 });
    },
  );

  it.each([
    ngg(),
    pitmanYorMultinomial({ components: 8 }),
    truncatedSticks({ components: 8, discount: 0.2 }),
  ])('sets the sd of $type', (prior) => {
    const target = clusterCountMoments({ ...prior, concentration: 0.4, discount: 0.3 }, 12);
    // Truncated sticks can reach one target with two discounts.
    const found = clusterCountMoments(elicitPrior(prior, { n: 12, ...target }), 12);
    expectClose([found.mean, found.sd], [target.mean, target.sd], { relative: 1e-7 });
  });

  it('says what is reachable', () => {
    const narrowest = clusterCountMoments(elicitPrior(dirichletProcess(), { n: 100, mean: 15 }), 100).sd;
    expect(() => elicitPrior(pitmanYor(), { n: 100, mean: 15, sd: 1 })).toThrow(
      `at least ${narrowest.toFixed(1)}`.slice(0, -1),
    );
    expect(() => elicitPrior(pitmanYor(), { n: 100, mean: 15, sd: 60 })).toThrow(/at most 3\d/);
    expect(() => elicitPrior(ngg(), { n: 20, mean: 5, sd: 9 })).toThrow(/at most/);
    expect(() => elicitPrior(ngg(), { n: 100, mean: 3 })).toThrow(/at least 11\.2/);
    expect(() => elicitPrior(quasiBernoulli(), { n: 100, mean: 9 })).toThrow(/at most 5\.18/);
    expect(() => elicitPrior(truncatedSticks({ components: 5 }), { n: 8, mean: 4.9 })).toThrow(/at most/);
    expect(() => elicitPrior(dirichletMultinomial({ components: 5 }), { n: 100, mean: 6 })).toThrow(
      /below 5/,
    );
    expect(() => elicitPrior(gnedin(), { n: 100, mean: 6, sd: 2 })).toThrow(/leave sd out/);
  });
});

describe('input', () => {
  it('keeps a hyperprior, and asks for a number where it needs one', () => {
    const prior = pitmanYor({
      concentration: { type: 'gamma', shape: 2, rate: 1 },
      discount: { type: 'beta', a: 1, b: 3 },
    });
    expect(JSON.parse(JSON.stringify(prior))).toEqual(prior);
    expect(() => clusterCountPmf(prior, 5)).toThrow('clusterCountPmf needs a number for prior.concentration');
  });

  it('handles no items, one component and too many clusters', () => {
    expect(Array.from(clusterCountPmf(ngg(), 0))).toEqual([1]);
    for (const make of [dirichletMultinomial, pitmanYorMultinomial, nggMultinomial, truncatedSticks]) {
      const prior = make({ components: 1 });
      expectClose(clusterCountPmf(prior, 3), [0, 1, 0, 0], EXACT);
      expectClose(urnProbabilities(prior, [3]), [1, 0], EXACT);
      expectClose(sampleWeights(prior, { draws: 2 }).weights.data, [1, 1], EXACT);
      expect(partitionLogProbability(prior, [1, 1])).toBe(-Infinity);
    }
  });

  it.each<[() => unknown, RegExp]>([
    [() => pitmanYor({ concentration: -0.5, discount: 0.5 }), /above -0.5/],
    [() => pitmanYor({ discont: 0.5 } as never), /did you mean 'discount'/],
    [() => dirichletProcess({ concentration: NaN }), /concentration must be/],
    [() => ngg({ discount: 0, tilt: 0 }), /both be 0/],
    [() => clusterCountPmf({ type: 'pitmanyor' } as never, 3), /did you mean 'pitmanYor'/],
    [() => urnProbabilities(gnedin(), [1.5]), /counts\[0\]/],
    [() => urnProbabilities(dirichletMultinomial({ components: 1 }), [1, 1]), /only 1 components/],
    [() => sampleWeights(gnedin(), { counts: [2, 0] }), /counts\[1\] is 0/],
    [() => sampleWeights(quasiBernoulli()), /give prior.epsilon/],
    [() => sampleWeights(nidm({ jumps: inverseGaussianJumps, components: 3 })), /jumps.sample/],
    [
      () => clusterCountPmf(nidm({ jumps: { ...gammaJumps, laplaceExponent: Math.sqrt } }), 3),
      /do not sum to 1/,
    ],
    [
      () =>
        partitionLogProbability(
          quasiBernoulli(),
          Array.from({ length: 40 }, (_, j) => j + 1),
        ),
      /orders of the clusters/,
    ],
  ])('refuses case %#', (call, message) => {
    expect(call).toThrow(InputError);
    expect(call).toThrow(message);
  });
});
