import { afterEach, describe, expect, it, vi } from 'vitest';
import { CHI_SQUARE_LIMIT, worstChiSquare } from '#testing/calibration';
import { expectClose, expectWithinError } from '#testing/close';
import { meanAndSd } from '@finetti/core/internal';
import { createRng } from '@finetti/dists';
import { logMeanExp, logSumExp, meanError, sampleBeta, sampleGamma } from '@finetti/dists/internal';
import * as sb from '../index.js';
import { fitMixture } from '../index.js';
import { createClusters } from '../sampler/clusters.js';
import { PartitionMoves } from '../sampler/moves.js';
import { quasiBernoulliUrn } from '../sampler/ordered-urns.js';
import { ChainPrior } from '../sampler/prior-state.js';
import { sizesOf } from '../testing/enumerate.js';
import {
  NIG,
  PRIORS,
  enumerate,
  enumerateNig,
  expectPosterior,
  gammaJumps,
  logMarginalNig,
  ownNig,
} from '../testing/mixtures.js';
import { expectQuasiBernoulliReference, expectReference } from '../testing/reference-mixtures.js';

const y = [-2.1, -1.5, 0.1, 0.6, 2.3];
const nig = sb.normalInverseGamma(NIG);
const run = { seed: 1, chains: 4, warmup: 200, draws: 2500, thin: 1 };
const GAMMA = { type: 'gamma', shape: 2, rate: 1.5 };
const BETA = { type: 'beta', a: 2, b: 3 };
const noSweeps = () => vi.spyOn(PartitionMoves.prototype, 'sweep').mockImplementation(() => {});

// Each draws a cluster from its base, as a sampler of points and their log density. None uses the kernels.
const normal = (mean, sd) => ({
  sample: (rng) => [mean + sd * rng.normal()],
  log: ([x]) => -(((x - mean) / sd) ** 2) / 2 - Math.log(sd * Math.sqrt(2 * Math.PI)),
});
const both = (a, b) => ({
  sample: (rng) => [...a.sample(rng), ...b.sample(rng)],
  log: ([u, v]) => a.log([u]) + b.log([v]),
});
const drawNig = (rng) => normal(...ownNig.samplePrior(rng));
const drawIndependent = (rng, rate) => normal(1 + 2 * rng.normal(), Math.sqrt(rate / sampleGamma(2, rng)));
function drawLaplace(rng) {
  const [location, scale] = [1 + 2 * rng.normal(), 1.5 / sampleGamma(3, rng)];
  return {
    sample: (rng) => [location + scale * Math.sign(rng.normal()) * rng.exponential()],
    log: ([x]) => -Math.abs(x - location) / scale - Math.log(2 * scale),
  };
}
/** The precision is a sum of 5 squares, with scale [[1, −0.5], [−0.5, 1.25]], the inverse of SCALE. */
const SCALE = [
  [1.25, 0.5],
  [0.5, 1],
];
function drawFull(rng, conjugate) {
  let [a, b, c] = [0, 0, 0];
  for (let i = 0; i < 5; i++) {
    const u = rng.normal();
    const v = rng.normal() - u / 2;
    [a, b, c] = [a + u * u, b + u * v, c + v * v];
  }
  const [first, second] = [normal(0, 1 / Math.sqrt(a - (b * b) / c)), normal(0, 1 / Math.sqrt(c))];
  const noise = (rng) => first.sample(rng).flatMap((u) => [u, second.sample(rng)[0] - (b / c) * u]);
  const z = rng.normal();
  const mean = conjugate ? noise(rng).map((x) => 2 * x) : [z, z / 2 + rng.normal()];
  return {
    sample: (rng) => noise(rng).map((x, j) => x + mean[j]),
    log: ([u, v]) => first.log([u - mean[0]]) + second.log([v - mean[1] + (b / c) * (u - mean[0])]),
  };
}
const independent = (rate) => sb.independentNormalGamma({ mean: 1, variance: 4, shape: 2, rate });
const KERNELS = [
  { name: 'diagonal', base: nig, draw: (rng) => both(drawNig(rng), drawNig(rng)) },
  {
    name: 'full',
    base: sb.normalInverseWishart({ mean: 0, kappa: 0.25, df: 5, scale: SCALE }),
    draw: (rng) => drawFull(rng, true),
  },
  {
    name: 'independent',
    base: independent(0.7),
    draw: (rng) => both(drawIndependent(rng, 0.7), drawIndependent(rng, 0.7)),
  },
  {
    name: 'independent full',
    base: sb.independentNormalWishart({
      mean: 0,
      cov: [
        [1, 0.5],
        [0.5, 1.25],
      ],
      df: 5,
      scale: SCALE,
    }),
    draw: (rng) => drawFull(rng, false),
  },
  {
    name: 'Laplace',
    base: sb.independentLaplace({ mean: 1, variance: 4, shape: 3, scale: 1.5 }),
    draw: (rng) => both(drawLaplace(rng), drawLaplace(rng)),
  },
];

afterEach(() => vi.restoreAllMocks());

describe('against enumeration', () => {
  it.each([...Array(12).keys()])('matches fit %i of "mixture-enumeration"', (index) =>
    expectReference(index, run),
  );

  it.each([0, 1])('matches fit %i of "qb-mixture-enumeration"', (index) =>
    expectQuasiBernoulliReference(index, run),
  );

  it.each([...PRIORS, sb.nidm({ jumps: gammaJumps }), sb.nggMultinomial({ components: 3, tilt: 0 })])(
    'sweeps alone, and splits and merges alone, are exact under $type',
    (prior) => {
      const exact = enumerateNig(y, prior);
      expectPosterior(fitMixture(y, { prior, base: nig, ...run, splitMerge: 0 }), exact);
      noSweeps();
      expectPosterior(fitMixture(y, { prior, base: nig, ...run, splitMerge: 3 }), exact);
    },
  );

  it.each([0, 1e-5, 0.02])(
    'prices quasi-Bernoulli moves as the whole product does, at epsilon %f',
    (epsilon) => {
      const urn = quasiBernoulliUrn(0.8, 1.5, epsilon, 1000);
      const clusters = createClusters(
        Int32Array.from([500, 3, 400, 90, 1, 2].flatMap((size, j) => Array(size).fill(j))),
      );
      const logs = [
        ...clusters.active.map((slot) => urn.logGrow(clusters, slot, 1)),
        urn.logOpen(clusters, 1),
      ];
      expectClose(urn.predict(clusters), logs.map(Math.exp), { relative: 1e-9 });
    },
  );

  it('sums the tables of large cells as the exact law does', () => {
    const prior = sb.pitmanYorMultinomial({ components: 4, concentration: 3, discount: 0.7 });
    const sizes = [300, 40, 2];
    const clusters = createClusters(Int32Array.from(sizes.flatMap((size, j) => Array(size).fill(j))));
    const chain = new ChainPrior(prior, 342);
    const logs = Float64Array.from({ length: 500 }, (_, i) =>
      chain.urn([-3 + i / 50]).logProbability(clusters),
    );
    expectClose(logSumExp(logs) - Math.log(50), sb.partitionLogProbability(prior, sizes), { absolute: 1e-7 });
  });

  it.each(PRIORS)('draws measures whose mean is the predictive under $type', (prior) => {
    const fit = fitMixture(y, { prior, base: nig, ...run, draws: 500 });
    const densities = fit.pointwiseLogLikelihood().column(4).map(Math.exp);
    const exact = Math.exp(
      enumerateNig([...y, y[4]], prior).logEvidence - enumerateNig(y, prior).logEvidence,
    );
    expectWithinError(meanAndSd(densities).mean, exact, meanError(densities, fit.draws));
  });

  const random = PRIORS.flatMap((prior) =>
    ['concentration', 'discount']
      .filter((name) => name in prior)
      .map((name) => ({ name, type: prior.type, prior })),
  );
  it.each(random)('averages over the $name of $type', ({ name, prior }) => {
    // The midpoint rule, in the log of the concentration or the logit of the discount.
    const nodes = Array.from({ length: 40 }, (_, i) => (name === 'discount' ? -5 + i / 4.5 : -3 + i / 7.5));
    const values = nodes.map((x) => (name === 'discount' ? 1 / (1 + Math.exp(-x)) : Math.exp(x)));
    const logWeights = values.map((v) =>
      name === 'discount' ? 2 * Math.log(v) + 3 * Math.log1p(-v) : 4 * Math.log(v) - 3 * v,
    );
    const at = (value) => ({ ...prior, concentration: 0.8, [name]: value });
    const exact = enumerate(
      5,
      (sizes) =>
        logSumExp(
          Float64Array.from(values, (v, i) => logWeights[i] + sb.partitionLogProbability(at(v), sizes)),
        ),
      (items) => logMarginalNig(items.map((i) => y[i])),
    );
    const law = name === 'discount' ? BETA : { type: 'gamma', shape: 4, rate: 3 };
    expectPosterior(fitMixture(y, { prior: at(law), base: nig, ...run, draws: 1000 }), exact);
  });

  it.each(KERNELS)('is exact with the $name kernel', ({ base, draw }) => {
    const data = [
      [-0.8, -0.5],
      [0.1, 0.6],
      [0.6, 0.3],
      [1.4, 1.2],
    ];
    const rng = createRng(1);
    const logs = Array.from({ length: 100_000 }, () => data.map(draw(rng).log));
    let worst = 0;
    const exact = enumerate(
      4,
      (sizes) => sb.partitionLogProbability(PRIORS[0], sizes),
      (items) => {
        const joint = Float64Array.from(logs, (row) => items.reduce((sum, i) => sum + row[i], 0));
        const log = logMeanExp(joint);
        worst = Math.max(worst, meanAndSd(joint.map((x) => Math.exp(x - log))).sd / Math.sqrt(logs.length));
        return log;
      },
    );
    // A relative error e in a marginal likelihood moves a probability by at most e/4.
    const slack = (4.5 * worst) / 4;
    expect(slack).toBeLessThan(0.03);
    expectPosterior(fitMixture(data, { prior: PRIORS[0], base, ...run, splitMerge: 0 }), exact, slack);
    noSweeps();
    expectPosterior(fitMixture(data, { prior: PRIORS[0], base, ...run, splitMerge: 3 }), exact, slack);
  });
});

/** The worst χ² of the ranks of the true count, entropy, spread and random parameters among their posterior draws. */
function calibrate({ prior, base, draw, n = 12 }) {
  const rng = createRng(2);
  const ranks = Array.from({ length: 200 }, (_, seed) => {
    const fixed = { ...prior };
    const truth = [];
    if (prior.concentration === GAMMA) truth.push((fixed.concentration = sampleGamma(2, rng) / 1.5));
    if (prior.discount === BETA) truth.push((fixed.discount = sampleBeta(2, 3, rng)));
    const rate = sampleGamma(2, rng) / 1.5;
    if (base.rate?.type) truth.push(rate);
    const labels = Array.from(sb.samplePartitions(fixed, n, { draws: 1, seed }).labels.data);
    const sizes = sizesOf(labels);
    const clusters = sizes.map(() => draw(rng, rate));
    const data = labels.map((k) => clusters[k].sample(rng));
    truth.unshift(sizes.length, Math.fround(sizes.reduce((sum, m) => sum + (m / n) * Math.log2(n / m), 0)));
    const fit = fitMixture(data, { prior, base, seed, chains: 1, warmup: 20, draws: 9, thin: 7 });
    // Without a quantity that depends on the data, a sampler of the prior would pass.
    const spread = (some) =>
      some.reduce((sum, k, i) => sum + Math.abs(data[i][0] - data[some.indexOf(k)][0]), 0);
    const drawn = [...truth.map((_, j) => fit.draws.column(j)), fit.partitions().to2DArray().map(spread)];
    return [...truth, spread(labels)].map((value, j) => {
      const count = (test) => drawn[j].filter(test).length;
      return count((x) => x < value) + rng.integer(1 + count((x) => x === value));
    });
  });
  return worstChiSquare(ranks);
}

describe('calibration', () => {
  const scalar = { base: nig, draw: drawNig };
  const learnt = { ...PRIORS[1], concentration: GAMMA, discount: BETA };

  it.each(PRIORS)('holds under $type, with its hyperpriors', (given) => {
    const prior = {
      ...given,
      ...('concentration' in given && { concentration: GAMMA }),
      ...('discount' in given && { discount: BETA }),
    };
    expect(calibrate({ prior, ...scalar })).toBeLessThan(CHI_SQUARE_LIMIT);
  });

  it.each([
    ...KERNELS,
    { name: 'random rate', base: independent(GAMMA), draw: drawIndependent },
    { name: "user's own", base: ownNig, draw: drawNig, n: 40 },
  ])('holds with the $name kernel', (kernel) => {
    expect(calibrate({ prior: PRIORS[4], ...kernel })).toBeLessThan(CHI_SQUARE_LIMIT);
  });

  it('fails if the parameters of a cluster are drawn from the prior', () => {
    const base = { ...ownNig, update: (_, members, rng) => ownNig.samplePrior(rng) };
    expect(calibrate({ prior: PRIORS[4], base, draw: drawNig, n: 40 })).toBeGreaterThan(CHI_SQUARE_LIMIT);
  });

  it('fails if the update of the hyperparameters ignores the partition', () => {
    const { update } = ChainPrior.prototype;
    vi.spyOn(ChainPrior.prototype, 'update').mockImplementation(function (state, urn, clusters, ...rest) {
      return update.call(this, state, urn, { ...clusters, active: clusters.active.slice(0, 1) }, ...rest);
    });
    expect(calibrate({ prior: learnt, ...scalar })).toBeGreaterThan(CHI_SQUARE_LIMIT);
  });
});
