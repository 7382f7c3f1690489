// Normal kernels whose mean is independent of the covariance. Splits and merges propose the covariance from its
// posterior under a flat mean, and the mean from its conditional. The weight is then that of the sample mean.
import type { Rng } from '@finetti/dists';
import { logRising, sampleGamma } from '@finetti/dists/internal';
import type { GammaHyperprior } from '../../priors/types.js';
import { diagonalAtoms, fullAtoms } from './atoms.js';
import {
  addNoise,
  logDiagonal,
  rankOne,
  sampleRootGamma,
  solveTransposed,
  toInverseWishart,
  whiten,
} from './triangle.js';
import { LOG_TWO_PI, type ParametricKernel } from './types.js';

/** Ties can make the posterior of a random rate improper at 0, so it is held above this share of its prior mean. */
export const LEAST_RATE = 1e-14;

function columnMean(x: Float64Array, items: Int32Array, d: number, j: number): number {
  let sum = 0;
  for (let i = 0; i < items.length; i++) sum += x[items[i] * d + j];
  return sum / items.length;
}

function columnSquares(x: Float64Array, items: Int32Array, d: number, j: number, center: number): number {
  let sum = 0;
  for (let i = 0; i < items.length; i++) sum += (x[items[i] * d + j] - center) ** 2;
  return sum;
}

/** In each column, μ ~ N(mean, variance) and the precision is Ga(shape, rate). */
export function independentDiagonal(
  mean: Float64Array,
  variance: Float64Array,
  shape: number,
  rate: Float64Array | readonly GammaHyperprior[],
): ParametricKernel {
  const d = mean.length;
  const laws = Array.isArray(rate) ? (rate as GammaHyperprior[]) : undefined;
  const rates = (hyper: Float64Array): Float64Array => (laws ? hyper : (rate as Float64Array));

  /** Column j of the atom: the precision from a gamma law, then the mean given it and n items. */
  function draw(
    atom: Float64Array,
    j: number,
    a: number,
    b: number,
    n: number,
    average: number,
    rng: Rng,
  ): void {
    const root = sampleRootGamma(a, rng) / Math.sqrt(b);
    const gain = n * root * root * variance[j];
    atom[0] = (j > 0 ? atom[0] : 0) + Math.log(root) - LOG_TWO_PI / 2;
    atom[1 + j] =
      (mean[j] + gain * average) / (1 + gain) + rng.normal() * Math.sqrt(variance[j] / (1 + gain));
    atom[1 + d + j] = root;
  }

  return {
    conjugate: false,
    ...diagonalAtoms(d),
    samplePrior(hyper, rng, atom = new Float64Array(1 + 2 * d)) {
      for (let j = 0; j < d; j++) draw(atom, j, shape, rates(hyper)[j], 0, 0, rng);
      return atom;
    },
    update(atom, x, items, hyper, rng) {
      const n = items.length;
      for (let j = 0; j < d; j++) {
        const b = rates(hyper)[j] + columnSquares(x, items, d, j, atom[1 + j]) / 2;
        draw(atom, j, shape + n / 2, b, n, columnMean(x, items, d, j), rng);
      }
    },
    logWeight(atom, x, items, hyper, rng) {
      const n = items.length;
      const half = (n - 1) / 2;
      let log = d * (logRising(shape, half) - (n * LOG_TWO_PI + Math.log(n)) / 2);
      for (let j = 0; j < d; j++) {
        const average = columnMean(x, items, d, j);
        const b = rates(hyper)[j] + columnSquares(x, items, d, j, average) / 2;
        if (rng) draw(atom, j, shape + half, b, n, average, rng);
        const spread = variance[j] + 1 / (n * atom[1 + d + j] ** 2);
        log += shape * Math.log(rates(hyper)[j]) - (shape + half) * Math.log(b);
        log -= (Math.log(spread) + (average - mean[j]) ** 2 / spread) / 2;
      }
      return log;
    },
    updateHyper(hyper, atoms, rng) {
      laws?.forEach((law, j) => {
        const total = atoms.reduce((sum, atom) => sum + atom[1 + d + j] ** 2, law.rate);
        const drawn = sampleGamma(law.shape + shape * atoms.length, rng) / total;
        hyper[j] = Math.max(drawn, (LEAST_RATE * law.shape) / law.rate);
      });
    },
  };
}

/** μ ~ N(mean, C) and Σ ~ IW(df, Ψ), given the Cholesky factors of C and Ψ. */
export function independentFull(
  mean: Float64Array,
  covRoot: Float64Array,
  df: number,
  scaleRoot: Float64Array,
): ParametricKernel {
  const d = mean.length;
  const at = 1 + d;
  const [v, average] = [new Float64Array(d), new Float64Array(d)];
  const [scatter, spread, bartlett] = [0, 1, 2].map(() => new Float64Array(d * d));

  /** Sets `average`, and `scatter` to the factor of Ψ plus the squares about the atom's mean, or else the average. */
  function gather(x: Float64Array, items: Int32Array, atom?: Float64Array): void {
    for (let j = 0; j < d; j++) average[j] = columnMean(x, items, d, j);
    scatter.set(scaleRoot);
    for (let i = 0; i < items.length; i++) {
      for (let j = 0; j < d; j++) v[j] = x[items[i] * d + j] - (atom ? atom[1 + j] : average[j]);
      rankOne(scatter, 0, d, v, 1);
    }
  }

  /** Sets `spread` to the factor of C + Σ/n. */
  function widen(atom: Float64Array, n: number): void {
    spread.set(covRoot);
    for (let j = 0; j < d; j++) {
      for (let i = 0; i < d; i++) v[i] = atom[at + i * d + j] / Math.sqrt(n);
      rankOne(spread, 0, d, v, 1);
    }
  }

  /** Σ ~ IW(freedom, scale), then μ given Σ and the average of n items. */
  function draw(atom: Float64Array, freedom: number, scale: Float64Array, n: number, rng: Rng): void {
    atom.set(scale, at);
    toInverseWishart(atom, at, d, freedom, bartlett, rng);
    atom[0] = -logDiagonal(atom, at, d) - (d * LOG_TWO_PI) / 2;
    atom.set(mean, 1);
    addNoise(covRoot, 0, d, 1, atom, 1, rng);
    if (n === 0) return;
    // A prior draw, moved by C(C + Σ/n)⁻¹ times the gap between the average and one simulated from that draw.
    widen(atom, n);
    for (let j = 0; j < d; j++) v[j] = average[j] - atom[1 + j];
    addNoise(atom, at, d, 1 / Math.sqrt(n), v, 0, rng);
    whiten(spread, 0, d, v);
    solveTransposed(spread, 0, d, v);
    for (let j = 0; j < d; j++) {
      let sum = 0;
      for (let i = j; i < d; i++) sum += covRoot[i * d + j] * v[i];
      for (let i = j; i < d; i++) atom[1 + i] += covRoot[i * d + j] * sum;
    }
  }

  return {
    conjugate: false,
    ...fullAtoms(d),
    samplePrior(_, rng, atom = new Float64Array(at + d * d)) {
      draw(atom, df, scaleRoot, 0, rng);
      return atom;
    },
    update(atom, x, items, _, rng) {
      gather(x, items, atom);
      draw(atom, df + items.length, scatter, items.length, rng);
    },
    logWeight(atom, x, items, _, rng) {
      const n = items.length;
      gather(x, items);
      if (rng) draw(atom, df + n - 1, scatter, n, rng);
      else widen(atom, n);
      let log = df * logDiagonal(scaleRoot, 0, d) - (df + n - 1) * logDiagonal(scatter, 0, d);
      for (let j = 0; j < d; j++) {
        log +=
          logRising((df - j) / 2, (n - 1) / 2) - ((n - 1) * Math.log(Math.PI) + Math.log(n) + LOG_TWO_PI) / 2;
        v[j] = average[j] - mean[j];
      }
      return log - logDiagonal(spread, 0, d) - whiten(spread, 0, d, v) / 2;
    },
  };
}
