// Where the current problem lies, as byte addresses.

export let dimension: i32 = 0;
export let batch: i32 = 0;
export let slopes: usize = 0;
export let records: usize = 0;
export let generator: usize = 0;
/** Panels of x̃, `stride` bytes apart. The deviations Δ + x̃ lie `apart` bytes after them. */
export let innovations: usize = 0;
export let stride: usize = 0;
export let apart: usize = 0;
/** A double for each proposal: its log weight, a factor still to go into that, its uniform, −Δ, and its mass. */
export let weights: usize = 0;
export let factors: usize = 0;
export let uniforms: usize = 0;
export let shifts: usize = 0;
export let masses: usize = 0;
/** Two slots of the normal tables for each pair of proposals. */
export let slots: usize = 0;
/** 0 unless limits differ between proposals. */
export let details: usize = 0;
/** For each proposal then: its stretch, its first log weight, and its limits as offsets and as standard normals. */
export let stretches: usize = 0;
export let starts: usize = 0;
export let lows: usize = 0;
export let highs: usize = 0;
export let lowers: usize = 0;
export let uppers: usize = 0;
/** 0 unless there are walls. */
export let toll: usize = 0;

export function configure(
  d: i32,
  size: i32,
  c: usize,
  sites: usize,
  state: usize,
  scratch: usize,
  x: usize,
  y: usize,
  panel: usize,
): void {
  dimension = d;
  batch = size;
  slopes = c;
  records = sites;
  generator = state;
  innovations = x;
  stride = panel;
  apart = y - x;
  const column = usize(8 * size);
  weights = scratch;
  factors = weights + column;
  uniforms = factors + column;
  shifts = uniforms + column;
  masses = shifts + column;
  slots = masses + column;
  details = toll = 0;
}

/** Follows `configure`. */
export function varyLimits(table: usize, scratch: usize, wallToll: usize): void {
  const column = usize(8 * batch);
  details = table;
  toll = wallToll;
  stretches = scratch;
  starts = stretches + column;
  lows = starts + column;
  highs = lows + column;
  lowers = highs + column;
  uppers = lowers + column;
}

/** Where coordinate k of proposal i lies among the innovations. */
// @inline
export function place(k: i32, i: i32): usize {
  return innovations + usize(i >> 2) * stride + usize(32 * k + 8 * (i & 3));
}
