import { describe, expect, test } from 'vitest';
import fc from 'fast-check';
import { InputError } from '@finetti/core';
import { integrate } from '@finetti/linalg/internal';
import { expectClose } from '#testing/close';
import {
  centeredParameters,
  createRng,
  directParameters,
  normalCdf,
  owensT,
  skewNormal,
  skewT,
} from '../index.js';
import { magnitude, positive, real, testDistribution, testFamily } from '../testing/battery.js';
import accuracy from './fixtures/accuracy.json';
import reference from './fixtures/reference.json';

const make = ({ xi, omega, alpha, nu, tau }) =>
  skewT({ location: xi, scale: omega, shape: Number(alpha), df: nu ?? Infinity, extension: tau });

function eachRow(id: string, check: (d, input, expected) => void) {
  reference[id].input.forEach((input, i) => check(make(input), input, reference[id].expected[i]));
}

describe('against mpmath', () => {
  test.each(['sn-tails', 'st-tails', 'esn-tails', 'edge-infinite-arguments'])('%s', (id) => {
    eachRow(id, (d, { x }, expected) => {
      for (const [name, value] of Object.entries<number>(expected)) {
        const f = d[name.replace(/^log(.)/, (_, letter) => `log${letter.toUpperCase()}`)];
        expectClose(f(Number(x)), value, { relative: 1e-12, absolute: 1e-305 });
      }
    });
  });

  test.each([
    'sn-quantiles',
    'st-quantiles',
    'sn-log-quantiles',
    'edge-quantile-steep',
    'edge-quantile-small-nu',
    'edge-cdf-both-ends',
  ])('%s', (id) => {
    eachRow(id, (d, { p, logp, x }, expected) => {
      const value = p ? d.quantile(p) : logp ? d.inverseLogCdf(logp) : d.cdf(x);
      expectClose(value, expected, { relative: 1e-12, absolute: 1e-15 });
    });
  });

  test('owens-t', () => {
    const { input, expected } = reference['owens-t'];
    expectClose(
      input.map(({ h, a }) => owensT(h, a)),
      expected,
      { relative: 1e-13 },
    );
    expectClose(
      [owensT(0, 1), owensT(1, Infinity), owensT(Infinity, 1), owensT(3, 0)],
      [1 / 8, normalCdf(-1) / 2, 0, 0],
      { relative: 1e-15 },
    );
  });

  // The errors that docs/skew-distributions.md states.
  test.each([
    ['skew-normal', false, false, 1e-13],
    ['skew-t', true, false, 1e-13],
    ['extended skew-normal', false, true, 1e-12],
    ['extended skew-t', true, true, 1e-12],
  ])('the %s at random points', (_, student, extended, relative) => {
    const rows = accuracy.filter(
      ([, , df, extension]) => df > 0 === student && (extension !== 0) === extended,
    );
    expect(rows.length).toBeGreaterThan(30);
    for (const [x, shape, df, extension, ...logs] of rows) {
      const d = skewT({ shape, df: df || Infinity, extension });
      // The error of a logarithm below 1 in size is the relative error of the plain form.
      expectClose([d.logPdf(x), d.logCdf(x), d.logSf(x)], logs, {
        absolute: logs.map((log) => relative * Math.max(Math.abs(log), 1)),
      });
      const [logP, inverse] = logs[1] < logs[2] ? [logs[1], d.inverseLogCdf] : [logs[2], d.inverseLogSf];
      const sensitivity = Math.exp(logP - logs[0]) * Math.max(-logP, 1);
      expectClose(inverse(logP), x, { relative: 1e-14, absolute: relative * sensitivity });
    }
  });
});

test('closed forms', () => {
  for (const z of [-30, -3, -0.2, 0, 1e-9, 0.7, 4]) {
    expectClose(skewNormal({ shape: 1 }).cdf(z), normalCdf(z) ** 2, { relative: 1e-12, absolute: 1e-320 });
    const cauchy = (Math.atan(z) + Math.acos(0.6 / Math.hypot(1, z))) / Math.PI;
    expectClose(skewT({ shape: 0.75, df: 1 }).cdf(z), cauchy, { relative: 1e-13 });
  }
  expectClose(skewT({ shape: 1e9, df: 2.2 }).cdf(0), 1e-9 / Math.PI, { relative: 1e-14 });
});

test.each([2.5, -2.5, 0.3, 40])('the cdf at shape %d never falls', (shape) => {
  for (const df of [0.7, 9, Infinity]) {
    const values = Array.from({ length: 4001 }, (_, k) => skewT({ shape, df }).cdf((k - 2000) / 200));
    expect(values.every((value, k) => k === 0 || value >= values[k - 1])).toBe(true);
  }
});

[
  skewNormal({ location: 1, scale: 2, shape: 5 }),
  skewNormal({ shape: -0.6 }),
  skewNormal({ shape: Infinity }),
  skewNormal({ shape: -2, extension: -3 }),
  skewT({ location: -1, scale: 0.5, shape: -3, df: 6.5 }),
  skewT({ shape: 1.5, df: 0.8 }),
  skewT({ shape: -Infinity, df: 7, extension: 0.5 }),
  skewT({ shape: 2, df: 8, extension: -4 }),
  skewT({ df: 5, extension: -1.5 }),
].forEach((d) => testDistribution(d));

const signed = (size) =>
  fc.tuple(size, fc.constantFrom(-1, 1)).map(([x, sign]: [number, number]) => x * sign);
const shape = fc.oneof(real, fc.constantFrom(-Infinity, Infinity));
testFamily('skewNormal', skewNormal, { location: real, scale: positive, shape });
testFamily('skewT', skewT, { location: real, scale: positive, shape, df: positive });
testFamily(
  'the extended skewT',
  skewT,
  {
    shape: signed(magnitude(-3, 3)),
    df: fc.oneof(magnitude(-1, 4), fc.constant(Infinity)),
    extension: signed(magnitude(-3, 1.5)),
  },
  { runs: 40 },
);

test('no extension gives NaN or hangs', () => {
  const check = (parameters, x) => {
    const d = skewT(parameters);
    const values = [
      d.logPdf(x),
      d.logCdf(x),
      d.sf(x),
      d.quantile(0.3),
      d.mean,
      d.variance,
      d.mode,
      ...d.sample(2, createRng(1)),
    ];
    expect(values).not.toContain(NaN);
  };
  const df = fc.oneof(positive, fc.constant(Infinity));
  fc.assert(fc.property(fc.record({ shape, df, extension: real }), real, check), { seed: 1, numRuns: 100 });
});

test('a remote extension of a symmetric normal changes nothing', () => {
  const d = skewNormal({ extension: -1e5 });
  expectClose([d.logPdf(1), d.cdf(-1), d.variance], [skewNormal().logPdf(1), normalCdf(-1), 1], {
    relative: 1e-10,
  });
});

test.each([{ shape: 4 }, { shape: -1e4, df: 0.5 }, { shape: 0.2, df: 3, extension: -6 }])(
  'the mode of %o',
  (parameters) => {
    const { mode, logPdf } = skewT({ df: Infinity, ...parameters });
    for (const side of [-1e-4, 1e-4]) expect(logPdf(mode * (1 + side))).toBeLessThan(logPdf(mode));
  },
);

describe('centred parameters', () => {
  test('centred-parameters', () => {
    const { input, expected } = reference['centred-parameters'];
    input.forEach(({ dp: [location, scale, shape, df], pseudo = false }, i) => {
      const direct = { location, scale, shape, ...(df && { df }) };
      const centered = centeredParameters(direct, { pseudo });
      expectClose(Object.values(centered), expected[i], { relative: 1e-10 });
      expectClose(Object.values(directParameters(centered, { pseudo })), Object.values(direct), {
        relative: 1e-10,
      });
    });
  });

  test('are the moments of the density', () => {
    const direct = { shape: -1.3, df: 11 };
    const { mean, sd, skewness, excessKurtosis } = centeredParameters(direct);
    const { pdf } = skewT(direct);
    const moment = (k) =>
      integrate((x) => ((x - mean) / sd) ** k * pdf(x), { lower: -Infinity, upper: Infinity }).value;
    expectClose([2, 3, 4].map(moment), [1, skewness, excessKurtosis! + 3], { relative: 1e-9 });
  });

  test('round-trip over the whole family', () => {
    const check = (shape, df, pseudo) => {
      const back = directParameters(centeredParameters({ shape, df }, { pseudo }) as never, { pseudo });
      expectClose([back.location, back.scale, back.shape, back.df], [0, 1, shape, df], {
        relative: 1e-6,
        absolute: 1e-7,
      });
    };
    fc.assert(fc.property(signed(magnitude(-2, 2)), magnitude(0.61, 3), fc.boolean(), check), {
      seed: 1,
      numRuns: 50,
    });
  });

  test('impossible moments are refused', () => {
    expect(() => directParameters({ skewness: 1 })).toThrow('within ±0.995272');
    expect(() => directParameters({ skewness: 0.5, excessKurtosis: 0.1 })).toThrow(
      'excessKurtosis must be at least',
    );
    expect(() => directParameters({ skewness: 3, excessKurtosis: 5 })).toThrow('at that excessKurtosis');
    expect(() => centeredParameters({ df: 4 })).toThrow('pseudo');
  });
});

test.each([{ scale: 0 }, { df: 0 }, { shape: NaN }, { extension: Infinity }, { alpha: 1 }])(
  '%o is refused',
  (bad) => {
    expect(() => skewT({ df: 3, ...bad })).toThrow(InputError);
  },
);
