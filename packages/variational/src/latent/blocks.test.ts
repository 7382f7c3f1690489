import { Matrix } from '@finetti/core';
import { forwardSolve, tryFactor } from '@finetti/linalg/internal';
import { matmul } from '@finetti/linalg';
import { fitProbit } from '@finetti/sun';
import { approximatorOf, denseLaw, resolveStopping } from '@finetti/sun/internal';
import { expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { expectSavedForm } from '#testing/saved';
import { VariationalProbitFit, meanField, partiallyFactorized } from '../index.js';
import { padded, problemOf, randomData, reference } from '../testing/cases.js';

const fitWith = (data, blocks, options = {}) =>
  fitProbit(data, { method: partiallyFactorized({ blocks }), seed: 1, ...options });

test('multinomial-attributes: the method needs nothing but the law of the latent values', () => {
  const { input, expected } = reference['multinomial-attributes'];
  const { X, y, Sigma, priorMean, priorCov } = input;
  const pairs = y.flatMap((label, i) =>
    [0, 1, 2].filter((k) => k !== label - 1).map((k) => [i, label - 1, k]),
  );
  const D = pairs.map(([i, l, k]) => X[i][l].map((x, j) => x - X[i][k][j]));
  const cross = matmul(D, priorCov).to2DArray();
  const factor = Matrix.from(
    pairs.map(([i, l, k], a) =>
      pairs.map(
        ([other, , m], b) =>
          cross[a][0] * D[b][0] +
          cross[a][1] * D[b][1] +
          (i === other ? Sigma[k][m] - Sigma[k][l] - Sigma[l][m] + Sigma[l][l] : 0),
      ),
    ),
  );
  tryFactor(factor);
  const law = denseLaw(factor, forwardSolve(factor, matmul(D, priorMean)));
  const method = partiallyFactorized({ blocks: 2 });
  const { elbo, mean } = approximatorOf(method)(law, method, resolveStopping({}));
  const beta = priorMean.map((start, j) =>
    law.pull(mean).slopes.reduce((sum, x, a) => sum + x * cross[a][j], start),
  );
  expectClose([elbo, ...beta], [expected.blockedPfm.elbo, ...expected.blockedPfm.mean], { absolute: 1e-5 });
});

test('one block is exact', () => {
  // The values of probit-informative-prior, by quadrature. The tolerances allow for the lattice of a block of 8.
  const { data, prior } = problemOf('probit-vb-tall');
  const fit = fitWith(data, 8, { prior });
  expectClose([fit.elbo, fit.mean[0], fit.mean[1], fit.sd[0]], [-7.13658, -0.0715346, 0.533164, 0.455386], {
    absolute: 0.003,
  });
  expect(fit.warnings).toEqual([]);
  fit.draws.summary().forEach((row, j) => {
    expectWithinError(row.mean, fit.mean[j], row.meanError!);
    expectWithinError(row.sd, fit.sd[j], row.sdError!);
  });
  // Two successes at x = 1 have an orthant probability, of correlation 25/26.
  const pair = fitWith({ X: [[1], [1]], y: [1, 1] }, [[1, 0]]);
  expectClose(pair.elbo, Math.log(0.25 + Math.asin(25 / 26) / (2 * Math.PI)), { absolute: 1e-9 });
});

test.each([2, 10, 30])('with %d columns, coarser blocks raise the bound towards the evidence', (p) => {
  const data = randomData(12, p);
  const fits = [1, [[0, 1]], 2, 4, 12].map((blocks) => fitWith(data, blocks));
  expect(fits[0].elbo).toBe(fitProbit(data, { method: partiallyFactorized() }).elbo);
  fits.slice(1).forEach((fit, k) => expect(fit.elbo).toBeGreaterThan(fits[k].elbo));
  expect(fits.flatMap((fit) => fit.warnings)).toEqual([]);
  const exact = fitProbit(data, { seed: 1, draws: 1 });
  expectClose(fits[4].elbo, exact.logEvidence, {
    absolute: 6 * Math.hypot(exact.logEvidenceError, fits[4].elboError),
  });
});

test('tall and wide forms agree, under separation too, and the ELBO never falls', () => {
  const { X, y } = randomData(12, 2);
  for (const data of [
    { X, y },
    { X: X.map(([a, b]) => [a, 30 * b]), y: X.map((row) => row[1] > 0) },
  ]) {
    const [tall, wide] = [data, padded(data, 20)].map((each) => fitWith(each, 3));
    expectClose([wide.elbo, wide.mean[1], wide.sd[1]], [tall.elbo, tall.mean[1], tall.sd[1]], {
      absolute: 1e-6,
    });
    const path = Array.from(
      { length: tall.diagnostics.iterations },
      (_, k) => fitWith(data, 3, { maxIterations: k + 1 }).elbo,
    );
    path.slice(1).forEach((elbo, k) => expect(elbo).toBeGreaterThan(path[k] - 1e-9));
  }
});

test('a saved fit with blocks', () => {
  const { data, prior } = problemOf('probit-vb-tall');
  const fit = fitWith(
    data,
    [
      [0, 7],
      [1, 2, 3],
    ],
    { prior },
  );
  const golden = expectSavedForm(
    VariationalProbitFit,
    fit,
    new URL('fixtures/pfm-blocks-1.json', import.meta.url),
  );
  expectClose([golden.elbo, ...golden.mean, ...golden.sd], [fit.elbo, ...fit.mean, ...fit.sd], {
    absolute: 1e-7,
  });
});

test('under a posterior as prior, the fit is that of all rows, less the evidence of the first', () => {
  const { data, prior } = problemOf('probit-vb-tall');
  const part = (from, to) => ({ X: data.X.slice(from, to), y: data.y.slice(from, to) });
  const first = fitProbit(part(0, 5), { prior, seed: 2, draws: 1 });
  for (const [name, method] of [
    ['pfm', partiallyFactorized()],
    ['mf', meanField()],
  ] as const) {
    const { elbo, mean, sd } = reference['probit-vb-tall'].expected[name];
    const fit = fitProbit(part(5, 8), { prior: first.posterior, method, seed: 1 });
    expectClose([...fit.mean, ...fit.sd], [...mean, ...sd], { absolute: 1e-6 });
    expectWithinError(fit.elbo + first.logEvidence, elbo, Math.hypot(fit.elboError, first.logEvidenceError));
  }
});

test('a prior with dependent latent values keeps the order of the bounds', () => {
  const { data } = problemOf('probit-vb-tall');
  const prior = {
    scale: [
      [1, 0.4],
      [0.4, 2],
    ],
    skewness: [
      [0.6, -0.2],
      [0.1, 0.5],
    ],
    truncation: [-0.8, 0.5],
  };
  const [mf, pfm] = [meanField(), partiallyFactorized()].map((method) => fitProbit(data, { prior, method }));
  expect(mf.elbo).toBeLessThan(pfm.elbo);
  expect(pfm.elbo).toBeLessThan(fitProbit(data, { prior, seed: 1, draws: 1 }).logEvidence);
  expect([pfm.mean.length, pfm.sd.length, pfm.draws.columns, pfm.predict().probability.length]).toEqual([
    2, 2, 2, 8,
  ]);
});

test('bad blocks are named', () => {
  const { data } = problemOf('probit-vb-tall');
  expect(() => fitWith(data, 0)).toThrow('blocks');
  expect(() => fitWith(data, [0, 1])).toThrow('lists of row indices');
  expect(() =>
    fitWith(data, [
      [0, 1],
      [1, 2],
    ]),
  ).toThrow('row 1 occurs twice');
  expect(() => fitWith(data, [[0, 8]])).toThrow('blocks[0][1]');
  expect(() => fitWith(randomData(1200, 2), 1200)).toThrow('smaller blocks');
});
