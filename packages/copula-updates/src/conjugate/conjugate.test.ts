import { meanAndSd } from '@finetti/core/internal';
import { lomax, normal, studentT } from '@finetti/dists';
import { cholesky, rbf } from '@finetti/linalg';
import { expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { expectSavedForm } from '#testing/saved';
import { CopulaUpdateFit, conjugateCopula, copulaUpdate } from '../index.js';

const y = [0.4, 2.1, 0.9, 3.3, 0.1, 1.2];
const { mean, sd } = meanAndSd(y);
const points = [0.05, 1, 4, 30];
const EXACT = { relative: 1e-10 };

test.each([
  [{ type: 'exponential', shape: 2, rate: 3 }, lomax({ shape: 8, scale: 3 + 6 * mean })],
  [
    { type: 'normal', mean: 1, kappa: 2, sd: 3 },
    normal({ mean: (2 + 6 * mean) / 8, sd: 3 * Math.sqrt(9 / 8) }),
  ],
  [
    { type: 'normalInverseGamma', mean: 1, kappa: 2, shape: 3, rate: 4 },
    studentT({
      df: 12,
      location: (2 + 6 * mean) / 8,
      scale: Math.sqrt((((4 + 2.5 * sd ** 2 + 0.75 * (mean - 1) ** 2) / 6) * 9) / 8),
    }),
  ],
] as const)('%o gives the Bayesian predictive, in any order', (model, truth) => {
  const copula = conjugateCopula(model);
  const fit = copulaUpdate(y, { copula });
  expectClose(fit.logPdf(points), points.map(truth.logPdf), EXACT);
  expectClose(fit.sf(points), points.map(truth.sf), EXACT);
  expectClose(fit.quantile(0.1), truth.quantile(0.1), EXACT);
  const streamed = copulaUpdate([], { copula }).update(y.slice(2)).update(y[1]).update(y[0]);
  expectClose(streamed.logEvidence, fit.logEvidence, EXACT);
});

test.each([1e-12, 1e-20])('a vague prior, with kappa %f, loses no digits', (kappa) => {
  const [known] = copulaUpdate(y, { copula: { type: 'normal', kappa } }).summary();
  expectClose([known.mean!, known.sd!], [mean, Math.sqrt(7 / 6)], EXACT);
  const [unknown] = copulaUpdate(y, { copula: { type: 'normalInverseGamma', kappa } }).summary();
  expectClose(unknown.sd!, Math.sqrt((((1 + 2.5 * sd ** 2) / 3) * 7) / 6), EXACT);
});

test('the multinomial', () => {
  const fit = copulaUpdate([2, 0, 2], { copula: { type: 'multinomial', concentration: [1, 0.5, 1.5] } });
  expectClose(fit.pdf([0, 1, 2, 3]), [2 / 6, 0.5 / 6, 3.5 / 6, 0], EXACT);
  expectClose(fit.logEvidence, Math.log((1.5 * 2.5) / 60), EXACT);
  expect(() => fit.update(0.5)).toThrow(/cannot give/);
});

test("the Clayton copula, written out as the user's own, gives the Lomax", () => {
  const sum = (u: number, v: number, a: number) => (1 - u) ** (-1 / a) + (1 - v) ** (-1 / a) - 1;
  const copula = {
    initial: lomax({ shape: 1 }),
    density: (u: number, v: number, a: number) =>
      (((a + 1) / a) * ((1 - u) * (1 - v)) ** (-1 - 1 / a)) / sum(u, v, a) ** (a + 2),
    cdf: (u: number, v: number, a: number) => 1 - ((1 - v) ** (-1 / a) / sum(u, v, a)) ** (a + 1),
  };
  const [own, exact] = [copulaUpdate(y, { copula }), copulaUpdate(y, { copula: { type: 'exponential' } })];
  expectClose(own.pdf(points), exact.pdf(points), { relative: 1e-8 });
  expectClose(own.quantile([0.1, 0.9]), exact.quantile([0.1, 0.9]), { relative: 1e-7 });
  expectClose(own.logEvidence, exact.logEvidence, EXACT);
  expect(() => CopulaUpdateFit.fromJSON(JSON.stringify(own))).toThrow(/pass it again/);
  expect(() => CopulaUpdateFit.fromJSON(JSON.stringify(own), { copula: { type: 'normal' } })).toThrow(
    /the one that made/,
  );
  expect(CopulaUpdateFit.fromJSON(JSON.stringify(own), { copula }).cdf(1)).toBe(own.cdf(1));
});

test('the Gaussian process', () => {
  const x = [0, 0.5, 0.5, 2, 3, -1];
  const k = (a: number, b: number) => 2 * Math.exp(-0.5 * (a - b) ** 2);
  const factor = cholesky(x.map((a, i) => x.map((b, j) => k(a, b) + (i === j ? 0.09 : 0))));
  const form = (a: number[], b: number[]) => factor.solve(a).reduce((sum, value, i) => sum + value * b[i], 0);
  const [cross, centred] = [x.map((a) => k(a, 1)), y.map((value) => value - 1)];
  const copula = conjugateCopula({ type: 'gaussianProcess', kernel: rbf({ variance: 2 }), mean: 1, sd: 0.3 });
  const fit = copulaUpdate({ X: x.slice(0, 4), y: y.slice(0, 4) }, { copula }).update({
    X: x.slice(4),
    y: y.slice(4),
  });
  const truth = normal({ mean: 1 + form(cross, centred), sd: Math.sqrt(2.09 - form(cross, cross)) });
  expectClose(fit.logPdf(points, { given: [1] }), points.map(truth.logPdf), EXACT);
  expectClose(
    fit.logEvidence,
    -0.5 * (form(centred, centred) + factor.logDet + 6 * Math.log(2 * Math.PI)),
    EXACT,
  );
  const opened = expectSavedForm(CopulaUpdateFit, fit, new URL('fixtures/saved-v1.json', import.meta.url));
  expectClose(opened.cdf(1, { given: [1] }), truth.cdf(1), EXACT);
  expect(() => fit.pdf(1)).toThrow(/needs locations/);
});

test('bad input', () => {
  expect(() => copulaUpdate(y, undefined as never)).toThrow(/copula must/);
  expect(() => copulaUpdate([-1], { copula: { type: 'exponential' } })).toThrow(/data\[0\] is -1/);
  expect(() => copulaUpdate([NaN], { copula: { type: 'normal' } })).toThrow(/data/);
  expect(() => conjugateCopula({ type: 'normal', sd: 0 })).toThrow(/sd/);
  expect(() => conjugateCopula({ type: 'normal', kapa: 1 } as never)).toThrow(/'kappa'/);
});
