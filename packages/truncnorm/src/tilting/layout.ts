// The record that describes one coordinate to the kernel, in doubles. TypeScript and AssemblyScript both read this.

/** The limits and the mean of the site's standard normal, and the logarithm of its mass. */
export const LOWER = 0;
export const UPPER = 1;
export const MEAN = 2;
export const LOG_MASS = 3;
/** Of the lattice. */
export const STEP = 4;
export const SHIFT = 5;
export const RECORD = 6;

/** What one coordinate of a proposal costs, in the time of one multiplication of a large matrix product. */
export const STEP_COST = 60;
