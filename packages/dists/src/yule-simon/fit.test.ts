import { describe, expect, test } from 'vitest';
import { CHI_SQUARE_LIMIT, worstChiSquare } from '#testing/calibration';
import { expectClose, expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import { gamma } from '../distributions/gamma.js';
import { yuleSimon } from '../distributions/yule-simon.js';
import { loo } from '../loo/index.js';
import { sampleGamma } from '../random/gamma.js';
import { Stream } from '../random/rng.js';
import { tabulate } from './counts.js';
import cases from './fixtures/cases.json';
import mpmath from './fixtures/reference.json';
import { gibbsTask } from './gibbs.js';
import { YuleSimonFit, fitYuleSimon } from './index.js';
import { curvature, logMass, slope } from './likelihood.js';
import { jeffreysKernel, lossBasedPrior } from './prior.js';

const { input: music, expected } = cases['yule-simon-music'];
const lossBased = (divisions: number) => ({ type: 'lossBased', divisions }) as const;

describe('yule-simon-music', () => {
  test.each([
    [music, 'jeffreys', expected.table.jeffreys],
    [music, lossBased(20), expected.table.loss20],
    [music, 'gamma', expected.table.gamma],
    [music.frequencies, 'jeffreys', expected.asInThesis.jeffreys],
    [music.frequencies, lossBased(10), expected.asInThesis.loss10],
    [{ values: music.frequencies }, lossBased(20), expected.asInThesis.loss20],
    [music.frequencies, lossBased(100), expected.asInThesis.loss100],
  ])('posterior %#', (data, prior, truth) => {
    const fit = fitYuleSimon(data, { prior });
    const row = fit.summary().at(-1)!;
    const ours = { ...row, q025: row.lower, q975: row.upper, logEvidence: fit.logEvidence };
    expectClose(
      Object.keys(truth).map((key) => ours[key]),
      Object.values(truth),
      { relative: 1e-7 },
    );
  });

  test('the objective priors', () => {
    expectClose(
      [0.05, 0.5, 0.9, 0.99].map((alpha) => jeffreysKernel(1 / (1 - alpha))),
      expected.q,
      { relative: 1e-8 },
    );
    expectClose(lossBasedPrior(10).logMasses.map(Math.exp), expected.lossPrior10, { relative: 1e-7 });
  });

  test('Gibbs chains and independent draws', () => {
    const { mean, sd, q025 } = expected.table.gamma;
    const fit = fitYuleSimon(music, { method: 'gibbs', seed: 1 });
    for (const [row] of [fit.summary(), fitYuleSimon(music, { seed: 1 }).draws.summary()]) {
      expectWithinError(
        [row.mean!, row.sd!, row.lower],
        [mean, sd, q025],
        [row.meanError!, row.sdError!, row.lowerError!],
      );
    }
    expect(fit.warnings).toEqual([]);
  });
});

test.each(mpmath.posteriors)('matches mpmath on hard data %#', ({ counts, logEvidence, mean, sd }) => {
  const fit = fitYuleSimon(counts);
  const [row] = fit.summary();
  expectClose([fit.logEvidence, row.mean!, row.sd!], [logEvidence, mean, sd], { relative: 1e-10 });
});

test('the log mass and its derivatives match mpmath at any shape', () => {
  for (const [k, eta, value, first, second] of mpmath.derivatives) {
    expectClose(logMass(k, eta), value, { relative: 1e-13, absolute: 1e-300 });
    expectClose(slope(k, eta), first, { relative: 1e-9, absolute: 1e-300 });
    expectClose(curvature(k, eta), second, { relative: 1e-6, absolute: 1e-250 });
  }
});

test('the maximum likelihood of one count of 2 is at √2, and of ones at infinity', () => {
  // By hand: the mass is ρ/((ρ + 1)(ρ + 2)), and minus its second log derivative 1/ρ² − 1/(ρ + 1)² − 1/(ρ + 2)².
  const r = Math.SQRT2;
  const { shape, standardError, logLikelihood } = fitYuleSimon([2]).mle;
  const byHand = [r, (1 / 2 - (r + 1) ** -2 - (r + 2) ** -2) ** -0.5, Math.log(r / (r + 1) / (r + 2))];
  expectClose([shape, standardError!, logLikelihood], byHand, { relative: 1e-13 });
  expect(fitYuleSimon([1, 1]).mle).toEqual({ shape: Infinity, standardError: undefined, logLikelihood: 0 });
});

/** The ranks of a shape drawn from the prior, after three Gibbs steps from it on data that it generated. */
function gibbsMisfit(bug: number) {
  const rng = Stream.fromSeed(1);
  const prior = gamma({ shape: 3, rate: 4 });
  const ranks = Array.from({ length: 3000 }, (_, k) => {
    const rho = sampleGamma(3, rng) / 4;
    const table = tabulate({
      values: yuleSimon({ shape: rho })
        .sample(6, rng)
        .map((y) => Math.min(y, 1e300) + bug),
    });
    const part = {
      chain: 0,
      names: ['shape'],
      warmup: 2,
      draws: 1,
      thin: 1,
      stream: rng.split(k).save(),
      state: { rho },
    };
    const { values } = gibbsTask.prepare({ table, shape: 3, rate: 4, start: 1 })(part, () => {});
    return [Math.floor(10 * prior.cdf(values[0]))];
  });
  return worstChiSquare(ranks);
}

test('Gibbs steps keep the joint distribution, but not with Beta(ρ + 1, k + 1) for the latent values', () => {
  expect(gibbsMisfit(0)).toBeLessThan(CHI_SQUARE_LIMIT);
  expect(gibbsMisfit(1)).toBeGreaterThan(CHI_SQUARE_LIMIT);
});

describe.each(['gamma', 'jeffreys', lossBased(20), { type: 'logNormal', logSd: 2 }] as const)(
  'under the prior %j',
  (prior) => {
    const counts = [3, 1, 1, 1e6, 2, 1, 1, 30, 1, 1, 1, 2];
    const fit = fitYuleSimon(counts, { prior, seed: 1 });
    const evidence = (data: number[]) => fitYuleSimon(data, { prior }).logEvidence;

    test('predictions and leave-one-out scores are ratios of evidences', () => {
      const law = fit.predict();
      expectClose(
        [1, 2, 50].map(law.logPmf),
        [1, 2, 50].map((k) => evidence([...counts, k]) - fit.logEvidence),
        { absolute: 1e-9 },
      );
      expectClose(law.sf(2), 1 - law.pmf(1) - law.pmf(2), { absolute: 1e-13 });
      expect(law.quantile(law.cdf(40))).toBe(40);
      const without = counts.map((_, i) => fit.logEvidence - evidence(counts.filter((_, j) => j !== i)));
      expectClose(fit.loo().logPredictive, without, { absolute: 1e-9 });
      expectClose(fitYuleSimon([5], { prior }).loo().elpd, evidence([5]), { absolute: 1e-9 });
    });

    test('simulations and pointwise log likelihoods agree with them', () => {
      const p = fit.predict().pmf(1);
      for (const sample of [fit.simulate().column(0), fit.predict().sample(4000, Stream.fromSeed(1))]) {
        expectWithinError(sample.filter((k) => k === 1).length / 4000, p, Math.sqrt((p * (1 - p)) / 4000));
      }
      const { logPredictive, logPredictiveError } = loo(fit);
      expectWithinError(
        logPredictive.subarray(0, 3),
        fit.loo().logPredictive.subarray(0, 3),
        logPredictiveError.subarray(0, 3),
      );
    });
  },
);

test('a table is its rows repeated, whatever their order, repeats and zeros', () => {
  const table = fitYuleSimon({ values: [4, 1, 9, 4], frequencies: [1, 2, 0, 1] }, { seed: 1, draws: 10 });
  const raw = fitYuleSimon([4, 1, 1, 4], { seed: 1, draws: 10 });
  expect(table.loo()).toEqual(raw.loo());
  expect(table.pointwiseLogLikelihood().data).toEqual(raw.pointwiseLogLikelihood().data);
});

test('a trillion observations give the normal limit', () => {
  const fit = fitYuleSimon({ values: [1, 2, 50], frequencies: [1e12, 1e11, 1e9] }, { prior: 'jeffreys' });
  const [{ mean, sd }] = fit.summary();
  expectClose([mean!, sd!], [fit.mle.shape, fit.mle.standardError!], { absolute: 1e-3 * sd! });
  expect(() => fit.loo()).toThrow('GiB');
});

test("under Jeffreys' prior, the shape has only the moments that the counts give it", () => {
  const [none, one, both] = [
    [1, 1],
    [1, 2],
    [2, 2],
  ].map((counts) => fitYuleSimon(counts, { prior: 'jeffreys' }).summary()[0]);
  expect([none.mean, none.sd, one.sd]).toEqual([undefined, undefined, Infinity]);
  expect([one.mean, both.sd].every(Number.isFinite)).toBe(true);
});

test('warns where the prior decides', () => {
  expect(fitYuleSimon([1, 1]).warnings[0]).toContain('Every count is 1');
  expect(fitYuleSimon([500, 9000], { prior: 'jeffreys' }).warnings[0]).toContain('use a gamma prior');
  expect(fitYuleSimon(music, { prior: lossBased(3) }).warnings[0]).toContain('raise divisions');
  expect(fitYuleSimon({ values: [1, 2], frequencies: [1e15, 1e15] }).warnings[0]).toContain('Rounding');
});

test.each([
  [[], {}, 'values is empty'],
  [[1, 0], {}, 'values[1] is 0; if your counts start at 0'],
  [[1.5], {}, 'values[0] is 1.5'],
  [[NaN], {}, 'values[0]'],
  [{ values: [1], frequency: [1] }, {}, "did you mean 'frequencies'"],
  [{ values: [1, 2], frequencies: [1] }, {}, 'frequencies must have length 2'],
  [{ values: [1], frequencies: [0] }, {}, 'all 0'],
  [[2], { prior: 'jefreys' }, "did you mean 'jeffreys'"],
  [[2], { prior: { type: 'gamma', scale: 1 } }, "no option 'scale'"],
  [[2], { prior: lossBased(2) }, 'prior.divisions'],
  [[2], { prior: 'jeffreys', method: 'gibbs' }, 'needs a gamma prior'],
  [{ values: [1e15], frequencies: [1e15] }, { method: 'gibbs' }, "use method 'quadrature'"],
])('refuses %j with %j', (data, options, message) => {
  expect(() => fitYuleSimon(data, options)).toThrow(message);
});

test.each([
  ['jeffreys', { prior: 'jeffreys' }, expected.table.jeffreys],
  ['gibbs', { method: 'gibbs', warmup: 10 }, expected.table.gamma],
] as const)('a %s fit runs as a job, and is saved', (name, choice, truth) => {
  const options = { ...choice, draws: 12, seed: 1 };
  const fit = fitYuleSimon(music, options);
  expect(runScattered(fitYuleSimon, music, options).toJSON()).toEqual(fit.toJSON());
  const golden = expectSavedForm(YuleSimonFit, fit, new URL(`./fixtures/${name}-v1.json`, import.meta.url));
  expectClose(golden.logEvidence, truth.logEvidence, { relative: 1e-8 });
  expectClose(golden.predict().pmf(3), fit.predict().pmf(3), { relative: 1e-8 });
  expect(golden.draws.rows).toBe(fit.draws.rows);
  expect(() => YuleSimonFit.fromJSON({ ...fit.toJSON(), posterior: {} })).toThrow('posterior.nodes');
});
