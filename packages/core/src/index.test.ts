import { expect, test, vi } from 'vitest';
import { InputError, Matrix, NumericalError } from './index.js';

test('instanceof sees through a second copy of the package', async () => {
  vi.resetModules();
  const other = await import('./index.js');
  expect(other.Matrix).not.toBe(Matrix);
  expect(new other.Matrix(1, 1) instanceof Matrix).toBe(true);
  expect(new other.InputError('') instanceof InputError).toBe(true);
  expect(new other.NumericalError('') instanceof NumericalError).toBe(true);
  for (const value of [null, 1, new Error(''), new NumericalError(''), structuredClone(new Matrix(1, 1))]) {
    expect(value instanceof InputError || value instanceof Matrix).toBe(false);
  }
});

test.each([
  [InputError, ['']],
  [NumericalError, ['']],
  [Matrix, [1, 1]],
])('a subclass has only its own instances (%#)', (Base, values) => {
  class Derived extends Base {}
  expect([new Derived(...values) instanceof Base, new Derived(...values) instanceof Derived]).toEqual([
    true,
    true,
  ]);
  expect(new Base(...values) instanceof Derived).toBe(false);
});

test('errors have a name and a cause', () => {
  const error = new InputError('bad', { cause: 1 });
  expect([String(error), error.cause, error instanceof Error]).toEqual(['InputError: bad', 1, true]);
});
