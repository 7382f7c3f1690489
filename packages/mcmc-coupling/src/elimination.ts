// The tiny unsymmetric systems of Newton's method, solved in place and with no allocation.

/** b ← A⁻¹b by partial pivoting, which leaves the pivots on A's diagonal. Returns whether the result is finite. */
export function eliminate(a: Float64Array, b: Float64Array): boolean {
  const n = b.length;
  for (let k = 0; k < n - 1; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(a[i * n + k]) > Math.abs(a[best * n + k])) best = i;
    if (best > k) {
      for (let j = k; j < n; j++) swap(a, k * n + j, best * n + j);
      swap(b, k, best);
    }
    for (let i = k + 1; i < n; i++) {
      const ratio = a[i * n + k] / a[k * n + k];
      for (let j = k + 1; j < n; j++) a[i * n + j] -= ratio * a[k * n + j];
      b[i] -= ratio * b[k];
    }
  }
  for (let i = n - 1; i >= 0; i--) {
    let rest = b[i];
    for (let j = i + 1; j < n; j++) rest -= a[i * n + j] * b[j];
    b[i] = rest / a[i * n + i];
    if (!Number.isFinite(b[i])) return false;
  }
  return true;
}

/** log |det A|, or −Infinity if it is singular. It overwrites A, and `scratch`, which is as long as a row. */
export function logDeterminant(a: Float64Array, scratch: Float64Array): number {
  if (!eliminate(a, scratch.fill(0))) return -Infinity;
  let sum = 0;
  for (let k = 0; k < a.length; k += scratch.length + 1) sum += Math.log(Math.abs(a[k]));
  return sum;
}

function swap(values: Float64Array, i: number, j: number): void {
  const kept = values[i];
  values[i] = values[j];
  values[j] = kept;
}
