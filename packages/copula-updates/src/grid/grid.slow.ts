import { expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { fitCopulaDensity } from '../index.js';
import { clusters } from '../testing/data.js';

const points = Array.from({ length: 200 }, (_, k) => k / 20 - 5);

test.each([
  [30_000, false],
  [5000, true],
])('the grid keeps its accuracy over %i rows, sorted: %s', (rows, sorted) => {
  const data = clusters(rows, 1).flat();
  if (sorted) data.sort((a, b) => a - b);
  const [grid, direct] = (['auto', 'direct'] as const).map((method) =>
    fitCopulaDensity(data, { rho: 0.95, permutations: 0, method, progress: false }),
  );
  expectClose(grid.logPdf(points), direct.logPdf(points), { absolute: 3e-7 });
});

test('tuning on the grid finds the same ρ', () => {
  const data = clusters(3000, 1).flat();
  const [grid, direct] = (['auto', 'direct'] as const).map((method) =>
    fitCopulaDensity(data, { permutations: 2, method, seed: 1, progress: false }),
  );
  expect(grid.diagnostics.method).toBe('grid');
  expectClose(Math.atanh(grid.rho as number), Math.atanh(direct.rho as number), { absolute: 0.004 });
});
