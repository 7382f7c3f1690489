import { millsRatio, standardLogPdf } from './normal.js';

// Wichura (1988), algorithm AS 241: eight coefficients of a numerator, then of a denominator, highest first.
const CENTRE = [
  2509.0809287301227, 33430.57558358813, 67265.7709270087, 45921.95393154987, 13731.69376550946,
  1971.5909503065513, 133.14166789178438, 3.3871328727963665, 5226.495278852854, 28729.085735721943,
  39307.89580009271, 21213.794301586597, 5394.196021424751, 687.1870074920579, 42.31333070160091, 1,
];
const NEAR = [
  0.0007745450142783414, 0.022723844989269184, 0.2417807251774506, 1.2704582524523684, 3.6478483247632045,
  5.769497221460691, 4.630337846156546, 1.4234371107496835, 1.0507500716444169e-9, 0.0005475938084995345,
  0.015198666563616457, 0.14810397642748008, 0.6897673349851, 1.6763848301838038, 2.053191626637759, 1,
];
const FAR = [
  2.0103343992922881e-7, 0.000027115555687434876, 0.0012426609473880784, 0.026532189526576124,
  0.29656057182850487, 1.7848265399172913, 5.463784911164114, 6.657904643501103, 2.0442631033899397e-15,
  1.421511758316446e-7, 0.000018463183175100548, 0.0007868691311456133, 0.014875361290850615,
  0.1369298809227358, 0.599832206555888, 1,
];

function rational(c: readonly number[], x: number): number {
  let above = c[0];
  let below = c[8];
  for (let k = 1; k < 8; k++) {
    above = above * x + c[k];
    below = below * x + c[k + 8];
  }
  return above / below;
}

/** Φ⁻¹(½ + q), for |q| up to 0.425. */
function central(q: number): number {
  return q * rational(CENTRE, 0.180625 - q * q);
}

/** The x > 0 with log Φ(−x) = logP, for p below 0.075. */
function tailDistance(logP: number): number {
  const r = Math.sqrt(-logP);
  if (r <= 5) return rational(NEAR, r - 1.6);
  if (r <= 27) return rational(FAR, r - 5);
  // Beyond the range of AS 241. From here on, log R is below the rounding of x²/2.
  if (r > 1e9) return Math.SQRT2 * r;
  let x = Math.sqrt(-2 * logP - Math.log(-4 * Math.PI * logP));
  for (let step = 0; step < 2; step++) {
    const mills = millsRatio(x);
    x += (Math.log(mills) + standardLogPdf(x) - logP) * mills;
  }
  return x;
}

/** Φ⁻¹(p). */
export function standardQuantile(p: number): number {
  const q = p - 0.5;
  if (Math.abs(q) <= 0.425) return central(q);
  return q < 0 ? -tailDistance(Math.log(p)) : tailDistance(Math.log(1 - p));
}

/** Φ⁻¹(exp(logP)), also where exp(logP) would round to 0 or 1. */
export function standardQuantileOfLog(logP: number): number {
  if (logP < -2.59) return -tailDistance(logP);
  if (logP > -0.08) return -standardQuantile(-Math.expm1(logP));
  // p − ½, with what Math.LN2 lacks of log 2, so that a result near 0 keeps its digits.
  return central(0.5 * Math.expm1(logP + Math.LN2 + 2.3190468138462996e-17));
}
