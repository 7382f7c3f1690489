import type { Kernel } from '@finetti/core/internal';
import { standardQuantile } from './normal-quantile.js';
import { millsRatio, standardPdf } from './normal.js';
import {
  QUANTILE_LIMIT,
  QUANTILE_PIECES,
  QUANTILE_TABLE,
  TABLES_END,
  TAIL_PIECES,
  TAIL_TABLE,
} from './table-layout.js';

let tables: Float64Array | undefined;

// The positive half of the eight Chebyshev nodes, rounded so that the arguments below are exact.
const NODES = [0.195068359375, 0.5556640625, 0.83154296875, 0.980712890625];

/**
 * Replaces four values, four doubles apart, by the coefficients of the cubic through them at the points s
 * (Björck and Pereyra 1970). Unrolled, because most of this work is over before the compiler has warmed up.
 */
function fitCubic(c: Float64Array, at: number, s0: number, s1: number, s2: number, s3: number): void {
  const first = (c[at + 4] - c[at]) / (s1 - s0);
  const middle = (c[at + 8] - c[at + 4]) / (s2 - s1);
  const second = (middle - first) / (s2 - s0);
  const third = (((c[at + 12] - c[at + 8]) / (s3 - s2) - middle) / (s3 - s1) - second) / (s3 - s0);
  const inner = second - s2 * third;
  const outer = first - s1 * inner;
  c[at] -= s0 * outer;
  c[at + 4] = outer - s0 * (inner - s1 * third);
  c[at + 8] = inner - (s0 + s1) * third;
  c[at + 12] = third;
}

/** Writes the even and odd parts of a function, each a cubic in x², given its values at ±x. */
function split(c: Float64Array, at: number, x: number, above: number, below: number): void {
  c[at] = (above + below) / 2;
  c[at + 2] = (above - below) / (2 * x);
}

function fillTail(c: Float64Array, k: number): void {
  for (let i = 0, at = TAIL_TABLE + 16 * k; i < 4; i++, at += 4) {
    const above = (k + NODES[i] / 2) / 32;
    const below = (k - NODES[i] / 2) / 32;
    const low = standardPdf(above);
    const high = standardPdf(below);
    const tail = low * millsRatio(above);
    split(c, at, NODES[i], tail, k === 0 ? 1 - tail : high * millsRatio(below));
    split(c, at + 1, NODES[i], low, high);
  }
}

function fillQuantile(c: Float64Array, k: number): void {
  const halfWidth = (QUANTILE_LIMIT * 2 ** (k >> 4)) / 32;
  for (let i = 0, at = QUANTILE_TABLE + 16 * k; i < 4; i++, at += 4) {
    const above = standardQuantile(halfWidth * (33 + 2 * (k & 15) + NODES[i]));
    const below = standardQuantile(halfWidth * (33 + 2 * (k & 15) - NODES[i]));
    split(c, at, NODES[i], above, below);
    split(c, at + 1, NODES[i], 1 / standardPdf(above), 1 / standardPdf(below));
  }
}

function buildTables(): Float64Array {
  const c = new Float64Array(TABLES_END);
  for (let k = 0; k < TAIL_PIECES; k++) fillTail(c, k);
  for (let k = 0; k < QUANTILE_PIECES; k++) fillQuantile(c, k);
  const [s0, s1, s2, s3] = NODES.map((x) => x * x);
  for (let piece = TAIL_TABLE; piece < TABLES_END; piece += 16) {
    for (let at = piece; at < piece + 4; at++) fitCubic(c, at, s0, s1, s2, s3);
  }
  return c;
}

/** The piecewise polynomials that table-layout.ts describes, built on first use. */
export function normalTables(): Float64Array {
  return (tables ??= buildTables());
}

/** The `initialize` of a kernel that uses kernels/normal.ts. */
export function installNormalTables(kernel: Kernel<unknown>): void {
  kernel.reserve(TABLES_END).set(normalTables());
}
