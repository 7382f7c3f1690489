// Σ ~ IW(ν, Ψ) and μ | Σ ~ N(m, Σ/κ). An item adds 1 to ν and κ, and κ/(κ + 1)·(x − m)(x − m)ᵀ to Ψ.
// A component is its count, the height of its Student-t predictive, m, and then Ψ in some form.
import type { Rng } from '@finetti/dists';
import { Student, logRising } from '@finetti/dists/internal';
import { diagonalAtoms, fullAtoms } from './atoms.js';
import {
  addNoise,
  logDiagonal,
  rankOne,
  rowLength,
  sampleRootGamma,
  toInverseWishart,
  whiten,
} from './triangle.js';
import { type Atoms, type ConjugateKernel, LEAST_REMAINDER, LOG_TWO_PI } from './types.js';

/** The parts of the log predictive that depend only on the count, for blocks of `size` columns, and their sums. */
class Constants {
  readonly logs: Float64Array;
  readonly sums: Float64Array;
  readonly #students: Student[] = [];
  readonly #df: number;

  constructor(kappa: number, df: number, size: number, n: number) {
    this.#df = df + 1 - size;
    this.logs = new Float64Array(n + 1).map(
      (_, m) =>
        logRising((this.#df + m) / 2, size / 2) -
        (size / 2) * (Math.log(Math.PI) + Math.log1p(1 / (kappa + m))),
    );
    this.sums = new Float64Array(n + 1);
    for (let m = 0; m < n; m++) this.sums[m + 1] = this.sums[m] + this.logs[m];
  }

  /** The predictive cdf at z = (x − m)/√Ψ. */
  cdf(z: number, count: number, kappa: number): number {
    const df = this.#df + count;
    return (this.#students[count] ??= new Student(df)).cdf(z * Math.sqrt(df / (1 + 1 / (kappa + count))));
  }
}

/** Independent columns. A component is [count, log height, m, Ψ]. */
export class DiagonalNormal implements ConjugateKernel {
  readonly conjugate = true;
  readonly empty: Float64Array;
  readonly atoms: Atoms;
  protected readonly d: number;
  protected readonly kappa: number;
  protected readonly df: number;
  protected readonly constants: Constants;

  constructor(mean: Float64Array, kappa: number, df: number, scale: Float64Array, n: number) {
    [this.d, this.kappa, this.df] = [mean.length, kappa, df];
    this.constants = new Constants(kappa, df, 1, n);
    this.atoms = diagonalAtoms(this.d);
    this.empty = Float64Array.of(0, 0, ...mean, ...scale);
    this.empty[1] = this.d * this.constants.logs[0] - this.#logRoot(this.empty);
  }

  #logRoot(c: Float64Array): number {
    let log = 0;
    for (let j = 0; j < this.d; j++) log += Math.log(c[2 + this.d + j]);
    return log / 2;
  }

  #move(x: Float64Array, at: number, c: Float64Array, sign: number): boolean {
    const { d } = this;
    const step = sign / (this.kappa + c[0] + sign);
    const gain = (this.kappa + c[0]) * step;
    for (let j = 0; j < d; j++) {
      const delta = x[at + j] - c[2 + j];
      const old = c[2 + d + j];
      c[2 + j] += step * delta;
      if (!((c[2 + d + j] += gain * delta * delta) > LEAST_REMAINDER * old)) return false;
    }
    c[1] = d * this.constants.logs[(c[0] += sign)] - this.#logRoot(c);
    return true;
  }

  add(x: Float64Array, at: number, c: Float64Array): void {
    this.#move(x, at, c, 1);
  }

  remove(x: Float64Array, at: number, c: Float64Array): boolean {
    return this.#move(x, at, c, -1);
  }

  logDensity(x: Float64Array, at: number, c: Float64Array): number {
    const { d } = this;
    const gain = 1 / (1 + 1 / (this.kappa + c[0]));
    let log = 0;
    let product = 1;
    for (let j = 0; j < d; j++) {
      const delta = x[at + j] - c[2 + j];
      product *= 1 + (gain * delta * delta) / c[2 + d + j];
      if (product < 1e100) continue;
      log += Math.log(product);
      product = 1;
    }
    return c[1] - ((this.df + c[0] + 1) / 2) * (log + Math.log(product));
  }

  cdf(value: number, j: number, c: Float64Array): number {
    return this.constants.cdf((value - c[2 + j]) / Math.sqrt(c[2 + this.d + j]), c[0], this.kappa);
  }

  logMarginal(c: Float64Array): number {
    const { d, df } = this;
    return d * this.constants.sums[c[0]] + df * this.#logRoot(this.empty) - (df + c[0]) * this.#logRoot(c);
  }

  sampleAtom(c: Float64Array, rng: Rng): Float64Array {
    const { d } = this;
    const atom = new Float64Array(1 + 2 * d);
    for (let j = 0; j < d; j++) {
      const root = sampleRootGamma((this.df + c[0]) / 2, rng) * Math.sqrt(2 / c[2 + d + j]);
      atom[0] += Math.log(root) - LOG_TWO_PI / 2;
      atom[1 + j] = c[2 + j] + rng.normal() / (root * Math.sqrt(this.kappa + c[0]));
      atom[1 + d + j] = root;
    }
    return atom;
  }
}

/**
 * One column, whose moves take no logarithms. A component is [count, height, m, Ψ, r, a], and its predictive is
 * height·(1 + q)^−a, where q = r·(x − m)².
 */
export class ScalarNormal extends DiagonalNormal {
  override readonly empty: Float64Array;
  readonly #heights: Float64Array;
  readonly #bounds: Float64Array;

  constructor(mean: Float64Array, kappa: number, df: number, scale: Float64Array, n: number) {
    super(mean, kappa, df, scale, n);
    this.#heights = this.constants.logs.map((log, m) => Math.exp(log + Math.log1p(1 / (kappa + m)) / 2));
    this.#bounds = new Float64Array(n + 1);
    this.empty = Float64Array.of(0, 0, mean[0], scale[0], 0, 0);
    this.#settle(this.empty);
  }

  #settle(c: Float64Array): void {
    const kappa = this.kappa + c[0];
    const r = kappa / ((kappa + 1) * c[3]);
    c[1] = this.#heights[c[0] | 0] * Math.sqrt(r);
    c[4] = r;
    c[5] = (this.df + c[0] + 1) / 2;
  }

  override add(x: Float64Array, at: number, c: Float64Array): void {
    const kappa = this.kappa + c[0]++;
    const delta = x[at] - c[2];
    const step = delta / (kappa + 1);
    c[2] += step;
    c[3] += kappa * step * delta;
    this.#settle(c);
  }

  override remove(x: Float64Array, at: number, c: Float64Array): boolean {
    const kappa = this.kappa + c[0]--;
    const delta = x[at] - c[2];
    const step = delta / (kappa - 1);
    const old = c[3];
    c[2] -= step;
    c[3] -= kappa * step * delta;
    this.#settle(c);
    return c[3] > LEAST_REMAINDER * old;
  }

  override logDensity(x: Float64Array, at: number, c: Float64Array): number {
    return Math.log(c[1]) - c[5] * Math.log1p(c[4] * (x[at] - c[2]) ** 2);
  }

  /** Only a guide, so log(1 + q) is taken as q/√(1 + q) where q is small. */
  odds(x: Float64Array, at: number, a: Float64Array, b: Float64Array): number {
    const p = a[4] * (x[at] - a[2]) ** 2;
    const q = b[4] * (x[at] - b[2]) ** 2;
    const logP = p < 1 ? p / Math.sqrt(1 + p) : Math.log(1 + p);
    const logQ = q < 1 ? q / Math.sqrt(1 + q) : Math.log(1 + q);
    return (b[1] / a[1]) * Math.exp(a[5] * logP - b[5] * logQ);
  }

  /** By rejection: the binomial series of (1 + q)^a, cut short, bounds each predictive with one division. */
  pick(
    value: number,
    fresh: number,
    components: readonly Float64Array[],
    active: readonly number[],
    weights: Float64Array,
    rng: Rng,
  ): number {
    const bounds = this.#bounds;
    const k = active.length;
    let total = 0;
    for (let j = 0; j < k; j++) {
      const c = components[active[j]];
      const delta = value - c[2];
      const q = c[4] * delta * delta;
      // With a whole power the terms end before they can turn negative.
      const whole = Math.floor(c[5]) * q;
      const series = 1 + (whole - q) * 0.5 * (1 + (whole - 2 * q) * (1 / 3) * (1 + (whole - 3 * q) * 0.25));
      bounds[j] = total += (weights[j] * c[1]) / (1 + c[5] * q * series);
    }
    total += weights[k] * fresh;
    if (!(total > 1e-200 && total < Infinity)) return -1;
    for (let tries = 0; tries < 4; tries++) {
      const target = rng.uniform() * total;
      let j = 0;
      while (j < k && bounds[j] < target) j++;
      if (j === k) return k;
      const c = components[active[j]];
      const q = c[4] * (value - c[2]) ** 2;
      const y = c[5] * q;
      // Within its stretch the target is still uniform. The cubic is below e^−y, and so below the predictive.
      const level = (bounds[j] - target) / (weights[j] * c[1]);
      if (level < 1 - y * (1 - y * 0.5 * (1 - y / 3)) || level < Math.exp(-c[5] * Math.log1p(q))) return j;
    }
    return -1;
  }
}

/** A full covariance. A component is [count, log height, m, the Cholesky factor of Ψ]. */
export class FullNormal implements ConjugateKernel {
  readonly conjugate = true;
  readonly empty: Float64Array;
  readonly atoms: Atoms;
  readonly #d: number;
  readonly #kappa: number;
  readonly #df: number;
  readonly #constants: Constants;
  readonly #v: Float64Array;
  readonly #bartlett: Float64Array;

  constructor(mean: Float64Array, kappa: number, df: number, root: Float64Array, n: number) {
    const d = mean.length;
    [this.#d, this.#kappa, this.#df] = [d, kappa, df];
    this.#constants = new Constants(kappa, df, d, n);
    this.#v = new Float64Array(d);
    this.#bartlett = new Float64Array(d * d);
    this.atoms = fullAtoms(d);
    this.empty = new Float64Array(2 + d + d * d);
    this.empty.set([0, this.#constants.logs[0] - logDiagonal(root, 0, d), ...mean]);
    this.empty.set(root, 2 + d);
  }

  #move(x: Float64Array, at: number, c: Float64Array, sign: number): boolean {
    const d = this.#d;
    const v = this.#v;
    const inverse = 1 / (this.#kappa + c[0] + sign);
    const gain = Math.sqrt((this.#kappa + c[0]) * inverse);
    for (let j = 0; j < d; j++) {
      const delta = x[at + j] - c[2 + j];
      c[2 + j] += sign * inverse * delta;
      v[j] = gain * delta;
    }
    if (!rankOne(c, 2 + d, d, v, sign)) return false;
    c[1] = this.#constants.logs[(c[0] += sign)] - logDiagonal(c, 2 + d, d);
    return true;
  }

  add(x: Float64Array, at: number, c: Float64Array): void {
    this.#move(x, at, c, 1);
  }

  remove(x: Float64Array, at: number, c: Float64Array): boolean {
    return this.#move(x, at, c, -1);
  }

  logDensity(x: Float64Array, at: number, c: Float64Array): number {
    const d = this.#d;
    const v = this.#v;
    for (let j = 0; j < d; j++) v[j] = x[at + j] - c[2 + j];
    const q = whiten(c, 2 + d, d, v) / (1 + 1 / (this.#kappa + c[0]));
    return q < Infinity ? c[1] - ((this.#df + c[0] + 1) / 2) * Math.log1p(q) : -Infinity;
  }

  cdf(value: number, j: number, c: Float64Array): number {
    return this.#constants.cdf((value - c[2 + j]) / rowLength(c, 2 + this.#d, this.#d, j), c[0], this.#kappa);
  }

  logMarginal(c: Float64Array): number {
    const { logs, sums } = this.#constants;
    return sums[c[0]] + this.#df * (logs[0] - this.empty[1]) - (this.#df + c[0]) * (logs[c[0]] - c[1]);
  }

  sampleAtom(c: Float64Array, rng: Rng): Float64Array {
    const d = this.#d;
    const atom = c.slice(1);
    toInverseWishart(atom, 1 + d, d, this.#df + c[0], this.#bartlett, rng);
    addNoise(atom, 1 + d, d, 1 / Math.sqrt(this.#kappa + c[0]), atom, 1, rng);
    atom[0] = -logDiagonal(atom, 1 + d, d) - (d * LOG_TWO_PI) / 2;
    return atom;
  }
}
