import { afterEach, describe, expect, it, vi } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import { InputError } from '@finetti/core';
import { meanAndSd } from '@finetti/core/internal';
import { createRng, loo } from '@finetti/dists';
import * as sb from '../index.js';
import { MixtureFit, fitMixture } from '../index.js';
import { PartitionMoves } from '../sampler/moves.js';
import {
  NIG,
  PRIORS,
  enumerateNig,
  expectPosterior,
  gammaJumps,
  ownNig,
  threeClusters,
} from '../testing/mixtures.js';
import { expectQuasiBernoulliReference, expectReference } from '../testing/reference-mixtures.js';

const y = [-2.1, -1.5, 0.1, 0.6, 2.3];
const base = sb.normalInverseGamma(NIG);
const run = { seed: 1, chains: 2, warmup: 50, draws: 700, thin: 1 };
const brief = { seed: 1, chains: 2, warmup: 15, draws: 15, thin: 1 };
const BASES = [
  sb.normalInverseWishart(),
  sb.normalInverseGamma(),
  sb.independentNormalGamma(),
  sb.independentNormalWishart(),
  sb.independentLaplace(),
];
const three = threeClusters(90);
const pairs = three.y.slice(0, 24).map((x, i) => [x, Math.sin(i)]);

afterEach(() => vi.restoreAllMocks());

describe('against enumeration', () => {
  it.each(PRIORS)('has the posterior and the predictive under $type', (prior) => {
    const fit = fitMixture(y, { prior, base, ...run });
    const exact = enumerateNig(y, prior);
    expectPosterior(fit, exact);
    const [{ mean, meanError }] = fit.pdfBand(4);
    expectWithinError(
      mean,
      Math.exp(enumerateNig([...y, 4], prior).logEvidence - exact.logEvidence),
      meanError,
    );
  });

  it.each([PRIORS[1], PRIORS[4], PRIORS[5], PRIORS[7]])(
    'splits and merges alone reach it under $type',
    (prior) => {
      vi.spyOn(PartitionMoves.prototype, 'sweep').mockImplementation(() => {});
      expectPosterior(fitMixture(y, { prior, base, ...run, splitMerge: 4 }), enumerateNig(y, prior));
    },
  );

  it("takes a user's own kernel", () => {
    expectPosterior(fitMixture(y, { prior: PRIORS[1], base: ownNig, ...run }), enumerateNig(y, PRIORS[1]));
  });

  it.each([3, 9, 11])('matches fit %i of "mixture-enumeration"', (index) => expectReference(index, run));

  it('matches "qb-mixture-enumeration"', () => expectQuasiBernoulliReference(1, run));
});

describe('the fit', () => {
  const fit = fitMixture(three.y, { prior: sb.quasiBernoulli(), ...run, draws: 200 });

  it('finds clear clusters, and places new points in them', () => {
    expect(fit.clusterCountPmf).toHaveLength(91);
    expect(fit.summary()[0]).toMatchObject({ parameter: 'clusters', lower: 3 });
    expect(sb.adjustedRandIndex(fit.partition().labels, three.labels)).toBe(1);
    expect(fit.credibleBall().distances).toHaveLength(fit.partitions().rows);
    const { probability } = fit.membership([-4, 0, 5, 1e4]);
    probability.to2DArray().forEach((row, i) => {
      expect(row[i]).toBeGreaterThan(0.9);
      expectClose(
        row.reduce((a, b) => a + b),
        1,
        { absolute: 1e-12 },
      );
    });
  });

  it('has a cdf that is the integral of its density', () => {
    for (const base of BASES) {
      const some = fitMixture(three.y.slice(0, 12), { base, ...brief });
      const density = some.pdf(Array.from({ length: 400 }, (_, i) => -1 + (i + 0.5) / 200));
      const [low, high, all] = some.cdf([-1, 1, Infinity]);
      expectClose([density.reduce((a, b) => a + b) / 200, all], [high - low, 1], { absolute: 1e-4 });
    }
  });

  it('has bands as wide as the sampling error, not that of the predictive', () => {
    // A third of the mass is below −2, so the cdf there is about Beta(30, 60).
    const [{ lower, upper, lowerError, upperError }] = fit.cdfBand(-2);
    expectClose([lower, upper], [0.24, 0.434], {
      absolute: [0.01 + 4.5 * lowerError, 0.01 + 4.5 * upperError],
    });
  });

  it('simulates from its predictive, and cross-validates', () => {
    const rows = fit.simulate({ size: 20 }).to2DArray();
    const { mean, sd } = meanAndSd(Float64Array.from(rows, (row) => row.filter((x) => x < 0.3).length / 20));
    expectWithinError(mean, fit.cdf(0.3), sd / Math.sqrt(rows.length));
    expect(fit.loo().elpd).toBeCloseTo(loo(fit.pointwiseLogLikelihood()).elpd, 8);
  });

  it.each([
    { prior: sb.pitmanYorMultinomial({ components: 5, discount: { type: 'beta', a: 2, b: 2 } }) },
    { prior: sb.quasiBernoulli(), base: sb.independentNormalGamma() },
    { prior: sb.nidm({ jumps: gammaJumps }), base: ownNig },
  ])('gives the same bits scattered, and saved and resumed, under $prior.type', (model) => {
    const whole = fitMixture(y, { ...model, ...brief, draws: 30 }).toJSON();
    expect(runScattered(fitMixture, y, { ...model, ...brief, draws: 30 }).toJSON()).toEqual(whole);
    const saved = MixtureFit.fromJSON(JSON.stringify(fitMixture(y, { ...model, ...brief })), model);
    expect(fitMixture(y, { resume: saved, draws: 15 }).toJSON()).toEqual(whole);
  });

  it('opens its golden files', () => {
    const small = { ...brief, chains: 1, draws: 2 };
    const fits = [...BASES.map((base) => [pairs.slice(0, 4), base]), [y, base]].map(([data, base], at) => {
      const fresh = fitMixture(data, { base, ...small });
      return expectSavedForm(MixtureFit, fresh, new URL(`fixtures/mixture-${at}.v1.json`, import.meta.url));
    });
    expect(fits.map((old, at) => old.logPdf(at < 5 ? [0, 0] : [0])[0].toFixed(6))).toMatchInlineSnapshot(`
      [
        "-3.969641",
        "-3.781513",
        "-6.367814",
        "-4.513811",
        "-13.811472",
        "-1.401838",
      ]
    `);
    expect(() => MixtureFit.fromJSON(JSON.stringify(fitMixture(y, { base: ownNig, ...small })))).toThrow(
      /pass it again/,
    );
  });

  it('keeps evenly spaced partitions of a long chain', () => {
    const long = fitMixture([0, 1], { ...run, chains: 1, draws: 6001, splitMerge: 0 });
    const counts = long
      .partitions()
      .column(1)
      .map((label) => label + 1);
    expect(counts).toEqual(long.draws.column(0).filter((_, s) => s % 2 === 0));
  });

  it('warns of chains that disagree', () => {
    const stuck = fitMixture(threeClusters(1500).y, { ...brief, chains: 4, warmup: 0, splitMerge: 0 });
    expect(stuck.warnings.join()).toMatch(/have not mixed/);
  });
});

describe('hard input', () => {
  const finite = (fit, point) => {
    const [{ mean, lower, upper }] = fit.pdfBand([point]);
    expect([mean, lower, upper, fit.logPdf([point])[0]].every(Number.isFinite)).toBe(true);
  };

  it.each(BASES)('$type takes one row, ties, constant columns and p > n', (base) => {
    const rng = createRng(1);
    const wide = [0, 1, 2].map(() => Array.from({ length: 8 }, () => rng.normal()));
    for (const data of [[[3]], [[2], [2], [2]], [[1], [1], [1], [4], [4]], wide])
      finite(fitMixture(data, { base, ...brief }), data[0]);
    const flat = fitMixture(
      y.map((x) => [x, 7]),
      { base, ...brief },
    );
    finite(flat, [0, 7]);
    expect(flat.warnings.join()).toMatch(/leave out column 1/);
  });

  it.each(BASES)('$type does not depend on the units or the origin', (base) => {
    // Powers of 2 near 1e±8 and 1e12, which change no digit of these values.
    const data = pairs.map((row) => row.map((x) => Math.round(64 * x) / 64));
    const usual = fitMixture(data, { base, ...brief });
    for (const [scale, offset] of [
      [2 ** 27, 0],
      [2 ** -27, 0],
      [1, 2 ** 40],
    ]) {
      const fit = fitMixture(
        data.map((row) => row.map((x) => offset + scale * x)),
        { base, ...brief },
      );
      expect(fit.draws.column(0)).toEqual(usual.draws.column(0));
      expectClose(fit.logPdf([offset, offset])[0] + 2 * Math.log(scale), usual.logPdf([0, 0]), {
        absolute: 1e-3,
      });
    }
  });

  it('a gross outlier does not blur the other clusters', () => {
    const values = Array.from({ length: 45 }, (_, i) => [-4, 0, 5][i % 3] + 0.5 * Math.sin(i));
    expect(
      fitMixture([...values, 1e6], { seed: 1, chains: 1, draws: 200, warmup: 100 }).partition().clusters,
    ).toBe(4);
  });

  it.each(PRIORS)('$type takes one observation', (prior) => {
    const fit = fitMixture([1], { prior, ...brief });
    expect([[...fit.clusterCountPmf], fit.warnings]).toEqual([[0, 1], []]);
    finite(fit, 0);
  });

  it('keeps its digits when a far outlier leaves a cluster', () => {
    const data = [...y, 1e9];
    expectPosterior(fitMixture(data, { prior: PRIORS[6], base, ...run }), enumerateNig(data, PRIORS[6]));
  });

  it.each([
    [() => fitMixture([]), /must have a row/],
    [() => fitMixture([1, NaN]), /data\[1\]/],
    [() => fitMixture([0, 1e200]), /rescale/],
    [() => fitMixture(y, { prio: 1 }), /did you mean 'prior'/],
    [() => sb.normalInverseWishart({ kappa: 0 }), /kappa/],
    [() => fitMixture(pairs, { base: sb.normalInverseWishart({ df: 1 }) }), /base.df/],
    [() => fitMixture(pairs, { base: sb.normalInverseWishart({ mean: [1, 2, 3] }) }), /base.mean/],
    [
      () =>
        fitMixture(pairs, {
          base: sb.normalInverseWishart({
            scale: [
              [1, 2],
              [2, 1],
            ],
          }),
        }),
      /positive definite/,
    ],
    [() => fitMixture(y, { base: { logDensity: () => 0 } }), /base.samplePrior must be a function/],
    [() => fitMixture(y, { base: { ...ownNig, logDensity: () => NaN } }), /base.logDensity must return/],
    [() => fitMixture(y, { base: ownNig, ...brief }).cdf(0), /give the base a function cdf/],
    [() => fitMixture(pairs, brief).pdf([1, 2, 3]), /2 columns/],
    [() => fitMixture(pairs, brief).cdf(0), /column: 0/],
    [() => fitMixture([1, 2], { resume: fitMixture(y, brief) }), /other data/],
    [() => fitMixture(y, { resume: fitMixture(y, brief), seed: 2 }), /their own seed/],
  ])('refuses bad input %#', (call, message) => {
    expect(call).toThrow(InputError);
    expect(call).toThrow(message);
  });
});
