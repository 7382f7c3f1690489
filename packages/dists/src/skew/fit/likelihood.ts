// The log likelihood in parameters that make the whitened error linear: z = W·u for a row u of the problem, where
// row j of W ends on the j-th response. θ holds those rows, then the slant γ of z, then log(1 + 1/df). A row adds
// Σ log Wⱼⱼ and a function of Q = |z|² and s = γ·z.
import { Matrix } from '@finetti/core';
import { rowBlock } from '@finetti/core/internal';
import { addProduct, addScaled, dot, transposed, viewOf } from '@finetti/linalg/internal';
import { studentLogDensity } from '../../special/stirling.js';
import { Student } from '../../special/student.js';
import type { Problem } from './problem.js';

export interface Layout {
  /** Where each row of W starts in θ, and then the slant. */
  readonly starts: readonly number[];
  readonly slant: number;
  readonly tail: number;
  readonly size: number;
}

export function layoutOf({ predictors: p, responses: d }: Problem): Layout {
  const starts = Array.from({ length: d + 1 }, (_, j) => j * p + (j * (j + 1)) / 2);
  return { starts, slant: starts[d], tail: starts[d] + d, size: starts[d] + d + 1 };
}

export const tailOf = (df: number): number => Math.log1p(1 / df);
export const dfOfTail = (tail: number): number => 1 / Math.expm1(tail);

/** The step of the differences in the last parameter, in which the Student cdf has no closed derivative. */
export const TAIL_STEP = 1e-4;

/** The penalty of Azzalini and Arellano-Valle (2013) is weight·log(1 + rate·|γ|²). */
export function penaltyOf(df: number): { weight: number; rate: number } {
  const e1 = ((1 + 1 / (df + 1)) * (1 + 2 / (df + 1))) / 3;
  const e2 = 0.2854166 * (1 + 4 / (df + 0.57721));
  return { weight: 1 / (4 * e2), rate: e2 / e1 };
}

export interface Expansion {
  readonly value: number;
  readonly gradient: Float64Array;
  /** Only its lower triangle is filled. */
  readonly hessian: Matrix;
}

export interface Likelihood {
  /** With the penalty, if the problem has one. −Infinity outside the parameter space. */
  value(theta: Float64Array): number;
  expand(theta: Float64Array): Expansion;
}

const BLOCK = 256;

export function createLikelihood(problem: Problem): Likelihood {
  const { rows, weights, total, predictors: p, responses: d, penalized } = problem;
  const { rows: n, columns: width, data: u } = rows;
  const { starts, slant, tail, size } = layoutOf(problem);
  const z = new Float64Array(n * d);
  const [squares, leanings] = [new Float64Array(n), new Float64Array(n)];
  // For each row, the weighted derivatives in Q, s, QQ, Qs and ss.
  const slopes = new Float64Array(5 * n);
  const [left, right] = [0, 1].map(() => new Matrix(2 * Math.min(n, BLOCK), size));

  /** Fills z, Q and s, and returns the part of the value that comes from the determinant. */
  function whiten(theta: Float64Array): number {
    for (let i = 0; i < n; i++) {
      let square = 0;
      let leaning = 0;
      for (let j = 0; j < d; j++) {
        const value = (z[i * d + j] = dot(theta, u, p + j + 1, starts[j], i * width));
        square += value * value;
        leaning += value * theta[slant + j];
      }
      squares[i] = square;
      leanings[i] = leaning;
    }
    let logDet = 0;
    for (let j = 0; j < d; j++) logDet += Math.log(Math.max(theta[starts[j + 1] - 1], 0));
    return total * logDet;
  }

  function sumRows(df: number, withSlopes: boolean): number {
    const m = df + d;
    const given = new Student(m);
    let sum = total * (Math.LN2 + studentLogDensity(df, d)(0));
    for (let i = 0; i < n; i++) {
      const inverse = 1 / (df + squares[i]);
      const r2 = df === Infinity ? 1 : m * inverse;
      const r = Math.sqrt(r2);
      const t = leanings[i] * r;
      const logCdf = given.logCdf(t);
      const w = weights[i];
      sum += w * (logCdf - (df === Infinity ? squares[i] : m * Math.log1p(squares[i] / df)) / 2);
      if (!withSlopes) continue;
      const hazard = t > -30 ? Math.exp(given.logPdf(t) - logCdf) : given.hazard(t);
      const bend = -hazard * ((t * (1 + 1 / m)) / (1 + (t * t) / m) + hazard);
      const drift = (-t * inverse) / 2;
      slopes[5 * i] = w * (hazard * drift - r2 / 2);
      slopes[5 * i + 1] = w * hazard * r;
      slopes[5 * i + 2] = w * ((r2 / 2 - 1.5 * hazard * drift) * inverse + bend * drift * drift);
      slopes[5 * i + 3] = w * r * (bend * drift - (hazard * inverse) / 2);
      slopes[5 * i + 4] = w * bend * r2;
    }
    return sum;
  }

  /** The penalty, whose derivatives are taken off those given. */
  function penalize(theta: Float64Array, df: number, gradient?: Float64Array, hessian?: Matrix): number {
    if (!penalized) return 0;
    const { weight, rate } = penaltyOf(df);
    const growth = rate * dot(theta, theta, d, slant, slant);
    const pull = (2 * rate) / (1 + growth);
    if (gradient) addScaled(gradient, -weight * pull, theta, d, slant, slant);
    for (let j = slant; hessian && j < tail; j++) {
      addScaled(hessian.data, weight * pull * pull * theta[j], theta, d, j * size + slant, slant);
      hessian.data[j * (size + 1)] -= weight * pull;
    }
    return weight * Math.log1p(growth);
  }

  function slope(
    theta: Float64Array,
    df: number,
    hessian?: Matrix,
  ): { value: number; gradient: Float64Array } {
    const sum = sumRows(df, true);
    const gradient = new Float64Array(size);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < d; j++) {
        const pull = 2 * slopes[5 * i] * z[i * d + j] + slopes[5 * i + 1] * theta[slant + j];
        addScaled(gradient, pull, u, p + j + 1, starts[j], i * width);
        gradient[slant + j] += slopes[5 * i + 1] * z[i * d + j];
      }
    }
    return { value: sum - penalize(theta, df, gradient, hessian), gradient };
  }

  /** The part of the Hessian that comes from the gradients of Q and s, as one product for each block of rows. */
  function addOuterProducts(theta: Float64Array, hessian: Matrix): void {
    const [a, b] = [left.data, right.data];
    for (let first = 0; first < n; first += BLOCK) {
      const count = Math.min(BLOCK, n - first);
      for (let i = first, at = 0; i < first + count; i++, at += 2 * size) {
        for (let j = 0, k = at; j < d; j++) {
          for (let c = 0; c <= p + j; c++, k++) {
            a[k] = 2 * z[i * d + j] * u[i * width + c];
            a[k + size] = theta[slant + j] * u[i * width + c];
          }
          a[at + size + slant + j] = z[i * d + j];
        }
        for (let k = at; k < at + tail; k++) {
          b[k] = slopes[5 * i + 2] * a[k] + slopes[5 * i + 3] * a[k + size];
          b[k + size] = slopes[5 * i + 3] * a[k] + slopes[5 * i + 4] * a[k + size];
        }
      }
      const [x, y] = [left, right].map((matrix) => transposed(viewOf(rowBlock(matrix, 0, 2 * count))));
      addProduct(viewOf(hessian), 1, x, y, 'symmetric');
    }
  }

  /** The part that comes from the Hessians of Q and s. */
  function addCurvatures({ data: h }: Matrix): void {
    const moments = new Float64Array(width * width);
    const means = new Float64Array(width);
    for (let i = 0; i < n; i++) {
      addScaled(means, slopes[5 * i + 1], u, width, 0, i * width);
      for (let c = 0; c < width; c++) {
        addScaled(moments, 2 * slopes[5 * i] * u[i * width + c], u, c + 1, c * width, i * width);
      }
    }
    for (let j = 0; j < d; j++) {
      addScaled(h, 1, means, p + j + 1, (slant + j) * size + starts[j]);
      for (let c = 0; c <= p + j; c++)
        addScaled(h, 1, moments, c + 1, (starts[j] + c) * size + starts[j], c * width);
    }
  }

  function expand(theta: Float64Array): Expansion {
    const logDet = whiten(theta);
    const hessian = new Matrix(size, size);
    const { value, gradient } = slope(theta, problem.df ?? dfOfTail(theta[tail]), hessian);
    addOuterProducts(theta, hessian);
    addCurvatures(hessian);
    for (let j = 1; j <= d; j++) {
      const k = starts[j] - 1;
      gradient[k] += total / theta[k];
      hessian.data[k * (size + 1)] -= total / theta[k] ** 2;
    }
    if (problem.df === undefined) {
      const [below, above] = [-TAIL_STEP, TAIL_STEP].map((step) =>
        slope(theta, dfOfTail(theta[tail] + step)),
      );
      gradient[tail] = (above.value - below.value) / (2 * TAIL_STEP);
      for (let k = 0; k < tail; k++)
        hessian.data[tail * size + k] = (above.gradient[k] - below.gradient[k]) / (2 * TAIL_STEP);
      hessian.data[size * size - 1] = (above.value - 2 * value + below.value) / TAIL_STEP ** 2;
    }
    return { value: logDet + value, gradient, hessian };
  }

  return {
    value(theta) {
      const df = problem.df ?? dfOfTail(theta[tail]);
      const value = whiten(theta) + sumRows(df, false) - penalize(theta, df);
      return Number.isNaN(value) ? -Infinity : value;
    },
    expand,
  };
}
