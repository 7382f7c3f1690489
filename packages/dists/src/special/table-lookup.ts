// The twins of the lookups in kernels/normal-batch.ts. Each writes two values to `out`, from `at` on.
import { QUANTILE_LIMIT, QUANTILE_TABLE, TAIL_LIMIT, TAIL_TABLE } from './table-layout.js';

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function evaluate(c: Float64Array, k: number, x: number, out: Float64Array, at: number): void {
  const s = x * x;
  for (const end = k + 2; k < end; k++) {
    const even = c[k] + s * (c[k + 4] + s * (c[k + 8] + s * c[k + 12]));
    out[at++] = even + x * (c[k + 2] + s * (c[k + 6] + s * (c[k + 10] + s * c[k + 14])));
  }
}

/** Φ(−t) and φ(t). A t must not be negative, and stops at TAIL_LIMIT. */
export function lookUpTail(tables: Float64Array, t: number, out: Float64Array, at: number): void {
  const scaled = 32 * (t < TAIL_LIMIT ? t : TAIL_LIMIT);
  const piece = (scaled + 0.5) | 0;
  evaluate(tables, TAIL_TABLE + 16 * piece, 2 * (scaled - piece), out, at);
}

/** z = Φ⁻¹(q) and 1/φ(z). A q must not be above 0.53, and stops at QUANTILE_LIMIT. */
export function lookUpQuantile(tables: Float64Array, q: number, out: Float64Array, at: number): void {
  bits.setFloat64(0, q > QUANTILE_LIMIT ? q : QUANTILE_LIMIT, true);
  // The exponent and four bits of the mantissa name the piece, and the other 48 bits are the place in it.
  const high = bits.getInt32(4, true);
  const x = ((high & 0xffff) + bits.getUint32(0, true) / 2 ** 32) / 2 ** 15 - 1;
  evaluate(tables, QUANTILE_TABLE + 16 * ((high >> 16) - 16 * (1023 - 64)), x, out, at);
}
