/** What `action` returns, and how many seconds it took. */
export function timed<T>(action: () => T): [result: T, seconds: number] {
  const start = performance.now();
  const result = action();
  return [result, (performance.now() - start) / 1000];
}
