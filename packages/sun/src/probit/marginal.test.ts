import { design } from '@finetti/core';
import { normal, skewNormal } from '@finetti/dists';
import { integrate } from '@finetti/linalg';
import { expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { type MarginalPoint, fitProbit } from '../index.js';
import { exampleRows } from '../testing/cases.js';

// As in fit.test.ts.
const ERRORS = 6;

function expectLaw(points: MarginalPoint[], law: { pdf(x: number): number; cdf(x: number): number }) {
  for (const { x, pdf, cdf, pdfError, cdfError } of points) {
    expectClose([pdf, cdf], [law.pdf(x), law.cdf(x)], { absolute: [ERRORS * pdfError, ERRORS * cdfError] });
    expect(pdfError).toBeLessThan(0.05 * pdf);
  }
}

test.each([0, 3])('one success gives skew-normal combinations, beside %d empty columns', (padding) => {
  // β₀ + 2β₁ has prior sd √5, and is the linear predictor itself.
  const X = [[1, 2, ...Array(padding).fill(0)]];
  const fit = fitProbit({ X, y: [1] }, { prior: { cov: 1 }, seed: 1 });
  const law = skewNormal({ location: 0, scale: Math.sqrt(5), shape: Math.sqrt(5) });
  expectLaw(fit.marginal(X[0], { at: [-0.5, 1, 4] }), law);
  expect(fit.marginal({ x0: 1, x1: 2 }, { at: 1 })).toEqual(fit.marginal(X[0], { at: [1] }));
  expect(fit.marginal('x1')).toEqual(fit.marginal(1));
});

test.each([400, 30_000])('weighted coefficients give a density too, with %d rows', (n) => {
  const y = Array.from({ length: n }, (_, i) => i % 4 === 0);
  const fit = fitProbit(
    { X: Array(n).fill([1]), y },
    { seed: 1, method: 'metropolis', draws: 1, maxSamples: 6000 },
  );
  expect(fit.diagnostics.summaryMethod).toBe('importance');
  const standard = normal({ mean: 0, sd: 1 });
  const log = (b: number) => (n / 4) * standard.logCdf(b) + 0.75 * n * standard.logCdf(-b) - (b * b) / 50;
  const [center, sd] = [standard.quantile(0.25), 1.4 / Math.sqrt(n)];
  const height = (b: number) => Math.exp(log(b) - log(center));
  const mass = (upper: number) =>
    integrate(height, { lower: center - 10 * sd, upper, tolerance: 1e-8 }).value;
  const total = mass(center + 10 * sd);
  const law = { pdf: (b) => height(b) / total, cdf: (b) => mass(b) / total };
  expectLaw(fit.marginal(0, { at: [center - sd, center, center + sd / 2] }), law);
});

test('the default grid holds the mass and the mean, in the units of the table', () => {
  const rows = exampleRows('cushings').map((row) => ({ ...row, Type: row.Type === 'c' }));
  const fit = fitProbit(design(rows, { response: 'Type' }), { seed: 1, draws: 1, tolerance: 0.01 });
  for (const units of ['original', 'design'] as const) {
    const points = fit.marginal('(Intercept)', { units });
    const [{ mean, sd, meanError }] = fit.summary({ units });
    const sum = (f) => points.reduce((total, point) => total + f(point) * (points[1].x - points[0].x), 0);
    expectClose(
      sum(({ pdf }) => pdf),
      1,
      { absolute: 1e-3 },
    );
    expectClose(
      sum(({ x, pdf }) => (x - mean) * pdf),
      0,
      { absolute: 0.005 * sd + ERRORS * meanError },
    );
  }
  expect(() => fit.marginal('Pregnantriol')).toThrow("did you mean 'Pregnanetriol'");
  expect(() => fit.marginal(3)).toThrow('the index');
  expect(() => fit.marginal([1, 2])).toThrow('each of the 3 coefficients');
  expect(() => fit.marginal([0, 0, 0])).toThrow('not 0');
  expect(() => fit.marginal(0, { at: [NaN] })).toThrow('at[0]');
});

test('the scale of the weights only changes the units', () => {
  const fit = fitProbit({ X: [[1], [2]], y: [1, 0] }, { seed: 1, draws: 1, tolerance: 0.05 });
  const [plain] = fit.marginal([1], { at: 0.3 });
  for (const c of [1e-200, 1e200]) {
    const [{ pdf, cdf }] = fit.marginal([c], { at: 0.3 * c });
    expect(pdf * c).toBeCloseTo(plain.pdf, 10);
    expect(cdf).toBeCloseTo(plain.cdf, 10);
  }
});
