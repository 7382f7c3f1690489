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

/** Replaces the values at `nodes`, two doubles apart, by the coefficients of their polynomial (Björck and Pereyra 1970). */
function interpolate(c: Float64Array, at: number, nodes: Float64Array): void {
  for (let k = 1; k < 8; k++) {
    for (let i = 7; i >= k; i--)
      c[at + 2 * i] = (c[at + 2 * i] - c[at + 2 * i - 2]) / (nodes[i] - nodes[i - k]);
  }
  for (let k = 6; k >= 0; k--) {
    for (let i = k; i < 7; i++) c[at + 2 * i] -= nodes[k] * c[at + 2 * i + 2];
  }
}

function buildTables(): Float64Array {
  const c = new Float64Array(TABLES_END);
  // Chebyshev nodes, rounded so that the arguments below are exact.
  const nodes = Float64Array.from({ length: 8 }, (_, i) => Math.fround(Math.cos((Math.PI * (i + 0.5)) / 8)));
  for (let k = 0; k < TAIL_PIECES; k++) {
    for (let i = 0, at = TAIL_TABLE + 16 * k; i < 8; i++, at += 2) {
      const t = (k + nodes[i] / 2) / 32;
      c[at + 1] = standardPdf(t);
      c[at] = t < 0 ? 1 - c[at + 1] * millsRatio(-t) : c[at + 1] * millsRatio(t);
    }
  }
  for (let k = 0; k < QUANTILE_PIECES; k++) {
    const octave = QUANTILE_LIMIT * 2 ** (k >> 4);
    for (let i = 0, at = QUANTILE_TABLE + 16 * k; i < 8; i++, at += 2) {
      c[at] = standardQuantile((octave * (33 + 2 * (k & 15) + nodes[i])) / 32);
      c[at + 1] = 1 / standardPdf(c[at]);
    }
  }
  for (let at = TAIL_TABLE; at < TABLES_END; at += 16) {
    interpolate(c, at, nodes);
    interpolate(c, at + 1, nodes);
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
