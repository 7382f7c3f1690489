// The kernel's memory, in doubles. TypeScript and AssemblyScript both read this file.

/** A record describes a coordinate. First, the limits, mean and log mass of its site's standard normal. */
export const LOWER = 0;
export const UPPER = 1;
export const MEAN = 2;
export const LOG_MASS = 3;
/** The same as offsets from the mode, for far tails. */
export const LOW = 4;
export const OFFSET = 5;
export const AREA = 6;
/** Of the lattice. */
export const STEP = 7;
export const SHIFT = 8;
export const RECORD = 9;

/** The scratch space of each proposal in a batch. */
export const SCRATCH = 9;

/** What one coordinate of a proposal costs, in the time of one multiplication of a large matrix product. */
export const STEP_COST = 60;

/** A product of structured slopes: the address of its matrix, its rows and columns, and its source and target rows. */
export const PRODUCT = 5;

/** Where limits differ between proposals, each coordinate has these details too. See `Radius` for the first two. */
export const ANCHOR = 0;
export const RATE = 1;
export const DISTANCE = 2;
export const HIGH = 3;
/** The addresses of its walls, and of their end. */
export const WALLS = 4;
export const DETAILS = 6;

/** A wall is its slack, its reach and then its slopes. */
export const WALL_HEAD = 2;

/** The further scratch space of each such proposal. Its stretch and its first log weight come first. */
export const LIMIT_SCRATCH = 6;
