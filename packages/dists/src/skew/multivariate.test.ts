import { describe, expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import {
  Draws,
  centeredParameters,
  createRng,
  directParameters,
  multivariateSkewNormal,
  multivariateSkewT,
} from '../index.js';
import { expectFollows } from '../testing/battery.js';
import reference from './fixtures/reference.json';

const { input, expected } = reference['multivariate-skew'];
const direct = { location: input.xi, scale: input.Omega, shape: input.alpha };
const { x } = input;

describe.each(input.variants.map((variant, i) => [variant, expected[i]]))(
  'multivariate-skew: %o',
  ({ tau, nu }, truth) => {
    const d = multivariateSkewT({ ...direct, extension: tau, df: nu ?? Infinity });

    test('densities and moments', () => {
      const densities = [
        d.logPdf(x),
        d.marginal(0).logPdf(x[0]),
        d.conditional([0], [x[0]]).logPdf(x.slice(1)),
      ];
      expectClose(densities, [truth.logpdf, truth.logpdfMarginal1, truth.logpdfConditional23], {
        relative: 1e-13,
      });
      expectClose([...d.mean!, ...d.cov!.data], [...truth.mean, ...truth.covariance.flat()], {
        absolute: 1e-9,
      });
      expectClose(d.pdf([x, x]), [d.pdf(x), d.pdf(x)], { relative: 1e-14 });
    });

    test('the joint density is the marginal times the conditional, in any order', () => {
      const given = [x[2], x[0]];
      const rest = d.conditional([2, 0], given).marginal(0);
      expectClose(d.marginal([2, 0]).logPdf(given) + rest.logPdf(x[1]), d.logPdf(x), { relative: 1e-13 });
    });

    test('an invertible map changes the density by its determinant, and its parameters make the same law', () => {
      const mapped = d.affine(
        [
          [2, 0, 0],
          [1, -3, 0],
          [0, 5, 1e-8],
        ],
        [1, 2, 3],
      );
      const point = [2 * x[0] + 1, x[0] - 3 * x[1] + 2, 5 * x[1] + 1e-8 * x[2] + 3];
      expectClose(mapped.logPdf(point), d.logPdf(x) - Math.log(6e-8), { absolute: 1e-6 });
      const pair = d.affine([
        [1, 1, 0],
        [0, 2, -1],
      ]);
      const { location, scale, shape, extension, df } = pair;
      expectClose(
        multivariateSkewT({ location, scale, shape, extension, df }).logPdf([1, 1]),
        pair.logPdf([1, 1]),
        { relative: 1e-13 },
      );
    });

    test('projections of draws follow the mapped distribution', () => {
      const draws = d.sample(20_000, createRng(1));
      for (const w of [
        [1, 0, 0],
        [1, -1.5, 0.7],
        [0, 1, 2],
      ]) {
        const values = Float64Array.from(
          draws.to2DArray(),
          (row) => w[0] * row[0] + w[1] * row[1] + w[2] * row[2],
        );
        expectFollows(values, d.affine([w]).marginal(0));
      }
      const rows = Draws.from(draws, { independent: true }).summary();
      expectWithinError(
        rows.map((row) => row.mean),
        d.mean!,
        rows.map((row) => row.meanError!),
      );
    });
  },
);

test('a huge slant keeps its digits in margins and conditionals', () => {
  const d = multivariateSkewNormal({
    scale: [
      [1, 0],
      [0, 1],
    ],
    shape: [1e12, 1],
  });
  expectClose([d.marginal(0).shape, d.marginal(1).shape], [1e12 / Math.SQRT2, 1e-12], { relative: 1e-12 });
  // Deep on the short side, the other coordinate must make up for it: it is N(500, ½).
  const rest = d.conditional([0], [-1e-9]).marginal(0);
  expectClose([rest.mean, rest.variance], [500, 0.5], { relative: 1e-5 });
  expectClose(rest.cdf(rest.mean), 0.5, { absolute: 1e-6 });
});

test('extreme points and tails give no NaN', () => {
  const d = multivariateSkewT({ ...direct, df: 0.001 });
  expect([d.mean, d.cov, d.logPdf([Infinity, 0, 0])]).toEqual([undefined, undefined, -Infinity]);
  expect(d.logPdf([1e200, -1e200, 0])).toBeGreaterThan(-2000);
  expect(d.sample(200, createRng(1)).data).not.toContain(NaN);
});

test('centred parameters round-trip', () => {
  const centered = centeredParameters(direct);
  expectClose(centered.cov.data, expected[0].covariance.flat(), { absolute: 1e-9 });
  const { location, scale, shape } = directParameters(centered);
  expectClose([...location, ...scale.data, ...shape], [...input.xi, ...input.Omega.flat(), ...input.alpha], {
    relative: 1e-11,
  });
  expect(() =>
    directParameters({
      cov: [
        [1, 0],
        [0, 1],
      ],
      skewness: 0.9,
    }),
  ).toThrow('no skew-normal');
});

test('bad input is named', () => {
  const d = multivariateSkewNormal(direct);
  expect(() =>
    multivariateSkewNormal({
      scale: [
        [1, 2],
        [2, 1],
      ],
    }),
  ).toThrow('scale must be positive definite');
  expect(() => multivariateSkewNormal({ ...direct, shape: [1, 2] })).toThrow('shape must have length 3');
  expect(() => d.marginal([1, 1])).toThrow('1 appears twice');
  expect(() => d.marginal(3)).toThrow('index');
  expect(() => d.conditional([0, 1, 2], x)).toThrow('at least one coordinate free');
  expect(() =>
    d.affine([
      [1, 2, 3],
      [2, 4, 6],
    ]),
  ).toThrow('row 1 depends');
});
