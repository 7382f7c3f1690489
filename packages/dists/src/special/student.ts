// The standard Student-t, and at df = Infinity the normal. Its probabilities are measured against the kernel
// K(h) = (1 + h²/df)^(−df/2), the chance that a spherical pair lies beyond the radius h, so they never underflow.
import { log1pSquare } from './log-space.js';
import { millsRatio, millsRemainder, standardCdf, standardLogCdf } from './normal.js';
import { studentLogDensity } from './stirling.js';

// Up to here the tail is ½ less the centre, which costs two digits at most.
const CENTRAL = 2.5;

export class Student {
  readonly df: number;
  /** The density at 0. */
  readonly peak: number;
  readonly logPdf: (t: number) => number;
  readonly #root: number;
  readonly #edge: number;
  // The terms of the series and of the continued fraction, made as they are needed.
  readonly #series: number[] = [];
  readonly #fraction: number[] = [];

  constructor(df: number) {
    // Half of the least double is 0.
    this.df = df = Math.max(df, 2 * Number.MIN_VALUE);
    this.logPdf = studentLogDensity(df, 1);
    this.peak = Math.exp(this.logPdf(0));
    this.#root = Math.sqrt(df);
    this.#edge = df === Infinity ? 1 : Math.min(CENTRAL, this.#root);
  }

  /** log K(h). */
  logKernel(h: number): number {
    // Where h²/df would underflow, K is the normal's.
    return Math.abs(h) < 1e-9 * this.#root || this.df === Infinity
      ? -0.5 * h * h
      : -0.5 * this.df * log1pSquare(h, this.#root);
  }

  /** h/√(1 + h²/df). With it, K(√(h² + k²)) = K(h)·K(shrink(h)·k/h). */
  shrink(h: number): number {
    if (this.df === Infinity) return h;
    const ratio = h / this.#root;
    return Math.abs(ratio) < 1e100 ? h / Math.sqrt(1 + ratio * ratio) : Math.sign(h) * this.#root;
  }

  /** Whether `centerRatio`, and not `tailRatio`, applies to h ≥ 0. */
  isCentral(h: number): boolean {
    return h < this.#edge;
  }

  /** P(0 < T < h)/K(h), from the series of ₂F₁((df + 1)/2, 1; 3/2; h²/(df + h²)), whose terms are positive. */
  centerRatio(h: number): number {
    const w = this.shrink(h);
    const x = (w / this.#edge) ** 2;
    const ratios = this.#series;
    let sum = 1;
    for (let k = 0, term = 1; term > 1e-17 * sum; k++) {
      if (k === ratios.length) {
        ratios.push((this.#edge ** 2 + (2 * k + 1) * (this.#edge / this.#root) ** 2) / (2 * k + 3));
      }
      sum += term *= ratios[k] * x;
    }
    return this.peak * w * sum;
  }

  /** The r with P(T > h) = K(h)·peak/(shrink(h)·(1 + r)), by Gauss's fraction for ₂F₁(1, ½; df/2 + 1; −df/h²). */
  remainder(h: number): number {
    if (this.df === Infinity) return millsRemainder(h, 1) / h;
    const x = (this.#edge / h) ** 2;
    // It converges at least as fast as the normal's, and as its own limit for a small df.
    const count = Math.ceil(5 + Math.min((380 / h + 60) / h, 8 + (18 * this.#root) / h));
    const terms = this.#fraction;
    for (let k = terms.length + 1, df = this.df; k <= count; k++) {
      terms.push((k / (df + 2 * k)) * ((df + (k - 1)) / (df + 2 * (k - 1))) * (this.#root / this.#edge) ** 2);
    }
    let near = 1;
    let far = 1;
    for (let k = count - 1; k > 0; k--) {
      const next = near + terms[k] * x * far;
      far = near;
      near = next;
    }
    return (terms[0] * x * far) / near;
  }

  /** P(T > h)/K(h). */
  tailRatio(h: number): number {
    if (this.df === Infinity) return this.peak * millsRatio(h);
    return this.peak / (this.shrink(h) * (1 + this.remainder(h)));
  }

  /** The logarithm of P(T > h)/K(h), for any h ≥ 0. */
  logTailRatio(h: number): number {
    return this.isCentral(h) ? this.logCdf(-h) - this.logKernel(h) : Math.log(this.tailRatio(h));
  }

  /** P(0 < T < h), for h ≥ 0. */
  center(h: number): number {
    if (this.isCentral(h)) return Math.exp(this.logKernel(h)) * this.centerRatio(h);
    const rest = 0.5 - this.cdf(-h);
    if (rest > 0.1) return rest;
    // A small df leaves most of the mass beyond h. The stretch from √df is an incomplete beta integral, by its series.
    const [a, drop] = [this.df / 2, Math.LN2 - log1pSquare(h, this.#root)];
    let sum = 0;
    for (let n = 0, term = 2 ** -a; n < 50; term *= (n + 0.5) / (2 * ++n)) {
      sum -= (term * Math.expm1((a + n) * drop)) / (a + n);
    }
    return 2 ** -a * this.centerRatio(this.#root) + ((this.peak * this.#root) / 2) * sum;
  }

  cdf(t: number): number {
    if (this.df === Infinity) return standardCdf(t);
    const h = Math.abs(t);
    const kernel = Math.exp(this.logKernel(h));
    if (this.isCentral(h)) return 0.5 + Math.sign(t) * kernel * this.centerRatio(h);
    return t > 0 ? 1 - kernel * this.tailRatio(h) : kernel * this.tailRatio(h);
  }

  logCdf(t: number): number {
    if (this.df === Infinity) return standardLogCdf(t);
    if (t > 0) return 0 + Math.log1p(-this.cdf(-t));
    return this.isCentral(-t) ? Math.log(this.cdf(t)) : this.logKernel(t) + Math.log(this.tailRatio(-t));
  }

  /** The density at t over the cdf: the slope of `logCdf`. */
  hazard(t: number): number {
    if (t > -this.#edge) return Math.exp(this.logPdf(t)) / this.cdf(t);
    return (this.peak * (this.shrink(t) / t)) / this.tailRatio(-t);
  }
}
