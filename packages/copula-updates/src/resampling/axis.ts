// Points that differ in their last column alone trace out one distribution, which has quantiles and moments.
import { type MatrixData, range } from '@finetti/core/internal';

export interface Axis {
  values: Float64Array;
  /** The indices of the values, from the least up. */
  order: Int32Array;
}

export function axisOf({ rows, columns, data }: MatrixData): Axis | undefined {
  if (rows === 0 || data.some((x, k) => (k + 1) % columns > 0 && x !== data[k % columns])) return undefined;
  const values = Float64Array.from(range(rows), (p) => data[(p + 1) * columns - 1]);
  return { values, order: range(rows).sort((a, b) => values[a] - values[b] || 0) };
}

/** The quantile of a cdf at increasing values, linear between them unless discrete from `lowest` up. Undefined beyond them. */
export function quantileOf(
  values: Float64Array,
  cdf: Float64Array,
  p: number,
  lowest: number | undefined,
): number | undefined {
  const k = cdf.findIndex((u) => u >= p);
  if (k < 0) return undefined;
  if (lowest !== undefined) return k > 0 || values[0] <= lowest ? values[k] : undefined;
  if (cdf[k] === p) return values[k];
  if (k === 0) return undefined;
  return values[k - 1] + ((values[k] - values[k - 1]) * (p - cdf[k - 1])) / (cdf[k] - cdf[k - 1]);
}

/** The mean and sd of that distribution, with the mass beyond the values at their ends. */
export function momentsOf(values: Float64Array, cdf: Float64Array, discrete: boolean): [number, number] {
  const expect = (f: (x: number) => number): number =>
    values.reduce(
      (sum, x, k) => {
        const mass = cdf[k] - (k > 0 ? cdf[k - 1] : 0);
        return sum + mass * f(discrete || k === 0 ? x : (values[k - 1] + x) / 2);
      },
      (1 - cdf[cdf.length - 1]) * f(values[values.length - 1]),
    );
  const mean = expect((x) => x);
  // Squares of the values themselves could leave the range of doubles.
  const unit = values[values.length - 1] - values[0] || 1;
  const variance = expect((x) => ((x - mean) / unit) ** 2);
  return [mean, unit * Math.sqrt(Math.max(variance, 0))];
}
