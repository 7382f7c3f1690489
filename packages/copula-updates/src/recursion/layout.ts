// What the kernels and their callers agree on. Both TypeScript and AssemblyScript read this file.
//
// A point carries one *tail* for each column: u − 1 would lose an upper tail and u a lower one, so it is −u
// below the median and 1 − u above it. Its sign is that of z = Φ⁻¹(u), and its size is the smaller tail, q.
//
// A column's step leaves a *record* of 8 doubles for each pair of points: these four fields, two of each.
// Between the passes `score` and `update`, it begins with Φ⁻¹(q) and 1/φ(z) of one point, then of the other.

/** t = (z − ρw)/s, negated above the median so that q is always a lower tail. */
export const RESIDUAL = 0;
/** 1/(s·φ(z)). */
export const SLOPE = 2;
/** The tail before the step. */
export const TAIL = 4;
/** The odds that leave the column. */
export const ODDS = 6;
/** The doubles that a record takes for each point. */
export const RECORD = 4;

/** Odds stop here, and are then only an upper bound. tile.ts shows that this changes no digit. */
export const LEAST_ODDS = 1e-200;
/** A running product is folded into its logarithm once it passes this. */
export const LARGEST_PRODUCT = 1e100;

// Where the bandwidth varies from point to point, a column has a *cell*: these fields, each as wide as the tile.

/** The kernel k, so that the point's bandwidth is ρk. */
export const SIMILARITY = 0;
/** 1/√(1 − ρ²k²). */
export const GAIN = 1;
/** The derivative of k in the squared distance. */
export const BY_DISTANCE = 2;
/** The derivative of k in the log of the shape. Only a rational quadratic kernel has this field. */
export const BY_SHAPE = 3;

/** A kernel below the exponential of this is 0, which keeps subnormal numbers away. */
export const LEAST_LOG_SIMILARITY = -80.0;
