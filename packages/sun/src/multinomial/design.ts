// The design D of z = Dβ + ε, as an operator. With a coefficient vector for each class, a row of D is the Kronecker
// product of a contrast and a row of X. Those rows are never formed.
import { Matrix } from '@finetti/core';
import { type Combination, type MatrixData, copyOf, range, transpose } from '@finetti/core/internal';
import { type Prior, timesRoot } from '@finetti/dists/internal';
import {
  addScaled,
  columnGram,
  multiply,
  multiplyRows,
  rowGram,
  scaleColumns,
} from '@finetti/linalg/internal';
import type { LatentMoments } from '../engine/conditioner.js';
import { type Choice, choicesOf } from './choices.js';
import type { ChoiceData } from './data.js';

export interface ChoiceProblem extends ChoiceData {
  /** The covariance of the errors of the classes' utilities. */
  readonly noise: Matrix;
  readonly prior: Prior;
}

export class ChoiceDesign {
  readonly choices: readonly Choice[];
  /** For each unit, the indices of its latent values. */
  readonly units: readonly Int32Array[];
  /** How many latent values there are, and how many utilities each unit has. */
  readonly size: number;
  readonly width: number;
  /** Each term of each contrast. Utilities lie unit after unit for attributes, and else class after class. */
  private readonly terms: { latent: Int32Array; utility: Int32Array; factor: Float64Array };
  /** How many vectors of coefficients multiply X. */
  private readonly vectors: number;

  constructor(readonly problem: ChoiceProblem) {
    const { model, noise, chosen } = problem;
    this.choices = choicesOf(model, noise);
    this.width = this.choices[0].contrasts.columns;
    let end = 0;
    this.units = Array.from(chosen, (l) => range(this.choices[l].contrasts.rows).map(() => end++));
    this.size = end;
    const [latent, utility, factor]: number[][] = [[], [], []];
    chosen.forEach((l, i) =>
      this.choices[l].contrasts.data.forEach((value, k) => {
        if (value === 0) return;
        const u = k % this.width;
        latent.push(this.units[i][(k - u) / this.width]);
        utility.push(model === 'attributes' ? i * this.width + u : u * chosen.length + i);
        factor.push(value);
      }),
    );
    this.terms = {
      latent: Int32Array.from(latent),
      utility: Int32Array.from(utility),
      factor: Float64Array.from(factor),
    };
    this.vectors = model === 'attributes' ? 1 : this.width;
  }

  /** D times each row of coefficients. */
  times(coefficients: MatrixData): Matrix {
    return this.contrast(this.utilities(coefficients));
  }

  /** Dᵀ times each row of latent values. */
  transposeTimes(latent: MatrixData): Matrix {
    const { X } = this.problem;
    const { data } = scatter(
      latent,
      this.terms.latent,
      this.terms.factor,
      this.terms.utility,
      this.vectors * X.rows,
    );
    const weights = new Matrix(latent.rows * this.vectors, X.rows, data);
    return new Matrix(latent.rows, this.vectors * X.columns, multiply(weights, X).data);
  }

  /** D times each of some sparse vectors, in a time that does not depend on the number of coefficients. */
  timesSparse(vectors: readonly Combination[]): Matrix {
    const { X } = this.problem;
    const utilities = new Matrix(vectors.length, this.vectors * X.rows);
    vectors.forEach(({ indices, weights }, r) =>
      indices.forEach((j, k) => {
        const at = r * utilities.columns + Math.floor(j / X.columns) * X.rows;
        addScaled(utilities.data, weights[k], X.column(j % X.columns), X.rows, at);
      }),
    );
    return this.contrast(utilities);
  }

  /** The law of z. Under a diagonal prior, it comes from XXᵀ. */
  latent(): LatentMoments {
    const { prior, chosen } = this.problem;
    const cov = this.contrast(transpose(this.contrast(this.utilityCov())));
    this.units.forEach(([first], i) => {
      const { cov: noise } = this.choices[chosen[i]].noise;
      for (let k = 0; k < noise.rows; k++)
        addScaled(cov.data, 1, noise.data, noise.rows, (first + k) * this.size + first, k * noise.rows);
    });
    return { mean: this.times(new Matrix(1, prior.mean.length, prior.mean)).data, cov };
  }

  /** The coefficients that give the utilities of some new units: a row for each utility, unit after unit. */
  functionals(X: MatrixData): Matrix {
    if (this.vectors === 1) return copyOf(X);
    const [p, out] = [X.columns, new Matrix(X.rows * this.width, X.columns * this.width)];
    for (let r = 0; r < out.rows; r++)
      addScaled(
        out.data,
        1,
        X.data,
        p,
        r * out.columns + (r % this.width) * p,
        Math.floor(r / this.width) * p,
      );
    return out;
  }

  private utilities(coefficients: MatrixData): Matrix {
    const { X } = this.problem;
    const { data } = multiplyRows(
      new Matrix(coefficients.rows * this.vectors, X.columns, coefficients.data),
      X,
    );
    return new Matrix(coefficients.rows, this.vectors * X.rows, data);
  }

  private utilityCov(): Matrix {
    const { X, prior } = this.problem;
    const { root } = prior;
    if ('data' in root) return columnGram(this.utilities(transpose(root)));
    const [n, p] = [X.rows, X.columns];
    const out = new Matrix(this.vectors * n, this.vectors * n);
    let gram: Matrix | undefined;
    for (let k = 0; k < this.vectors; k++) {
      const sds = root.subarray(k * p, (k + 1) * p);
      if (!gram || sds.some((sd, j) => sd !== root[(k - 1) * p + j]))
        gram = rowGram(scaleColumns(copyOf(X), sds));
      for (let i = 0; i < n; i++) out.data.set(gram.row(i), (k * n + i) * out.columns + k * n);
    }
    return out;
  }

  private contrast(utilities: MatrixData): Matrix {
    return scatter(utilities, this.terms.utility, this.terms.factor, this.terms.latent, this.size);
  }
}

/** For each row, adds `factor[k]` times its element `from[k]` to element `to[k]` of a new row. */
function scatter(
  rows: MatrixData,
  from: Int32Array,
  factor: Float64Array,
  to: Int32Array,
  columns: number,
): Matrix {
  const out = new Matrix(rows.rows, columns);
  const [source, target] = [rows.data, out.data];
  for (let r = 0; r < out.rows; r++) {
    const [i, j] = [r * rows.columns, r * columns];
    for (let k = 0; k < factor.length; k++) target[j + to[k]] += factor[k] * source[i + from[k]];
  }
  return out;
}

/** Ω times each row. */
export function timesCov(rows: MatrixData, prior: Prior): Matrix {
  const { root } = prior;
  return 'data' in root
    ? multiplyRows(timesRoot(rows, prior), root)
    : scaleColumns(timesRoot(rows, prior), root);
}
