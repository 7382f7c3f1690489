import { expect } from 'vitest';

type Numbers = number | ArrayLike<number>;

const toArray = (x: Numbers) => (typeof x === 'number' ? [x] : Array.from(x));

/** Elementwise |actual − expected| ≤ absolute + relative·|expected|. NaN always fails. */
export function expectClose(
  actual: Numbers,
  expected: Numbers,
  { absolute = 0, relative = 0 }: { absolute?: Numbers; relative?: number },
) {
  const [got, wanted, slack] = [actual, expected, absolute].map(toArray);
  expect(got.length).toBe(wanted.length);
  got.forEach((x, i) => {
    if (x === wanted[i]) return;
    const limit =
      slack[slack.length > 1 ? i : 0] + (Number.isFinite(wanted[i]) ? relative * Math.abs(wanted[i]) : 0);
    if (!(Math.abs(x - wanted[i]) <= limit))
      expect.fail(`[${i}]: got ${x}, expected ${wanted[i]} ± ${limit}`);
  });
}

/**
 * Monte Carlo estimates lie within `errors` standard errors of the truth. At the default of 4.5, one normal
 * estimate raises a false alarm with probability 7e-6.
 */
export function expectWithinError(estimate: Numbers, truth: Numbers, standardError: Numbers, errors = 4.5) {
  expectClose(estimate, truth, { absolute: toArray(standardError).map((error) => errors * error) });
}
