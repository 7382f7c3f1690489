/** Every partition of n items, numbered in order of appearance. */
export function allPartitions(n: number): number[][] {
  if (n === 0) return [[]];
  return allPartitions(n - 1).flatMap((labels) =>
    Array.from({ length: Math.max(-1, ...labels) + 2 }, (_, k) => [...labels, k]),
  );
}

export function sizesOf(labels: ArrayLike<number>): number[] {
  const sizes: number[] = [];
  for (const k of Array.from(labels)) sizes[k] = (sizes[k] ?? 0) + 1;
  return sizes;
}
