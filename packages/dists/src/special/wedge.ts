// Twice the chance that a spherical normal or Student-t pair falls in the wedge X > h, Y > aX, for h, a ≥ 0:
//   L(h) = (1/π) ∫ K(h√(1 + t²))/(1 + t²) dt over t > a.
// Both tails of a skew-normal or skew-t follow from it without cancellation, and so does Owen's T.
import { checkNumber } from '@finetti/core/internal';
import { type QuadratureRule, gaussRule } from '@finetti/linalg/internal';
import { Student } from './student.js';

// Up to this slope L is a part taken from the tail, and beyond it from the centre. Either costs two digits at most.
const STEEP = 2.5;
const TERMS = 44;

let last: { df: number; rule: QuadratureRule } | undefined;

/** The Gauss-Jacobi rule of (df + 1)·Beta(1, (df + 1)/2). At df = Infinity it is Gauss-Laguerre. */
function radialRule(df: number): QuadratureRule {
  if (last?.df === df) return last.rule;
  const n = Math.ceil(df < 16 ? 19 : 36 - 272 / df);
  const m = 2 / (df + 1);
  const odd = (k: number): number => (2 * (k + 1) * (1 + k * m)) / ((1 + 2 * k * m) * (1 + (2 * k + 1) * m));
  const even = (k: number): number =>
    k && (2 * k * (1 + (k - 1) * m)) / ((1 + (2 * k - 1) * m) * (1 + 2 * k * m));
  const { nodes, weights } = gaussRule(
    new Float64Array(n).map((_, k) => even(k) + odd(k)),
    new Float64Array(n).map((_, k) => Math.sqrt(odd(k) * even(k + 1))),
  );
  const counts = (_: number, i: number): boolean => weights[i] > 1e-16;
  last = { df, rule: { nodes: nodes.filter(counts), weights: weights.filter(counts) } };
  return last.rule;
}

/** Iₙ = a·∫ u²ⁿ/(1 + a²u²) du over [0, 1], by a recurrence in its stable direction. If steep, less its pole's part. */
function powerIntegrals(a: number): Float64Array {
  const out = new Float64Array(TERMS);
  if (a > 1) {
    out[0] = a > STEEP ? -Math.atan(1 / a) : Math.atan(a);
    for (let n = 1; n < TERMS; n++) out[n] = (1 / (2 * n - 1) - out[n - 1] / a) / a;
    return out;
  }
  let value = 0;
  for (let j = 1, term = a / (1 + a * a) / (2 * TERMS + 1); j < 16; j++) {
    value += term;
    term *= (j * a * a) / (1 + a * a) / (TERMS + j + 0.5);
  }
  for (let n = TERMS - 1; n >= 0; n--) out[n] = value = a / (2 * n + 1) - a * a * value;
  return out;
}

export class Wedge {
  /** After `evaluate`, L = factor·exp(exponent). */
  exponent: number = 0;
  factor: number = 0;
  readonly #student: Student;
  readonly #slope: number;
  readonly #secant: number;
  readonly #logSecant: number;
  // The series holds for slope·shrink(h) up to here, and the rule beyond.
  readonly #edge: number;
  #coefficients?: Float64Array;
  #rule?: QuadratureRule;

  /** @param slope - Finite, and not negative. */
  constructor(student: Student, slope: number) {
    this.#student = student;
    this.#slope = slope;
    this.#secant = Math.hypot(1, slope);
    this.#logSecant = Math.log(this.#secant);
    this.#edge = Math.min(2, Math.sqrt(student.df) / 2);
  }

  #expand(): Float64Array {
    const c = powerIntegrals(this.#slope);
    const [square, df] = [this.#edge ** 2, this.#student.df];
    let length = 0;
    for (let n = 0, binomial = 1 / Math.PI; n < TERMS; n++) {
      c[n] *= binomial;
      if (Math.abs(c[n]) > 1e-17 * Math.abs(c[0])) length = n + 1;
      binomial *= -(square + 2 * n * (square / df)) / (2 * (n + 1));
    }
    // An even length, for `#series`.
    return c.subarray(0, length + (length & 1));
  }

  /** The integral that defines L, but over t < a and without K(h), as a power series in k = a·shrink(h). */
  #series(k: number): number {
    const c = (this.#coefficients ??= this.#expand());
    const x = (k / this.#edge) ** 2;
    const square = x * x;
    let even = 0;
    let odd = 0;
    for (let n = c.length - 2; n >= 0; n -= 2) {
      even = even * square + c[n];
      odd = odd * square + c[n + 1];
    }
    return even + x * odd;
  }

  /** With the kernel itself as the variable, what is left of the integrand is smooth and has no power of df. */
  #far(h: number, k: number): void {
    const student = this.#student;
    const { df } = student;
    const { nodes, weights } = (this.#rule ??= radialRule(df));
    const sine = this.#slope / this.#secant;
    const w = student.shrink(h * this.#secant);
    const size = w * w + (w / df) * w;
    const first = 1 / size - 1 / (df + 1);
    const second = 1 / (size * sine * sine) - 1 / (df + 1);
    let sum = 0;
    for (let i = 0; i < nodes.length; i++) {
      sum += weights[i] / ((1 + first * nodes[i]) * Math.sqrt(1 + second * nodes[i]));
    }
    this.exponent = student.logKernel(h) + student.logKernel(k) - this.#logSecant;
    this.factor = size < Infinity ? sum / (Math.PI * size * sine) : 0;
  }

  evaluate(h: number): this {
    const student = this.#student;
    const k = this.#slope && this.#slope * student.shrink(h);
    if (k > this.#edge) {
      this.#far(h, k);
      return this;
    }
    const logKernel = (this.exponent = student.logKernel(h));
    const steep = this.#slope > STEEP;
    let whole: number;
    if (steep) whole = -student.centerRatio(h);
    else if (student.df === Infinity || !student.isCentral(h)) whole = student.tailRatio(h);
    else whole = 0.5 * Math.exp(-logKernel) - student.centerRatio(h);
    this.factor = whole - this.#series(k);
    return this;
  }

  value(h: number): number {
    return this.evaluate(h).factor * Math.exp(this.exponent);
  }

  logValue(h: number): number {
    return Math.log(this.evaluate(h).factor) + this.exponent;
  }

  /** P(X > h) − L(h). */
  complement(h: number): number {
    const k = this.#slope && this.#slope * this.#student.shrink(h);
    if (k > this.#edge || this.#slope > STEEP) return this.#student.cdf(-h) - this.value(h);
    return Math.exp(this.#student.logKernel(h)) * this.#series(k);
  }
}

/**
 * Owen's (1956) T function: the integral of exp(−h²(1 + t²)/2)/(2π(1 + t²)) from 0 to a.
 *
 * @example
 * owensT(0, 1); // 1/8
 */
export function owensT(h: number, a: number): number {
  const size = Math.abs(checkNumber('h', h, { infinite: true }));
  const slope = Math.min(Math.abs(checkNumber('a', a, { infinite: true })), Number.MAX_VALUE);
  return (Math.sign(a) * new Wedge(new Student(Infinity), slope).complement(size)) / 2;
}
