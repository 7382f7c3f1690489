import { expect, test } from 'vitest';
import { fitCopulaDensity } from '../index.js';
import { clusters } from '../testing/data.js';

const options = { permutations: 4, seed: 1 };

test('ties name their column, where the likelihood is so rough that the search stops short of the bound', () => {
  const censored = clusters(300, 3).map(([x, y, z]) => [x, Math.max(y, 0.3), z]);
  const settings = { ...options, rho: 'perColumn', kernel: { type: 'rbf' }, maxIterations: 15 } as const;
  expect(fitCopulaDensity(censored, settings).warnings).toContainEqual(
    expect.stringContaining('ties in column 1,'),
  );
});
