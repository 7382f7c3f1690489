// The Gibbs sampler of Polson, Scott and Windle (2013), coupled as by Jacob, O'Leary and Atchadé (2020). The
// weights ω are drawn afresh from β in each step, so β alone is the state.
import { InputError, Matrix, NumericalError, type RegressionData } from '@finetti/core';
import { checkOptions, toRegression } from '@finetti/core/internal';
import type { GaussianPrior, Rng } from '@finetti/dists';
import { drawPolyaGamma, toGaussianPrior } from '@finetti/dists/internal';
import {
  addColumnGram,
  addScaled,
  backSolve,
  dot,
  forwardSolve,
  inverseTranspose,
  logDetOfFactor,
  rowGram,
  times,
  transposeTimes,
  tryFactor,
} from '@finetti/linalg/internal';
import { type Law, partnerOf } from '../couplings/rejection.js';
import { type Family, isSame, uncached } from './mover.js';

export interface LogisticKernel {
  readonly type: 'logistic';
  readonly X: Matrix;
  readonly y: Float64Array;
  readonly names: readonly string[];
  readonly prior: GaussianPrior;
}

/**
 * Pólya-gamma Gibbs sampling of the coefficients of a logistic regression. The prior is N(0, 25·I) by default.
 *
 * @example
 * unbiasedEstimate(logisticKernel({ X, y })).summary();
 */
export function logisticKernel(
  data: RegressionData,
  options: { prior?: GaussianPrior } = {},
): LogisticKernel {
  checkOptions('logisticKernel', options, ['prior']);
  const { X, y, names } = toRegression('logisticKernel', data);
  const bad = y.findIndex((value) => value !== 0 && value !== 1);
  if (bad >= 0) throw new InputError(`y[${bad}] must be 0 or 1, got ${y[bad]}`);
  return { type: 'logistic', X, y, names, prior: options.prior ?? {} };
}

/** PG(1, tilt), whose density is cosh(tilt/2)·exp(−tilt²ω/2) times a factor that is free of the tilt. */
class Weight implements Law<number> {
  tilt = 0.5;

  draw(rng: Rng): number {
    return drawPolyaGamma(1, this.tilt, rng);
  }

  logPdf(omega: number): number {
    const c = Math.abs(this.tilt);
    return c / 2 + Math.log1p(Math.exp(-c)) - (c * c * omega) / 2;
  }
}

/** The normal law with a given precision, and a mean of its inverse times `shift`. */
class Coefficients implements Law<Float64Array> {
  readonly #lower: Matrix;
  #logHeight = 0.5;
  readonly #center: Float64Array;
  readonly #drawn: Float64Array;
  readonly #white: Float64Array;

  constructor(readonly shift: Float64Array) {
    this.#lower = new Matrix(shift.length, shift.length);
    this.#white = shift.slice();
    this.#center = shift.slice();
    this.#drawn = shift.slice();
  }

  /** The precision becomes prior + scaledᵀ·scaled. */
  set(prior: Matrix, scaled: Matrix): void {
    const precision = this.#lower;
    precision.data.set(prior.data);
    addColumnGram(precision, scaled);
    if (tryFactor(precision) >= 0) {
      throw new NumericalError(
        'the precision of the coefficients is singular; rescale X, or tighten the prior',
      );
    }
    this.#logHeight = logDetOfFactor(precision) / 2;
    this.#center.set(this.shift);
    forwardSolve(precision, this.#center);
  }

  /** Overwrites its last draw. */
  draw(rng: Rng): Float64Array {
    for (let j = 0; j < this.#drawn.length; j++) this.#drawn[j] = this.#center[j] + rng.normal();
    return backSolve(this.#lower, this.#drawn);
  }

  logPdf(beta: Float64Array): number {
    const white = this.#white.fill(0);
    for (let i = 0; i < beta.length; i++)
      addScaled(white, beta[i], this.#lower.data, i + 1, 0, i * beta.length);
    addScaled(white, -1, this.#center);
    return this.#logHeight - dot(white, white) / 2;
  }
}

export const logisticFamily: Family<LogisticKernel> = {
  bind({ X, y, prior }, { dimension }) {
    const { rows: n, columns: p } = X;
    if (dimension !== p) throw new InputError(`X has ${p} columns, but the dimension is ${dimension}`);
    const { mean, root } = toGaussianPrior(prior, p, 25);
    const priorPrecision = 'data' in root ? rowGram(inverseTranspose(root)) : new Matrix(p, p);
    if (!('data' in root)) root.forEach((sd, j) => (priorPrecision.data[j * (p + 1)] = sd ** -2));
    const shift = times(priorPrecision, mean);
    addScaled(
      shift,
      1,
      transposeTimes(
        X,
        y.map((label) => label - 0.5),
      ),
    );
    const scaled = new Matrix(n, p);
    const [first, second] = [0, 1].map(() => ({
      weight: new Weight(),
      roots: new Float64Array(n),
      law: new Coefficients(shift),
    }));

    function condition({ roots, law }: typeof first): Coefficients {
      for (let i = 0, k = 0; i < n; i++)
        for (let j = 0; j < p; j++, k++) scaled.data[k] = roots[i] * X.data[k];
      law.set(priorPrecision, scaled);
      return law;
    }

    function sweep(beta: Float64Array, other: Float64Array | undefined, rng: Rng): void {
      for (let i = 0; i < n; i++) {
        first.weight.tilt = dot(X.data, beta, p, i * p);
        const omega = first.weight.draw(rng);
        first.roots[i] = Math.sqrt(omega);
        if (!other) continue;
        second.weight.tilt = dot(X.data, other, p, i * p);
        second.roots[i] = Math.sqrt(partnerOf(omega, first.weight, second.weight, rng));
      }
      beta.set(condition(first).draw(rng));
      other?.set(
        isSame(first.roots, second.roots) ? beta : partnerOf(beta, first.law, condition(second), rng),
      );
    }

    return {
      ...uncached(p),
      cost: n,
      step: (state, rng) => sweep(state.x, undefined, rng),
      coupledStep: (a, b, rng) => sweep(a.x, b.x, rng),
    };
  },
};
