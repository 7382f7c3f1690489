/** The mean and the sample sd (divisor n − 1; 0 for one value), safe from overflow and from a large offset. */
export function meanAndSd(values: ArrayLike<number>): { mean: number; sd: number } {
  const n = values.length;
  const origin = values[0];
  let spread = 0;
  for (let i = 0; i < n; i++) spread = Math.max(spread, Math.abs(values[i] / 2 - origin / 2));
  if (spread === 0) return { mean: origin, sd: 0 };
  let sum = 0;
  for (let i = 0; i < n; i++) sum += (values[i] / 2 - origin / 2) / spread;
  const center = sum / n;
  let squares = 0;
  for (let i = 0; i < n; i++) squares += ((values[i] / 2 - origin / 2) / spread - center) ** 2;
  return { mean: 2 * (origin / 2 + spread * center), sd: spread * (2 * Math.sqrt(squares / (n - 1))) };
}

/** The standard error of the mean of independent values, of which there must be two. */
export function standardError(values: ArrayLike<number>): number {
  return meanAndSd(values).sd / Math.sqrt(values.length);
}
