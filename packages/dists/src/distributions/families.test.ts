// The normal, t and gamma, on which other families are built, are also held to quantiles that mpmath solved for.
import { describe, test } from 'vitest';
import { expectClose } from '#testing/close';
import * as dists from '../index.js';
import { expectDistributed } from '../testing/frequencies.js';
import cases from './fixtures/families.json';

const RELATIVE = 1e-12;
const SUBNORMAL = 1e-320;

const named = cases.map((entry) => [String(dists[entry.family](entry.parameters)), entry]);

describe.each(named)('%s', (_, { family, parameters, points, quantiles }) => {
  const d = dists[family](parameters);
  const [xs, logPdf, logCdf, logSf] = [0, 1, 2, 3].map((j) => points.map((point) => point[j]));

  test('logs agree with mpmath', () => {
    expectClose(xs.map(d.logPdf), logPdf, { relative: RELATIVE, absolute: 1e-14 });
    expectClose(xs.map(d.logCdf), logCdf, { relative: RELATIVE, absolute: SUBNORMAL });
    expectClose(xs.map(d.logSf), logSf, { relative: RELATIVE, absolute: SUBNORMAL });
  });

  test('plain forms agree with mpmath', () => {
    expectClose(xs.map(d.pdf), logPdf.map(Math.exp), { relative: RELATIVE, absolute: SUBNORMAL });
    expectClose(xs.map(d.cdf), logCdf.map(Math.exp), { relative: RELATIVE, absolute: SUBNORMAL });
    expectClose(xs.map(d.sf), logSf.map(Math.exp), { relative: RELATIVE, absolute: SUBNORMAL });
  });

  test('quantiles agree with mpmath', () => {
    const [ps, expected] = [0, 1].map((j) => quantiles.map((pair) => pair[j]));
    expectClose(ps.map(d.quantile), expected, { relative: RELATIVE, absolute: SUBNORMAL });
  });

  test('draws follow the quantiles', () => {
    expectDistributed(d.sample(30_000, dists.createRng(1).split(String(d))), d.quantile);
  });
});
