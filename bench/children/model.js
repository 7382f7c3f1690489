// A user's module for the pools. It is JavaScript, because threads import it as it is.
const DIMENSION = 10;

export const target = {
  dimension: DIMENSION,
  /** @type {(x: Float64Array) => number} */
  logDensity: (x) => -0.5 * x.reduce((sum, value) => sum + value * value, 0),
};

/** @type {(rng: import('@finetti/dists').Rng) => number[]} */
export const init = (rng) => Array.from({ length: DIMENSION }, () => 1 + rng.normal());

/** @type {(x: Float64Array) => number[]} */
export const h = (x) => [x[0], x[0] * x[0]];
