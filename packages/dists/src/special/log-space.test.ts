import { expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { log1mExp, log1pMinus, log1pSquare, logAddExp, logSumExp } from './log-space.js';

const close = (actual, expected) => expectClose(actual, expected, { relative: 1e-15 });

test('sums survive where their terms would underflow or overflow', () => {
  close(logAddExp(-900, -900), -900 + Math.LN2);
  close(logAddExp(0, -50), Math.exp(-50));
  close(logSumExp([900, 900 + Math.log(3), -Infinity]), 900 + Math.log(4));
  expect([logAddExp(-Infinity, -Infinity), logSumExp([]), logSumExp([-Infinity])]).toEqual(
    Array(3).fill(-Infinity),
  );
  expect([logAddExp(Infinity, Infinity), logSumExp([1, Infinity])]).toEqual([Infinity, Infinity]);
});

test('differences keep their digits', () => {
  close([-1e-30, -Math.log(4), -50, 0].map(log1mExp), [
    Math.log(1e-30),
    Math.log(0.75),
    -Math.exp(-50),
    -Infinity,
  ]);
  // mpmath.
  close([1e-9, -0.25, 0.25, 1].map(log1pMinus), [
    -4.999999996666667e-19,
    -0.03768207245178093,
    -0.026856448685790246,
    Math.LN2 - 1,
  ]);
  close(
    [log1pSquare(1e-20), log1pSquare(-6, 2), log1pSquare(1e300, 1e-300)],
    [1e-40, Math.LN10, 1200 * Math.LN10],
  );
});
