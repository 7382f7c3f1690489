import { design, designMatrix } from '@finetti/core';
import { createRng, multivariateNormal, normalCdf } from '@finetti/dists';
import { bivariateNormalCdf } from '@finetti/truncnorm';
import { describe, expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { ProbitFit, fitProbit, unifiedSkewNormal } from '../index.js';
import { problemOf, reference } from '../testing/cases.js';

// As in fit.test.ts.
const ERRORS = 6;
const QUICK = { seed: 1, draws: 1, tolerance: 0.005 };

function expectPosterior(fit: ProbitFit, { logEvidence, mean, sd }, earlierError = 0) {
  const rows = fit.summary({ units: 'design' }).slice(0, mean.length);
  expectClose(
    [fit.logEvidence, ...rows.map((row) => row.mean), ...rows.map((row) => row.sd)],
    [logEvidence, ...mean, ...sd],
    {
      absolute: [
        Math.hypot(fit.logEvidenceError, earlierError),
        ...rows.map((row) => row.meanError),
        ...rows.map((row) => row.sdError),
      ].map((error) => ERRORS * error + 1e-5),
    },
  );
}

const part = ({ X, y }, from: number, to?: number) => ({ X: X.slice(from, to), y: y.slice(from, to) });

describe('probit-sun-prior', () => {
  const { input, expected } = reference['probit-sun-prior'];
  const diagonal = (values: number[]) => values.map((x, i) => values.map((_, j) => (i === j ? x : 0)));
  const prior = unifiedSkewNormal({
    location: input.location,
    scale: diagonal(input.scale.map((x) => x * x)),
    skewness: diagonal(input.slant.map((x) => x / Math.hypot(1, x))),
  });
  const data = { X: input.X, y: input.y };

  test.each(['auto', 'gibbs', 'metropolis'] as const)('%s', (method) => {
    const fit = fitProbit(data, { prior, method, seed: 1 });
    expectPosterior(fit, expected);
    const { probability, probabilityError } = fit.predict(input.Xnew);
    expectClose(probability, expected.predictive, { absolute: ERRORS * probabilityError[0] });
    fit.draws
      .summary()
      .forEach((row, j) => expectClose(row.mean, expected.mean[j], { absolute: ERRORS * row.meanError! }));
  });

  test('the prior survives JSON and a pool', () => {
    const copy = runScattered(fitProbit, data, { ...QUICK, prior: JSON.parse(JSON.stringify(prior)) });
    expect(copy.toJSON()).toEqual(fitProbit(data, { ...QUICK, prior }).toJSON());
  });
});

describe('a prior with dependent latent values and a truncation, against quadrature', () => {
  const parameters = {
    location: [0.3, -0.2],
    scale: [
      [1, 0.4],
      [0.4, 2],
    ],
    skewness: [
      [0.6, -0.2],
      [0.1, 0.5],
    ],
    truncation: [-0.8, 0.5],
    latentCov: [
      [1, 0.3],
      [0.3, 1],
    ],
  };
  const { data } = problemOf('probit-informative-prior');
  // The density of Arellano-Valle and Azzalini (2006), by hand in two dimensions.
  const [r, delta] = [0.4 / Math.SQRT2, parameters.skewness];
  const slopes = [0, 1].map((k) => [0, 1].map((j) => (delta[j][k] - r * delta[1 - j][k]) / (1 - r * r)));
  const rest = (k, l) => parameters.latentCov[k][l] - slopes[k][0] * delta[0][l] - slopes[k][1] * delta[1][l];
  const gaussian = multivariateNormal({ mean: parameters.location, cov: parameters.scale });
  const density = ([a, b]: number[]) => {
    const [u, v] = slopes.map(
      (slope, k) =>
        (parameters.truncation[k] + slope[0] * (a - 0.3) + (slope[1] * (b + 0.2)) / Math.SQRT2) /
        Math.sqrt(rest(k, k)),
    );
    const selected = bivariateNormalCdf(u, v, rest(0, 1) / Math.sqrt(rest(0, 0) * rest(1, 1)));
    return (Math.exp(gaussian.logPdf([a, b])) * selected) / bivariateNormalCdf(-0.8, 0.5, 0.3);
  };
  const axis = Array.from({ length: 50 }, (_, k) => -4.5 + 0.2 * k);
  const points = axis.flatMap((a) => axis.map((b) => [a, b]));
  const masses = (skip = -1) =>
    points.map(([a, b]) =>
      data.X.reduce(
        (mass, x, i) => (i === skip ? mass : mass * normalCdf((2 * data.y[i] - 1) * (a + b * x[1]))),
        0.04 * density([a, b]),
      ),
    );
  const mass = masses();
  const total = mass.reduce((sum, x) => sum + x);
  const average = (f) => points.reduce((sum, beta, k) => sum + mass[k] * f(beta), 0) / total;
  const mean = [0, 1].map((j) => average((beta) => beta[j]));
  const truth = {
    logEvidence: Math.log(total),
    mean,
    sd: mean.map((m, j) => Math.sqrt(average((beta) => (beta[j] - m) ** 2))),
  };

  test('the fit shows only the coefficients and rows of X', () => {
    const fit = ProbitFit.fromJSON(
      JSON.stringify(fitProbit(data, { ...QUICK, draws: 5, prior: parameters })),
    );
    expectPosterior(fit, truth);
    const widths = [
      fit.mean.length,
      fit.draws.columns,
      fit.predict().probability.length,
      fit.pointwiseLogLikelihood().columns,
    ];
    expect(widths).toEqual([2, 2, 8, 8]);
    expect(String(fit)).toContain('8 × 2');
    const { logPredictive, logPredictiveError } = fit.loo();
    expect(logPredictive).toHaveLength(8);
    const without = masses(1).reduce((sum, x) => sum + x);
    expectClose(logPredictive[1], Math.log(total / without), { absolute: ERRORS * logPredictiveError[1] });
  });

  test('its posterior carries on, as it is and through JSON', () => {
    const first = fitProbit(part(data, 0, 1), { ...QUICK, prior: parameters });
    for (const prior of [first.posterior, JSON.parse(JSON.stringify(first.posterior))]) {
      const logEvidence = truth.logEvidence - first.logEvidence;
      expectPosterior(
        fitProbit(part(data, 1), { ...QUICK, prior }),
        { ...truth, logEvidence },
        first.logEvidenceError,
      );
    }
  });
});

test.each(['probit-informative-prior', 'probit-cushings', 'probit-wide'])('%s in two batches', (id) => {
  const { data, prior } = problemOf(id);
  const { logEvidence, meanFirst4, sdFirst4, mean = meanFirst4, sd = sdFirst4 } = reference[id].expected;
  const half = data.y.length >> 1;
  const first = fitProbit(part(data, 0, half), { ...QUICK, prior, seed: 2 });
  expect(first.posterior).toMatchObject({ dimension: first.mean.length, latentDimension: half });
  for (const posterior of [first.posterior, JSON.parse(JSON.stringify(first.posterior))]) {
    const second = fitProbit(part(data, half), { ...QUICK, prior: posterior });
    expectPosterior(
      second,
      { logEvidence: logEvidence - first.logEvidence, mean, sd },
      first.logEvidenceError,
    );
  }
});

test('a posterior too large to write down still serves as a prior', () => {
  const rng = createRng(1);
  const X = Array.from({ length: 4 }, () => Array.from({ length: 30_000 }, () => rng.normal()));
  const data = { X, y: [0, 1, 1, 0] };
  const { posterior } = fitProbit(part(data, 0, 2), QUICK);
  const [both, whole] = [fitProbit(part(data, 2), { ...QUICK, prior: posterior }), fitProbit(data, QUICK)];
  expectClose(both.mean[0], whole.mean[0], {
    absolute: ERRORS * Math.hypot(both.meanError[0], whole.meanError[0]),
  });
  expect(String(posterior)).toContain('dimension 30000');
  expect(() => posterior.scale).toThrow('still serves as a prior');
});

test('a prior that does not match the data is refused', () => {
  const batch = (dose: number[]) => design({ dose, cured: [0, 1, 1] }, { response: 'cured' });
  const { posterior: prior, encoding } = fitProbit(batch([1, 2, 3]), QUICK);
  expect(() => fitProbit(batch([4, 5, 9]), { prior })).toThrow('designMatrix(rows, fit.encoding)');
  expect(
    fitProbit({ X: designMatrix({ dose: [4] }, encoding!), y: [1], encoding }, { ...QUICK, prior }).names,
  ).toContain('dose');
  expect(() => fitProbit({ X: [[1]], y: [1] }, { prior })).toThrow('dimension 2, but X has 1');
  expect(() => fitProbit({ X: [[1]], y: [1] }, { prior: { scale: [[1]], skewness: [1.1] } })).toThrow(
    'skewness',
  );
});

test('a fit in place of its posterior is told the cure', () => {
  const data = { X: [[1]], y: [1] };
  const fit = fitProbit(data, { seed: 1, draws: 1, tolerance: 0.05 });
  expect(() => fitProbit(data, { prior: fit })).toThrow('fit.posterior');
});
