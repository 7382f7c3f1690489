import { expect, test } from 'vitest';
import { formatEstimate, formatNumber, formatTable } from './format.js';

test('numbers keep four digits at any size', () => {
  const shown = [1234567, 0.1 + 0.2, -1.23456e-7, 6.02214e23, -Infinity].map((x) => formatNumber(x));
  expect(shown).toEqual(['1234567', '0.3', '-1.235e-7', '6.022e+23', '-Infinity']);
});

test.each([
  [-20.35612, 0.01234, '-20.356 ± 0.012'],
  [1.23456, 0.0999, '1.23 ± 0.10'],
  [-398565.59, 693, '-398570 ± 690'],
  [2.512345e-30, 1.234e-32, '2.512e-30 ± 1.2e-32'],
  [6.02214e23, 3e20, '6.0221e+23 ± 3.0e+20'],
  [1e-40, 2e-20, '0 ± 2.0e-20'],
  [0.5, 0, '0.5'],
  [0.5, undefined, '0.5'],
  [-133.2322412, 4.6e-15, '-133.23224'],
  [-Infinity, 0.1, '-Infinity'],
])("an estimate ends at its error's second digit: %d, %d", (value, error, text) => {
  expect(formatEstimate(value, error)).toBe(text);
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
