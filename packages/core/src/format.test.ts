import { expect, test } from 'vitest';
import { formatEstimate, formatNumber, formatTable } from './format.js';

test('numbers keep four digits at any size', () => {
  const shown = [1234567, 0.1 + 0.2, -1.23456e-7, 6.02214e23, -Infinity].map((x) => formatNumber(x));
  expect(shown).toEqual(['1234567', '0.3', '-1.235e-7', '6.022e+23', '-Infinity']);
});

test("an estimate ends at its error's second digit", () => {
  expect(formatEstimate(-20.35612, 0.01234)).toBe('-20.356 ± 0.012');
  expect(formatEstimate(0.5, 0)).toBe('0.5 ± 0');
  expect(formatEstimate(2.5e-30, 1.234e-32)).toBe('2.5e-30 ± 1.2e-32');
});

test('a table aligns by name, leaves gaps, and is cut off', () => {
  const rows = [{ name: 'a', sd: 10 }, { mean: 1, name: 'b' }, { name: 'c' }];
  expect(formatTable(rows, 2).split('\n')).toEqual([
    'name  sd  mean',
    'a     10      ',
    'b            1',
    '… and 1 more',
  ]);
});
