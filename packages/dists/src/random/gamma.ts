import type { Rng, Stream } from './rng.js';

/** Marsaglia and Tsang (2000), for a shape of at least 1. Over 95% of tries succeed. */
function squeeze(shape: number, rng: Rng): number {
  const d = shape - 1 / 3;
  const c = 1 / (3 * Math.sqrt(d));
  for (;;) {
    const z = rng.normal();
    const t = c * z;
    if (t <= -1) continue;
    const u = rng.uniform();
    const zz = z * z;
    if (u < 1 - 0.0331 * zz * zz || accepts(u, zz, d, t)) return d * (1 + t) * (1 + t) * (1 + t);
  }
}

function accepts(u: number, zz: number, d: number, t: number): boolean {
  // The last term is (1 + t)³ − 1, kept apart from the 1 so that the test holds for a huge shape.
  return Math.log(u) < zz / 2 + d * (3 * Math.log1p(t) - t * (3 + t * (3 + t)));
}

/**
 * Makes the function that draws a gamma of rate 1 for each of `shapes`, into an array that it reuses. Its first tries
 * take their normals all at once, and 32 bits of their uniforms unless that is too close to call.
 */
export function gammaSampler(shapes: Float64Array): (rng: Stream) => Float64Array {
  const ds = shapes.map((shape) => shape - 1 / 3);
  const cs = ds.map((d) => 1 / (3 * Math.sqrt(d)));
  const out = new Float64Array(shapes.length);
  return (rng) => {
    rng.fillNormal(out);
    for (let i = 0; i < out.length; i++) {
      const t = cs[i] * out[i];
      const zz = out[i] * out[i];
      const bits = rng.bits() >>> 0;
      const kept =
        shapes[i] >= 1 &&
        t > -1 &&
        ((bits + 1) * 2 ** -32 < 1 - 0.0331 * zz * zz ||
          accepts((bits + rng.uniform()) * 2 ** -32, zz, ds[i], t));
      out[i] = kept ? ds[i] * (1 + t) * (1 + t) * (1 + t) : sampleGamma(shapes[i], rng);
    }
    return out;
  };
}

/** A gamma draw with rate 1, for a finite positive shape. Below a shape of about 0.05 it can underflow to 0. */
export function sampleGamma(shape: number, rng: Rng): number {
  return shape >= 1 ? squeeze(shape, rng) : squeeze(shape + 1, rng) * rng.uniform() ** (1 / shape);
}

/** The logarithm of a gamma draw with rate 1, which does not underflow. */
export function sampleLogGamma(shape: number, rng: Rng): number {
  return shape >= 1
    ? Math.log(squeeze(shape, rng))
    : Math.log(squeeze(shape + 1, rng)) + Math.log(rng.uniform()) / shape;
}

export function sampleChiSquare(df: number, rng: Rng): number {
  return 2 * sampleGamma(df / 2, rng);
}

/** √(df/χ²), which turns a normal draw into a Student-t draw. It is 1 when `df` is Infinity. */
export function sampleStudentFactor(df: number, rng: Rng): number {
  if (df === Infinity) return 1;
  if (df >= 1) return Math.sqrt(df / sampleChiSquare(df, rng));
  return Math.exp((Math.log(df / 2) - sampleLogGamma(df / 2, rng)) / 2);
}
