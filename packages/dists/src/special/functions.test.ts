// Expected values are from mpmath.
import { expect, test } from 'vitest';
import { expectClose } from '#testing/close';
import { firstInteger } from './first-integer.js';
import { logBesselK } from './gig-kernel.js';
import { logBeta, logRising } from './log-beta.js';

test.each([
  [0.3, 2, 0.941608539858445],
  [0.3, 17, 0.25203392272345854],
  [40, 30, -48.30174909591612],
  [20, 1000000000000000.0, -651.4356437110144],
  [1e-300, 1e300, 690.7755278982137],
  [1000000000000.0, 1e200, -433885997482893.5],
])('logBeta(%d, %d)', (a, b, expected) => {
  expectClose(logBeta(a, b), expected, { relative: 1e-14 });
});

test.each([
  [1, 1e-20, -5.772156649015328e-21],
  [1e-5, 1e-9, -9.99955775325232e-5],
  [14.5, 3, 8.218349054258265],
  [1e30, 0.5, 34.538776394910684],
])('logRising(%d, %d)', (a, b, expected) => {
  expectClose(logRising(a, b), expected, { relative: 1e-14 });
});

test.each([
  [0, 1e-300, 6.537982733881035],
  [0, 1, -0.8650643989067881],
  [0.3, 2.5, -2.759650711681682],
  [-7.5, 1e-8, 150.19492649004113],
  [80, 30, 49.15543249867003],
  [2, 1000000.0, -1000006.6819620513],
])('logBesselK(%d, %d)', (a, b, expected) => {
  expectClose(logBesselK(a, b), expected, { relative: 1e-14 });
});

test('the first integer is found in few steps, from any start', () => {
  for (const target of [0, 7, 2 ** 53 - 1, 1e300, Infinity]) {
    for (const start of [NaN, -5, 8, 1e200, Infinity]) {
      let calls = 0;
      expect(firstInteger((k) => ++calls > 0 && k >= target, start, 0, Infinity)).toBe(target);
      expect(calls).toBeLessThan(110);
    }
  }
});
