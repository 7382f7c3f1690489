import { ProbitGpFit, fitDynamicProbit, fitMultinomialProbit, fitProbitGp } from '@finetti/sun';
import { expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { dynamicSmall, gpGrid, gpSmall, multinomialCase } from '#testing/probit-family';
import { expectSavedForm } from '#testing/saved';
import { meanField, partiallyFactorized } from './methods.js';

test.each([
  ['gp-small', 'none', gpSmall, 1e-4, 0.003],
  ['gp-small', 'lowRank', gpSmall, 1e-4, 0.003],
  ['gp-grid', 'none', gpGrid(), 1e-3, 0.006],
] as const)(
  "'%s', held as %s",
  (_, approximation, { data, model, points, expected }, onElbo, onPredictions) => {
    const fit = fitProbitGp(data, { ...model, approximation, method: partiallyFactorized(), seed: 1 });
    expectClose(fit.elbo, expected.vbElbo, { absolute: onElbo });
    expectClose(fit.predict(points).probability, expected.vbPredictive, { absolute: onPredictions });
    expect(fit.logEvidence).toBeUndefined();
    expect(fitProbitGp(data, { ...model, approximation, method: meanField() }).elbo).toBeLessThan(fit.elbo);
    const [rows, { mean }] = [fit.latentDraws(points).summary(), fit.predict(points)];
    expectWithinError(
      rows.map((row) => row.mean),
      mean,
      rows.map((row) => row.meanError!),
    );
  },
);

test('a variational process is saved', () => {
  const fit = fitProbitGp(gpSmall.data, {
    kernel: gpSmall.model.kernel,
    method: partiallyFactorized({ blocks: 2 }),
    seed: 1,
  });
  const golden = expectSavedForm(ProbitGpFit, fit, new URL('./fixtures/probit-gp-1.json', import.meta.url));
  expectClose(golden.predict([0.5]).mean, fit.predict([0.5]).mean, { absolute: 1e-6 });
});

test.each(['multinomial-attributes', 'multinomial-class-effects'] as const)(
  "'%s' has a block for each unit",
  (id) => {
    const { data, model, expected } = multinomialCase(id);
    const fit = fitMultinomialProbit(data, { ...model, method: partiallyFactorized(), seed: 1 });
    const { elbo, mean, sd } = expected.blockedPfm;
    expectClose([fit.elbo, ...fit.mean, ...fit.sd], [elbo, ...mean, ...sd], { absolute: 1e-5 });
  },
);

test('mean field with dependent noise is at the mode of the posterior', () => {
  const { data, model } = multinomialCase('multinomial-class-effects');
  const fit = fitMultinomialProbit(data, { ...model, method: meanField() });
  // Under a prior so tight that it fixes the coefficients, the evidence is the likelihood.
  const height = (a: number, b: number) => {
    const { elbo } = fitMultinomialProbit(data, {
      ...model,
      prior: { mean: [a, b], cov: 1e-14 },
      method: meanField(),
    });
    const [u, v] = [a - 0.5, b + 0.4];
    return elbo - (3 * u * u - 1.2 * u * v + 2 * v * v) / (2 * 5.64);
  };
  const [[a, b], h] = [fit.mean, 1e-3];
  expectClose([height(a + h, b) - height(a - h, b), height(a, b + h) - height(a, b - h)], [0, 0], {
    absolute: 1e-7,
  });
});

test("on 'dynamic-small' the bounds rise with the blocks, and one block is exact", () => {
  const { data, model, expected } = dynamicSmall;
  const methods = [
    meanField(),
    partiallyFactorized(),
    partiallyFactorized({ blocks: 2 }),
    partiallyFactorized({ blocks: 6 }),
  ];
  const fits = methods.map((method) => fitDynamicProbit(data, { ...model, method, seed: 1 }));
  const bounds = fits.map(({ elbo }) => elbo);
  expect(bounds).toEqual([...bounds].sort((a, b) => a - b));
  expectWithinError(bounds[3], expected.logLikelihood, fits[3].elboError);
  expectClose([...fits[3].mean.data, ...fits[3].sd.data], [...expected.smoothMean, ...expected.smoothSd], {
    absolute: 0.015,
  });
  const gaps = fitDynamicProbit(
    {
      ...data,
      y: [
        [1, 0],
        [null, null],
        [null, 1],
      ],
    },
    { ...model, method: meanField() },
  );
  expect([
    gaps.diagnostics.converged,
    gaps.draws.columns,
    gaps.particleFilter({ particles: 12 }).time,
  ]).toEqual([true, 3, 3]);
});

test('a filter that goes on from a variational fit says so', () => {
  const fit = fitDynamicProbit({ y: [0, 1] }, { stateNoise: 1, method: meanField(), seed: 1 });
  expect(fit.particleFilter({ particles: 120 }).update({ y: 1 }).warnings.join()).toContain('whose ELBO');
});
