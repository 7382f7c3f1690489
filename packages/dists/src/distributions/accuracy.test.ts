// Holds every family to the table of errors that the manual publishes.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MEASURES, errorsAt } from '../testing/accuracy.js';
import wide from './fixtures/accuracy.json';
import basic from './fixtures/families.json';
import * as dists from './index.js';

const page = readFileSync(new URL('../../../../docs/accuracy.md', import.meta.url), 'utf8');
const published = Object.fromEntries(
  [...page.matchAll(/^\| `(\w+)` +((?:\| [\de-]+ +){11})\|$/gm)].map(([, family, cells]) => [
    family,
    cells.split('|').slice(1).map(Number),
  ]),
);

test.each(Object.keys(dists))('%s is as near to mpmath as docs/accuracy.md says', (family) => {
  const errors = [...basic, ...wide]
    .filter((entry) => entry.family === family)
    .flatMap(({ parameters, points }) => {
      const d = dists[family](parameters);
      return points.map((point) => errorsAt(d, point));
    });
  expect(errors.length).toBeGreaterThan(2);
  MEASURES.forEach((measure, j) => {
    expect(Math.max(...errors.map((error) => error[measure] ?? 0)), measure).toBeLessThanOrEqual(
      published[family][j],
    );
    expect(published[family][j], measure).toBeLessThanOrEqual(measure === 'body' ? 1e-12 : 1e-10);
  });
});
