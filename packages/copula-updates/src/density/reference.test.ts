import { withBackend } from '@finetti/core/internal';
import { describe, expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { type CopulaDensityOptions, fitCopulaDensity } from '../index.js';
import { AS_GIVEN } from '../testing/data.js';
import extremes from './fixtures/extremes.json';
import reference from './fixtures/reference.json';

type Id = keyof typeof reference;

const LOGS = { absolute: 1e-9, relative: 1e-9 };

function fitCase(id: Id, options: CopulaDensityOptions = {}) {
  const { data, rho, initial, weights } = reference[id].input;
  return fitCopulaDensity(data, {
    ...AS_GIVEN,
    rho,
    initial: { type: initial.family as 'normal', location: initial.location, scale: initial.scale },
    weights: { type: weights === '1/(i+1)' ? 'harmonic' : 'dirichlet' },
    ...options,
  });
}

describe.each(['wasm', 'javascript'] as const)('on %s', (backend) => {
  test.each([
    'density-one-step',
    'density-univariate',
    'density-far-tails',
    'density-galaxies',
    'density-cauchy',
  ] as const)('%s', (id) =>
    withBackend(backend, () => {
      const { input, expected } = reference[id];
      const fit = fitCase(id);
      expectClose(fit.logLikelihood, expected.prequentialLogLik, LOGS);
      expectClose(fit.logPdf(input.points), expected.logPdf, LOGS);
      expectClose(fit.logCdf(input.points), expected.logCdf, { relative: 1e-9 });
      expectClose(fit.logSf(input.points), expected.logSf, { relative: 1e-9, absolute: 1e-50 });
      expectClose(fit.cdf(input.points), expected.logCdf.map(Math.exp), { relative: 1e-9 });
      expectClose(fit.sf(input.points), expected.logSf.map(Math.exp), { relative: 1e-9 });
    }),
  );

  test.each(['density-bivariate', 'density-per-column-rho', 'density-multivariate-tails'] as const)(
    '%s',
    (id) =>
      withBackend(backend, () => {
        const { input, expected } = reference[id];
        const fit = fitCase(id);
        expectClose(fit.logLikelihood, expected.prequentialLogLik, LOGS);
        expectClose(fit.logPdf(input.points), expected.logPdf, LOGS);
        expectClose(fit.cdf(input.points).data, expected.conditionalCdf.flat(), { relative: 1e-9 });
      }),
  );

  test.each(Object.entries(extremes))('%s, against mpmath', (_, { data, points, rho, ...expected }) =>
    withBackend(backend, () => {
      const fit = fitCopulaDensity(data, { ...AS_GIVEN, rho });
      expectClose(fit.logLikelihood, expected.logLikelihood, LOGS);
      expectClose(fit.logPdf(points), expected.logPdf, LOGS);
      expectClose(fit.logCdf(points).column(fit.columns - 1), expected.lastLogCdf, LOGS);
    }),
  );
});

test("'explicit-orders': a conditional cdf weights the orders by their marginal densities", () => {
  const { input, expected } = reference['explicit-orders'];
  const fit = fitCase('explicit-orders', { permutations: input.orders });
  expectClose(fit.logLikelihood, expected.prequentialLogLik, LOGS);
  expectClose(fit.logPdf(input.points), expected.logPdf, LOGS);
  expectClose(fit.cdf(input.points).column(1), expected.secondColumnCdf, { absolute: 1e-9 });
  const given = input.points.map(([x]) => [x]);
  const second = input.points.map(([, y]) => y);
  expectClose(fit.quantile(expected.secondColumnCdf, { given }), second, { absolute: 1e-9 });
});

test("'density-tuning-quantiles': tuning passes over the second peak at 0", () => {
  const { input, expected } = reference['density-tuning-quantiles'];
  const tuned = fitCase('density-tuning-quantiles', { rho: undefined });
  expectClose(tuned.rho, expected.bestRho, { absolute: 1e-3 });
  expectClose(tuned.logLikelihood, expected.bestLogLik, { absolute: 1e-4 });
  expect(tuned.diagnostics.converged).toBe(true);
  const quantiles = fitCase('density-tuning-quantiles').quantile(input.probabilities);
  expectClose(quantiles, expected.quantiles, { absolute: 1e-8 });
});
