import { type NumberRule, checkNumber, isArrayLike, lazyKernel, toVector } from '@finetti/core/internal';
import { WASM } from '../wasm.generated.js';
import { standardQuantile } from './normal-quantile.js';
import { standardCdf, standardLogCdf } from './normal.js';
import { TABLES_END } from './table-layout.js';
import { installNormalTables } from './tables.js';

const SCALAR = { cdf: standardCdf, logCdf: standardLogCdf, quantile: standardQuantile };
type Name = keyof typeof SCALAR;

const getKernel = /* @__PURE__ */ lazyKernel<Record<Name, (start: number, end: number) => void>>(WASM, {
  imports: { index: { standardCdf, standardLogCdf, standardQuantile } },
  initialize: installNormalTables,
});

const TILE = 2048;
// Below this length, copying in and out costs more than SIMD saves.
const SHORT = 16;

/** Replaces each element by Φ, log Φ or Φ⁻¹ of it. */
export function applyNormal(name: Name, values: Float64Array): Float64Array {
  const kernel = values.length < SHORT ? undefined : getKernel();
  if (!kernel) {
    const f = SCALAR[name];
    for (let i = 0; i < values.length; i++) values[i] = f(values[i]);
    return values;
  }
  const memory = kernel.reserve(TABLES_END + TILE + 1);
  for (let start = 0; start < values.length; start += TILE) {
    const tile = values.subarray(start, start + TILE);
    const end = TABLES_END + tile.length;
    memory.set(tile, TABLES_END);
    // An odd element's partner decides its path, so it must not be left over from an earlier call.
    memory[end] = 0.25;
    kernel.exports[name](8 * TABLES_END, 8 * end);
    tile.set(memory.subarray(TABLES_END, end));
  }
  return values;
}

function evaluate(name: Name, argument: string, value: unknown, rule: NumberRule): number | Float64Array {
  if (isArrayLike(value)) return applyNormal(name, toVector(argument, value, rule));
  return SCALAR[name](checkNumber(argument, value, rule));
}

/** Φ(x), the standard normal cdf, of a number or of each element of a vector. */
export function normalCdf(x: number): number;
export function normalCdf(x: ArrayLike<number>): Float64Array;
export function normalCdf(x: number | ArrayLike<number>): number | Float64Array {
  return evaluate('cdf', 'x', x, { infinite: true });
}

/** log Φ(x), which keeps its digits in both tails: `normalLogCdf(-1000)` is −500007.83. */
export function normalLogCdf(x: number): number;
export function normalLogCdf(x: ArrayLike<number>): Float64Array;
export function normalLogCdf(x: number | ArrayLike<number>): number | Float64Array {
  return evaluate('logCdf', 'x', x, { infinite: true });
}

/** Φ⁻¹(p), the standard normal quantile, of a number or of each element of a vector. */
export function normalQuantile(p: number): number;
export function normalQuantile(p: ArrayLike<number>): Float64Array;
export function normalQuantile(p: number | ArrayLike<number>): number | Float64Array {
  return evaluate('quantile', 'p', p, { min: 0, max: 1 });
}
