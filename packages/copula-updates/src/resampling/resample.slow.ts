import { meanAndSd } from '@finetti/core/internal';
import { type Rng, createRng } from '@finetti/dists';
import { expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import {
  type BandRow,
  fitCopulaClassifier,
  fitCopulaDensity,
  fitCopulaRegression,
  predictiveResample,
} from '../index.js';
import { AS_GIVEN, clusters } from '../testing/data.js';
import reference from './fixtures/reference.json';

test("'resample-moments', in full", () => {
  const { input, expected } = reference['resample-moments'];
  const fit = fitCopulaDensity(input.data, { ...AS_GIVEN, rho: input.rho });
  const posterior = predictiveResample(fit, {
    points: input.points,
    steps: input.steps,
    draws: 20_000,
    seed: 3,
  });
  for (const [of, means] of [
    ['cdf', expected.cdfMean],
    ['pdf', expected.pdfMean],
  ] as const) {
    const band = posterior.band(of);
    expectWithinError(
      band.map((row) => row.mean),
      means,
      band.map((row) => row.meanError!),
      4,
    );
  }
  expectClose(
    posterior.cdf!.to2DArray()[0].map((_, p) => meanAndSd(posterior.cdf!.column(p)).sd),
    expected.cdfSd,
    { relative: 0.04 },
  );
});

const rows = clusters(5, 2);
const X = rows.map(([x]) => [x]);
const labels = [0, 1, 1, 0, 1];
const kernel = { type: 'rbf', lengthScales: 0.7 } as const;
const options = { steps: 4, draws: 3000, seed: 1 };

/** The oracle: the definition itself, through a fit's own `sample` and `update`. */
function expectSame<Fit>(
  ours: BandRow,
  start: Fit,
  stepper: (rng: Rng) => (fit: Fit) => Fit,
  read: (fit: Fit) => number,
) {
  const rng = createRng(7);
  const values = Float64Array.from({ length: options.draws }, () => {
    const step = stepper(rng);
    let fit = start;
    for (let i = 0; i < options.steps; i++) fit = step(fit);
    return read(fit);
  });
  const { mean, sd } = meanAndSd(values);
  expect(sd).toBeGreaterThan(0.02);
  expectWithinError(
    [ours.mean, ours.sd],
    [mean, sd],
    [Math.SQRT2 * ours.meanError!, Math.SQRT2 * ours.sdError!],
  );
}

test.each([
  ['a kernel', rows, {}],
  ['a last discrete column', X.map(([x], i) => [x, labels[i]]), { discrete: [1] }],
  ['a first discrete column', X.map(([x], i) => [labels[i], x]), { discrete: [0] }],
])('a density with %s resamples as it samples and updates', (_, data, own) => {
  const density = fitCopulaDensity(data, { ...AS_GIVEN, ...own, rho: 0.8, kernel });
  const [ours] = predictiveResample(density, { ...options, points: [data[0]] }).band();
  expectSame(
    ours,
    density,
    (rng) => (fit) => fit.update(fit.sample(1, rng)),
    (fit) => fit.pdf([data[0]])[0],
  );
});

/** Rows of X from a Pólya urn, which is the Bayesian bootstrap. */
function urn(rng: Rng) {
  const balls = [...X];
  return () => [balls[balls.push(balls[rng.integer(balls.length)]) - 1]];
}

test('so do a classifier and a regression', () => {
  const settings = { ...AS_GIVEN, rho: 0.8, rhoX: 0.8, kernel };
  const classifier = fitCopulaClassifier({ X, y: labels }, settings);
  const regression = fitCopulaRegression({ X, y: rows.map((row) => row[1]) }, settings);
  const stepper = <Fit extends typeof classifier | typeof regression>(rng: Rng) => {
    const next = urn(rng);
    return (fit: Fit) => {
      const row = next();
      return fit.update({ X: row, y: fit.sample(row, rng) }) as Fit;
    };
  };
  const [chance] = predictiveResample(classifier, { ...options, points: [X[0]] }).band();
  expectSame(chance, classifier, stepper<typeof classifier>, (fit) => fit.predict([X[0]]).probability[0]);
  const points = { X: [X[0]], y: [rows[0][1]] };
  const [below] = predictiveResample(regression, { ...options, points }).band('cdf');
  expectSame(below, regression, stepper<typeof regression>, (fit) => fit.cdf(points)[0]);
});
