import { expect, test } from 'vitest';
import { expectWithinError } from '../../../../testing/close.js';
import { sampleTarget } from '../index.js';
import { expectMeans } from '../testing/manifolds.js';
import { normals } from '../testing/models.js';

const seed = 1;

test('NUTS has the moments of 100 normals with scales from 0.01 to 100', () => {
  const sds = Array.from({ length: 100 }, (_, i) => 10 ** (-2 + (4 * i) / 99));
  const fit = sampleTarget(normals(sds), { chains: 1, warmup: 300, seed });
  expectWithinError(
    fit.mean,
    sds.map(() => 0),
    fit.meanError,
  );
  expectMeans(fit, (x) => [x.reduce((sum, value, i) => sum + (value / sds[i]) ** 2, 0)], [100]);
  expect(fit.diagnostics).toMatchObject({ method: 'nuts', divergences: 0, saturated: 0 });
});

test('a dense metric shortens the paths at a correlation of 0.999', () => {
  const [r, s] = [0.999, 1 - 0.999 ** 2];
  const target = {
    dimension: 2,
    logDensity: (x: Float64Array) => -(x[0] ** 2 - 2 * r * x[0] * x[1] + x[1] ** 2) / (2 * s),
    gradient: (x: Float64Array) => [(r * x[1] - x[0]) / s, (r * x[0] - x[1]) / s],
  };
  const [diagonal, dense] = (['diagonal', 'dense'] as const).map((metric) =>
    sampleTarget(target, { metric, chains: 2, seed }),
  );
  for (const fit of [diagonal, dense]) expectMeans(fit, ([a, b]) => [a * a, (a - b) ** 2], [1, 0.002]);
  expect(dense.diagnostics.leapfrogSteps).toBeLessThan(diagonal.diagnostics.leapfrogSteps! / 4);
  expect(sampleTarget(target, { maxDepth: 2, chains: 1, seed }).warnings.join()).toMatch('raise maxDepth');
});
