import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectWithinError } from '#testing/close';
import { createRng, fitSkewNormal, fitSkewT, skewNormal, skewT } from '../index.js';
import { expectFollows, magnitude, positive, real, testFamily } from '../testing/battery.js';

const shape = fc.oneof(real, fc.constantFrom(-Infinity, Infinity));
const signed = (size) =>
  fc.tuple(size, fc.constantFrom(-1, 1)).map(([x, sign]: [number, number]) => x * sign);
// Under a large scale, the standard variable next to the end of a half-normal would be subnormal.
const scale = magnitude(-300, 5);
testFamily('skewNormal', skewNormal, { location: real, scale, shape }, { runs: 10_000 });
testFamily('skewT', skewT, { location: real, scale, shape, df: positive }, { runs: 10_000 });
testFamily(
  'the extended skewT',
  skewT,
  {
    shape: signed(magnitude(-6, 6)),
    df: fc.oneof(magnitude(-2, 8), fc.constant(Infinity)),
    extension: signed(magnitude(-6, 2)),
  },
  { runs: 2000 },
);

test.each([0.3, 2, 30, Infinity])('draws at df %d follow the cdf at every extension', (df) => {
  for (const extension of [-30, -0.8, -0.3, 0, 2]) {
    const d = skewT({ shape: -2, df, extension });
    expectFollows(d.sample(500_000, createRng(1).split(String(d))), d);
  }
});

test.each([
  [fitSkewNormal, Infinity],
  [fitSkewT, 4],
])('profile intervals of %o cover the shape at their level', (fitter, df) => {
  const [rng, truth, count] = [createRng(1), skewT({ shape: 2, df }), 400];
  const intervals = Array.from({ length: count }, () =>
    fitter(truth.sample(400, rng)).profileInterval('shape', { level: 0.8 }),
  );
  const covered = intervals.filter(({ lower, upper }) => lower < 2 && upper > 2).length;
  expectWithinError(covered / count, 0.8, Math.sqrt(0.16 / count));
});

test('with one response, random starts never beat the fixed ones', () => {
  const rng = createRng(1);
  for (let trial = 0; trial < 600; trial++) {
    const errors = skewT({ shape: 4 * rng.normal(), df: 1 + 20 * rng.uniform() }).sample(
      15 + rng.integer(100),
      rng,
    );
    const data = { X: Array.from(errors, () => [1, rng.normal()].slice(0, 1 + (trial % 2))), y: errors };
    const fitter = trial % 3 ? fitSkewT : fitSkewNormal;
    const fit = fitter(data);
    expect(fit.diagnostics.converged).toBe(true);
    expect(fitter(data, { starts: 4, seed: trial }).logLikelihood, `trial ${trial}`).toBeLessThan(
      fit.logLikelihood + 1e-5,
    );
  }
});
