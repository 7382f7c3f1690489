// Where the normal tables lie in a kernel's memory, in doubles. Both TypeScript and AssemblyScript read this file.
// A piece is 16 doubles: the coefficients of x⁰, …, x⁷ on [−1, 1], interleaved for two functions.

/** Piece k is centred on t = k/32 and gives Φ(−t) and φ(t). */
export const TAIL_TABLE = 128;
export const TAIL_PIECES = 1185;
/** The largest t covered. The relative error is 1e-13 up to t = 10, 3e-11 at 20 and 5e-9 at 37. */
export const TAIL_LIMIT = 37.0;

/** Sixteen pieces an octave, from q = 2⁻⁶⁴ to just above ½, give z = Φ⁻¹(q) ± 1e-14, and 1/φ(z) to 1e-13. */
export const QUANTILE_TABLE = TAIL_TABLE + 16 * TAIL_PIECES;
export const QUANTILE_PIECES = 63 * 16 + 1;
export const QUANTILE_LIMIT = 5.421010862427522e-20;

/** The first double that a kernel may use for itself. */
export const TABLES_END = QUANTILE_TABLE + 16 * QUANTILE_PIECES;
