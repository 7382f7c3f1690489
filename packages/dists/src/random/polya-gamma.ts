// Exact Pólya-gamma draws for every real shape, from the Lévy measure.
//
// J = 4·PG(shape, tilt) is a sum of gammas (Polson, Scott and Windle 2013, equation 1). By Jacobi's identity its Lévy
// density is shape·(2πx³)^(−1/2)·e^(−Kx)·(1 + x·r(x)), with K = (π² + tilt²)/8 and r as below. The 1 gives an inverse
// Gaussian. As r is positive and bounded, the rest is finitely many jumps: those of law Gamma(½, K), thinned by r.
import { InputError } from '@finetti/core';
import { formatNumber } from '@finetti/core/internal';
import type { Rng } from './rng.js';

const LAMBDA = Math.PI ** 2 / 8;
/** A draw tries about 3.2·shape/√(π² + tilt²) jumps, and this many take a few hundredths of a second. */
const MOST_JUMPS = 1.1e6;
export const CELLS_PER_UNIT = 32;
const LAST_CELL = 255;

/** Above r, whose peak is 1.579. */
export const JUMP_CEILING = 1.58;

/** r(x) = (e^(π²x/8)·Σ(−1)ⁿe^(−2n²/x) − 1)/x, with the sum over all integers, by its quicker series. */
export function jumpWeight(x: number): number {
  if (x > 0.8) {
    const q = Math.exp(-8 * LAMBDA * x);
    return (Math.sqrt(2 * Math.PI * x) * (1 + q + q * q * q) - 1) / x;
  }
  const q = Math.exp(-2 / x);
  const cube = q * q * q;
  const growth = Math.expm1(LAMBDA * x);
  return (growth - 2 * (1 + growth) * q * (1 - cube * (1 - cube * q * q * (1 - cube * cube * q)))) / x;
}

let bounds: Float64Array | undefined;

/** Values below and above r in each cell. The last cell has no end. The margin covers the cell with the peak. */
export function jumpBounds(): Float64Array {
  const out = new Float64Array(2 * (LAST_CELL + 1));
  for (let k = 0, left = LAMBDA; k <= LAST_CELL; k++) {
    const right = k < LAST_CELL ? jumpWeight((k + 1) / CELLS_PER_UNIT) : 0;
    out[2 * k] = Math.min(left, right);
    out[2 * k + 1] = Math.max(left, right) + 1e-3;
    left = right;
  }
  return out;
}

/** √(2K). */
function rootRate(tilt: number): number {
  return Math.abs(tilt) < 1e100 ? 0.5 * Math.sqrt(Math.PI * Math.PI + tilt * tilt) : 0.5 * Math.abs(tilt);
}

function refuse(shape: number, tilt: number): never {
  const limit = formatNumber((MOST_JUMPS * rootRate(tilt)) / JUMP_CEILING, 3);
  throw new InputError(
    `an exact Pólya-gamma draw takes time in proportion to its shape, which at tilt ${tilt} must be below about ` +
      `${limit}, got ${shape}; use a normal draw with the mean and variance of polyaGamma({ shape, tilt })`,
  );
}

/**
 * One draw of PG(shape, tilt), for a shape of at least 0 and a finite tilt.
 *
 * @throws InputError if the draw would take too long, or an argument is NaN.
 */
export function drawPolyaGamma(shape: number, tilt: number, rng: Rng): number {
  const unit = 1 / rootRate(tilt);
  const mean = shape * unit;
  const jumps = JUMP_CEILING * mean;
  if (!(jumps <= MOST_JUMPS)) refuse(shape, tilt);
  let time = rng.exponential();
  // As sampleInverseGaussian(mean, shape²), whose second argument could overflow or underflow.
  const z = rng.normal();
  const w = (0.5 * z * z * unit) / shape;
  const ratio = 1 + w + Math.sqrt(w * (2 + w));
  // Here and below, a comparison is a factor of 0 or 1, as a branch that goes either way costs more than a draw.
  const larger = +(rng.uniform() * (1 + ratio) > ratio);
  let sum = w < 1e100 ? mean * (larger * ratio + (1 - larger) / ratio) : (shape / z) ** 2;
  const table = (bounds ??= jumpBounds());
  for (; time < jumps; time += rng.exponential()) {
    const root = rng.normal() * unit;
    const x = root * root;
    const height = JUMP_CEILING * rng.uniform();
    const cell = 2 * Math.min((x * CELLS_PER_UNIT) | 0, LAST_CELL);
    const below = height - table[cell];
    if (below * (height - table[cell + 1]) > 0) sum += x * +(below < 0);
    else if (height < jumpWeight(x)) sum += x;
  }
  return sum / 4;
}
