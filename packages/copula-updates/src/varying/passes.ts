import type { Passes } from '../recursion/passes.js';

/**
 * The passes in which each point has its own bandwidth, ρ times its kernel. `cell` is the place of the first
 * point's kernel; the other fields of layout.ts follow it, `width` apart. `w` is the datum's score.
 */
export interface VaryingPasses extends Passes {
  /** Adds the square of each feature's gap from the datum's. */
  separate(distances: number, features: number, count: number, datum: number): void;
  /** Fills a cell from squared distances D: k is (1 + D/(2·shape))^−shape, or exp(−D) if the shape is 0. */
  narrow(distances: number, cell: number, width: number, count: number, rho: number, shape: number): void;
  /** As `update`. It copies the odds that it found to `entering`. */
  updateEach(
    tails: number,
    odds: number,
    records: number,
    entering: number,
    cell: number,
    width: number,
    count: number,
    rho: number,
    w: number,
  ): void;
  /** Multiplies each product·exp(log) by the copula density of a covariate. */
  weigh(
    scores: number,
    logs: number,
    products: number,
    cell: number,
    width: number,
    count: number,
    rho: number,
    w: number,
  ): void;
  /** Multiplies the odds by exp(log). They stop at LEAST_ODDS and at e⁵⁰⁰. */
  exponentiate(logs: number, odds: number, count: number): void;
  /** Adds sign·joined·O/(1 + O) to each share. */
  addShares(shares: number, odds: number, joined: number, count: number, sign: number): void;
  /** As `reverse`. It writes the derivative in each point's bandwidth, and returns that in w. */
  reverseEach(
    tails: number,
    adjoints: number,
    shares: number,
    records: number,
    entering: number,
    rhoBars: number,
    cell: number,
    width: number,
    count: number,
    rho: number,
    w: number,
  ): number;
  /** Writes the derivative in each point's bandwidth of a covariate. */
  reverseWeigh(
    scores: number,
    shares: number,
    rhoBars: number,
    cell: number,
    width: number,
    count: number,
    rho: number,
    w: number,
  ): void;
  dot(a: number, b: number, count: number): number;
  /** Adds factor·a·b to each sum. */
  addProducts(sums: number, a: number, b: number, count: number, factor: number): void;
  /** Adds the derivatives in the points' features to `adjoints`, and returns that in the datum's. */
  reverseSeparate(
    distanceBars: number,
    features: number,
    adjoints: number,
    count: number,
    datum: number,
  ): number;
}
