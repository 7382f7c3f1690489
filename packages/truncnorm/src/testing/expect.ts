import { expectClose, expectWithinError } from '#testing/close';

/** The mean of a function of the draws is `truth`, within its own Monte Carlo error. */
export function expectMean({ draws }, f: (x: Float64Array) => number, truth: number) {
  const [{ mean, meanError }] = draws.derive(f).summary();
  expectWithinError(mean, truth, meanError);
}

/** Within six errors, which have 11 degrees of freedom: a false alarm once in 11,000. Or else to `digits`. */
export function expectLogProbability({ logProbability, relativeError }, truth: number, digits = 9) {
  expectClose(logProbability, truth, { absolute: 6 * relativeError + 10 ** -digits, relative: 1e-14 });
}
