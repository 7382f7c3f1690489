// Most chains forget their past within this many lags, and up to here direct sums cost less than transforms.
const DIRECT_LAGS = 64;

/** The discrete Fourier transform, in place (Cooley and Tukey 1965). The length is a power of 2. */
function fourier(re: Float64Array, im: Float64Array, cos: Float64Array, sin: Float64Array): void {
  const n = re.length;
  for (let i = 1, j = 0; i < n; i++) {
    let bit = n >> 1;
    for (; j & bit; bit >>= 1) j ^= bit;
    j ^= bit;
    if (i >= j) continue;
    const [a, b] = [re[i], im[i]];
    re[i] = re[j];
    im[i] = im[j];
    re[j] = a;
    im[j] = b;
  }
  for (let half = 1, stride = n >> 1; half < n; half *= 2, stride >>= 1) {
    for (let start = 0; start < n; start += 2 * half) {
      for (let i = start, j = start + half, k = 0; i < start + half; i++, j++, k += stride) {
        const a = re[j] * cos[k] + im[j] * sin[k];
        const b = im[j] * cos[k] - re[j] * sin[k];
        re[j] = re[i] - a;
        im[j] = im[i] - b;
        re[i] += a;
        im[i] += b;
      }
    }
  }
}

/** The sums of lagged products at every lag, as the transform of the total power. */
function allLags(centered: Float64Array, length: number): Float64Array {
  const size = 2 ** Math.ceil(Math.log2(2 * length));
  const cos = new Float64Array(size / 2).map((_, k) => Math.cos((2 * Math.PI * k) / size));
  const sin = cos.map((_, k) => cos[Math.abs(size / 4 - k)]);
  const [re, im, power] = [0, 1, 2].map(() => new Float64Array(size));
  // Two chains share a transform: their cross terms end up in the imaginary part, which is dropped.
  for (let start = 0; start < centered.length; start += 2 * length) {
    re.fill(0).set(centered.subarray(start, start + length));
    im.fill(0).set(centered.subarray(start + length, start + 2 * length));
    fourier(re, im, cos, sin);
    for (let k = 0; k < size; k++) power[k] += (re[k] * re[k] + im[k] * im[k]) / size;
  }
  fourier(power, im.fill(0), cos, sin);
  return power;
}

function oneLag(x: Float64Array, length: number, lag: number): number {
  let even = 0;
  let odd = 0;
  for (let start = 0; start < x.length; start += length) {
    const end = start + length - lag;
    let i = start;
    for (; i + 1 < end; i += 2) {
      even += x[i] * x[i + lag];
      odd += x[i + 1] * x[i + 1 + lag];
    }
    if (i < end) even += x[i] * x[i + lag];
  }
  return even + odd;
}

/** The autocovariance (divisor `length`) as a function of the lag, averaged over centred chains of that length. */
export function autocovariance(centered: Float64Array, length: number): (lag: number) => number {
  let sums: Float64Array | undefined;
  return (lag) =>
    (lag < DIRECT_LAGS ? oneLag(centered, length, lag) : (sums ??= allLags(centered, length))[lag]) /
    centered.length;
}
