import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { InputError, Matrix } from '@finetti/core';
import { expectClose } from '#testing/close';
import { checkDrawsData, fromDrawsData, toDrawsData } from './data.js';
import { Draws } from './draws.js';

const rows = [
  [1, 10],
  [2, 30],
  [4, 20],
  [9, 60],
];
const draws = Draws.from(rows, { names: ['alpha', 'beta'], chains: 2 });

test('is a frozen Matrix with its own copy of the values', () => {
  expect(draws).toBeInstanceOf(Matrix);
  expect(draws.to2DArray()).toEqual(rows);
  expect(Object.isFrozen(draws) && Object.isFrozen(draws.names)).toBe(true);
  expect(Draws.from(draws).data).not.toBe(draws.data);
  expect(Draws.from(rows).names).toEqual(['x0', 'x1']);
});

test('moments and quantiles are those worked by hand', () => {
  expectClose(draws.mean, [4, 30], { relative: 1e-15 });
  expectClose(draws.sd, [Math.sqrt(38 / 3), Math.sqrt(1400 / 3)], { relative: 1e-15 });
  expectClose(draws.cov.data, [38 / 3, 70, 70, 1400 / 3], { relative: 1e-15 });
  expect([0, 0.25, 0.5, 1].map((p) => [...draws.quantile(p)])).toEqual([
    [1, 10],
    [1.75, 17.5],
    [3, 25],
    [9, 60],
  ]);
});

test('wide draws keep their columns apart', () => {
  const wide = Draws.from([0, 2].map((shift) => Array.from({ length: 21 }, (_, j) => j + shift)));
  expect([...wide.mean]).toEqual(Array.from({ length: 21 }, (_, j) => j + 1));
  expect(inspect(wide)).toMatch(/^Draws 2 × 21, 1 chain\nparameter +mean[^]*x11 +12 [^]*and 9 more$/);
});

test('gives a column by name, and rows with their place', () => {
  expect([...draws.column('beta')]).toEqual([10, 30, 20, 60]);
  expect(draws.column(1)).toEqual(draws.column('beta'));
  expect(draws.toRows()[2]).toEqual({ chain: 1, iteration: 0, alpha: 4, beta: 20 });
});

test('derives numbers, events, vectors and named quantities in the same chains', () => {
  expect([...draws.derive((x) => x[0] > 1).mean]).toEqual([0.75]);
  expect(draws.derive((x) => x.reverse()).row(0)).toEqual(Float64Array.of(10, 1));
  const named = draws.derive((_, { alpha, beta }) => ({ ratio: beta / alpha, length: alpha }));
  expect(named).toMatchObject({ names: ['ratio', 'length'], chains: 2 });
  expect(named.row(2)).toEqual(Float64Array.of(5, 4));
  expect(draws.derive((_, all) => all)).toEqual(draws);
  expect(draws.to2DArray()).toEqual(rows);
});

test('survives as plain data', () => {
  const data = structuredClone(toDrawsData(draws));
  checkDrawsData('draws', data, 2);
  expect(fromDrawsData(data)).toEqual(draws);
  expect(Draws.from(structuredClone(draws))).toEqual(draws);
  expect(() => checkDrawsData('draws', data, 3)).toThrow('4 × 3');
  expect(() => checkDrawsData('draws', { values: data.values }, 2)).toThrow('chains');
  expect(() => checkDrawsData('draws', undefined, 2)).toThrow('draws is missing');
});

describe('bad input', () => {
  test.each([
    [() => Draws.from([]), 'at least one draw'],
    [() => Draws.from([1, NaN]), 'draws[1]'],
    [() => Draws.from([[1], [1, 2]]), 'ragged'],
    [() => Draws.from(rows, { chains: 3 }), '4 draws do not make 3 chains'],
    [() => Draws.from(rows, { chain: 2 }), "did you mean 'chains'"],
    [() => Draws.from(rows, { names: ['a'] }), 'array of 2 strings'],
    [() => Draws.from(rows, { names: ['a', 'a'] }), "'a' appears twice"],
    [() => Draws.from(rows, { names: ['a', 'chain'] }).toRows(), "'chain'"],
    [() => draws.column('alpa'), "did you mean 'alpha'"],
    [() => draws.quantile(1.1), 'p must'],
    [() => draws.summary({ level: 95 }), 'level'],
    [() => draws.derive('alpha'), 'a function'],
    [() => draws.derive((x) => Math.log(3 - x[0])), "'value' of draw 2"],
    [() => draws.derive((x) => (x[0] < 2 ? [1] : [1, 2])), 'from draw 1'],
  ])('case %# names its fault', (action, message) => {
    expect(action).toThrow(InputError);
    expect(action).toThrow(message);
  });
});

test('derive refuses a misspelt name, and a result that holds nothing', () => {
  const draws = Draws.from([1, 2, 3], { names: ['sigma'] });
  expect(() => draws.derive((_, { sigam }) => sigam > 0)).toThrow("did you mean 'sigma'");
  expect(() => draws.derive((async () => 1) as never)).toThrow('not a promise');
  expect(draws.derive((_, named) => JSON.parse(JSON.stringify(named))).data).toEqual(draws.data);
});

test('the covariance survives a changed mean, and overflows without NaN', () => {
  const draws = Draws.from([1, 2, 3]);
  draws.mean[0] = 100;
  expect(draws.cov.get(0, 0)).toBe(1);
  const huge = Draws.from([1, -1, 2, -2].map((x, i) => [x * 1e200, (i === 1 ? 1 : x) * 1e200, 5]));
  expect(Array.from(huge.cov.row(0))).toEqual([Infinity, Infinity, 0]);
});

test('row objects are refused with the cure', () => {
  expect(() => Draws.from([{ mu: 1 }] as never)).toThrow('map each to an array');
});
