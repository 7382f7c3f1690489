import { legendreRule } from '@finetti/linalg/internal';
import { expm1Minus, logRatio, timesExp } from './log-space.js';

// What lies further than this below the peak, in logs, adds nothing to an integral.
const NEGLIGIBLE = 42;

/** c·(eᵈ − 1 − d). It takes log c too, as c may have underflowed. */
function wall(c: number, logC: number, d: number): number {
  return d < 40 ? c * expm1Minus(d) : Math.exp(logC + d);
}

/**
 * x^λ·exp(−(χ/x + ψx)/2) as a function of d = log(x/mode). It is its peak times exp(−drop(d)), where the drop is
 * a(eᵈ − 1 − d) + b(e⁻ᵈ − 1 + d), with a − b = λ and 4ab = χψ. Both terms are convex and positive, so nothing
 * cancels at any parameters. The generalised inverse Gaussian, the normal-gamma and Bessel's K are its integrals.
 */
export class GigKernel {
  constructor(
    readonly a: number,
    readonly logA: number,
    readonly b: number,
    readonly logB: number,
  ) {}

  /** From |λ| ≤ 1e300 and ω = √(χψ). log ω is for when it has underflowed. */
  static of(lambda: number, omega: number, logOmega: number = Math.log(omega)): GigKernel {
    const size = Math.abs(lambda) / 2;
    const half = omega / 2;
    const logHalf = logOmega - Math.LN2;
    const large = size + Math.hypot(size, half);
    const logLarge =
      large > 1e-300
        ? Math.log(large)
        : logHalf + Math.asinh(Math.exp(Math.log(Math.abs(lambda)) - logOmega));
    const logSmall = 2 * logHalf - logLarge;
    const small = half > 1e-300 ? half * (half / large) : Math.exp(logSmall);
    return lambda < 0
      ? new GigKernel(small, logSmall, large, logLarge)
      : new GigKernel(large, logLarge, small, logSmall);
  }

  /** The kernel of −d. */
  mirror(): GigKernel {
    return new GigKernel(this.b, this.logB, this.a, this.logA);
  }

  drop(d: number): number {
    return wall(this.a, this.logA, d) + wall(this.b, this.logB, -d);
  }

  /** The derivative of the drop. */
  slope(d: number): number {
    const rise = d < 40 ? this.a * Math.expm1(d) : Math.exp(this.logA + d);
    return rise - (d > -40 ? this.b * Math.expm1(-d) : Math.exp(this.logB - d));
  }

  /** A d > 0, or with `side` −1 a d < 0, where the drop is about 1: the nearer of where each term is. */
  reach(side: 1 | -1): number {
    const steep = side > 0 ? this.a : this.b;
    const gentle = side > 0 ? this.b : this.a;
    const cliff =
      steep > 1e-30 ? Math.log1p(1 / steep + Math.sqrt(2 / steep)) : -(side > 0 ? this.logA : this.logB);
    return side * Math.min(cliff, 1 / gentle + Math.min(1, Math.sqrt(2 / gentle)));
  }

  /** The integral of weight(d)·exp(−drop(d)) over the line, by the trapezoid rule. The weight must be smooth. */
  integral(weight?: (d: number) => number): number {
    const step = 1 / Math.hypot(4.6, 1.5 * Math.sqrt(this.a), 1.5 * Math.sqrt(this.b));
    let sum = weight ? weight(0) : 1;
    for (const stride of [step, -step]) {
      // One of the terms passes any bound by |d| = 3000, unless χψ is 0.
      for (let k = 1, drop = 0; drop < NEGLIGIBLE && k < 20_000; k++) {
        drop = this.drop(k * stride);
        sum += Math.exp(-drop) * (weight ? weight(k * stride) : 1);
      }
    }
    return sum * step;
  }

  /** exp(−drop(d)) over its integral from d ≥ 0 upwards. Each Gauss panel spans a bounded part of the drop. */
  hazard(d: number): number {
    const slope = this.slope(d);
    if (slope > 1e300) return slope;
    // Seen from d, the drop has the same form, plus a line.
    const [logA, logB] = [this.logA + d, this.logB - d];
    const rest = new GigKernel(
      this.a > 1e-300 ? timesExp(this.a, d) : Math.exp(logA),
      logA,
      timesExp(this.b, -d),
      logB,
    );
    const { nodes, weights } = legendreRule(20);
    let width = Math.min(15 / Math.abs(slope), 3.8 * rest.reach(1));
    let sum = 0;
    for (let from = 0, drop = 0, count = 0; drop < NEGLIGIBLE && count < 5000; count++) {
      width = Math.min(width, 3);
      const next = slope * (from + width) + rest.drop(from + width);
      if (next - drop > 16 + drop) {
        width /= 2;
        continue;
      }
      for (let i = 0; i < nodes.length; i++) {
        const u = from + (width / 2) * (1 + nodes[i]);
        sum += (width / 2) * weights[i] * Math.exp(-slope * u - rest.drop(u));
      }
      from += width;
      drop = next;
      width *= 1.5;
    }
    return 1 / sum;
  }
}

/** log K_ν(x), the modified Bessel function of the second kind, for any real order and x > 0. */
export function logBesselK(order: number, x: number): number {
  const kernel = GigKernel.of(Math.abs(order), x);
  const { a, b } = kernel;
  // K is half the integral of exp(νt − x cosh t), which peaks at t = asinh(ν/x).
  const ratio = Math.abs(order) / x;
  const peak = ratio < 1e300 ? Math.asinh(ratio) : Math.LN2 + logRatio(Math.abs(order), x);
  return Math.abs(order) * peak - a - b + Math.log(kernel.integral() / 2);
}
