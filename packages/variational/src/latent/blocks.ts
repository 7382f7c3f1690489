// Blocked partial factorisation (Fasano 2021, Algorithm 7, centred on m). Block c is N(μ_c, Q_cc⁻¹) cut to z > 0, and
//   ELBO = −½log|S| − ½(z̄ − m)ᵀQ(z̄ − m) + Σ[log P_c − ½log|Q_cc| + ½(z̄_c − μ_c)ᵀQ_cc(z̄_c − μ_c)].
// The moments of a block are dear, so Newton steps take the place of the thesis's many sweeps.
import { type Matrix, NumericalError } from '@finetti/core';
import { type MatrixData, copyOf, select } from '@finetti/core/internal';
import {
  addScaled,
  conjugateGradients,
  dot,
  inverseTranspose,
  logDetOfFactor,
  rowGram,
  times,
  transposeTimes,
  tryFactor,
} from '@finetti/linalg/internal';
import type { Approximation, LatentLaw, LatentProduct, Stopping } from '@finetti/sun/internal';
import { mvnProbability } from '@finetti/truncnorm';
import { boxMoments } from '@finetti/truncnorm/internal';
import { siteAt, siteTerm } from './site.js';

interface Block {
  readonly indices: Int32Array;
  readonly precision: MatrixData;
  readonly cov: Matrix;
  readonly logDeterminant: number;
}

interface Point {
  readonly centers: Float64Array;
  readonly mean: Float64Array;
  /** For each block, the lower factor of its covariance after the cut. */
  readonly spreads: readonly MatrixData[];
  readonly elbo: number;
  /** Of the ELBO in z̄, and its length in the metric of those covariances. */
  readonly gradient: Float64Array;
  readonly residual: number;
  /** Whether every block had quadrature rules, and not lattice points. */
  readonly exact: boolean;
}

// Lattice points for a block of more than three rows, and an error in its log probability that shows them too few.
const POINTS = 8192;
const ROUGH = 0.03;

function factorOf(a: MatrixData): Matrix {
  const factor = copyOf(a);
  if (tryFactor(factor) < 0) return factor;
  throw new NumericalError(
    'the rows of a block are too nearly dependent for their scale; scale X down, or use smaller blocks',
  );
}

function toBlock(indices: Int32Array, precision: MatrixData): Block {
  const factor = factorOf(precision);
  return {
    indices,
    precision,
    cov: rowGram(inverseTranspose(factor)),
    logDeterminant: logDetOfFactor(factor),
  };
}

function orthantOf({ cov }: Block, mean: Float64Array): Parameters<typeof boxMoments>[0] {
  return { mean, cov, lower: mean.map(() => 0), upper: mean.map(() => Infinity) };
}

/** A block's mean, spread and own term of the ELBO. */
function cut(
  block: Block,
  center: Float64Array,
): { mean: Float64Array; spread: MatrixData; term: number; exact: boolean } {
  const { precision, cov, logDeterminant } = block;
  if (center.length === 1) {
    const scale = Math.sqrt(cov.data[0]);
    const site = siteAt(center[0] / scale);
    const spread = { rows: 1, columns: 1, data: Float64Array.of(scale * Math.sqrt(site.variance)) };
    return {
      mean: Float64Array.of(scale * site.mean),
      spread,
      term: siteTerm(center[0] / scale, site) - logDeterminant / 2,
      exact: true,
    };
  }
  const {
    logProbability,
    mean,
    cov: after,
    exact,
  } = boxMoments(orthantOf(block, center), { points: POINTS });
  const lift = mean.map((x, k) => x - center[k]);
  return {
    mean,
    spread: factorOf(after),
    term: logProbability + (dot(lift, times(precision, lift)) - logDeterminant) / 2,
    exact,
  };
}

/** Applies `f` to each block's part of x. */
function mapBlocks(
  blocks: readonly Block[],
  x: Float64Array,
  f: (part: Float64Array, c: number) => Float64Array,
): Float64Array {
  const out = new Float64Array(x.length);
  blocks.forEach(({ indices }, c) =>
    f(select(x, indices), c).forEach((value, k) => (out[indices[k]] = value)),
  );
  return out;
}

function evaluate(law: LatentLaw, blocks: readonly Block[], centers: Float64Array): Point {
  const parts = blocks.map((block) => cut(block, select(centers, block.indices)));
  const mean = mapBlocks(blocks, centers, (_, c) => parts[c].mean);
  const { slopes, square } = law.pull(mean);
  const lift = mean.map((x, i) => x - centers[i]);
  const gradient = mapBlocks(blocks, lift, (part, c) => times(blocks[c].precision, part));
  addScaled(gradient, -1, slopes);
  const white = mapBlocks(blocks, gradient, (part, c) => transposeTimes(parts[c].spread, part));
  return {
    centers,
    mean,
    spreads: parts.map(({ spread }) => spread),
    elbo: parts.reduce((sum, { term }) => sum + term, -(law.logDeterminant + square) / 2),
    gradient,
    residual: Math.sqrt(dot(white, white)),
    exact: parts.every(({ exact }) => exact),
  };
}

/**
 * With RRᵀ the covariance of z under the approximation, and B the part of Q between blocks, the step in z̄ is Ru,
 * where (I + RᵀBR)u = Rᵀ·gradient. This returns it as a change in the centres.
 */
function newtonStep(law: LatentLaw, blocks: readonly Block[], { spreads, gradient }: Point): Float64Array {
  const whiten = (x: Float64Array): Float64Array =>
    mapBlocks(blocks, x, (part, c) => transposeTimes(spreads[c], part));
  const between = (u: Float64Array): Float64Array => {
    const move = mapBlocks(blocks, u, (part, c) => times(spreads[c], part));
    const image = law.precisionTimes(move);
    addScaled(
      image,
      -1,
      mapBlocks(blocks, move, (part, c) => times(blocks[c].precision, part)),
    );
    return image;
  };
  const curvature = (u: Float64Array): Float64Array => whiten(between(u)).map((x, i) => x + u[i]);
  const { x } = conjugateGradients(curvature, whiten(gradient), { tolerance: 1e-10, maxIterations: 300 });
  return mapBlocks(
    blocks,
    between(x).map((pull, i) => gradient[i] - pull),
    (part, c) => times(blocks[c].cov, part),
  );
}

/**
 * Estimates the probability of each large block afresh, which gives the ELBO an error. At the top, errors in the
 * blocks' means move the ELBO only by their squares.
 */
function audit(
  blocks: readonly Block[],
  { centers, elbo, exact }: Point,
): Pick<Approximation, 'elbo' | 'elboError' | 'warnings'> {
  let [variance, worst] = [0, 0];
  for (const [seed, block] of exact ? [] : blocks.entries()) {
    const box = orthantOf(block, select(centers, block.indices));
    const used = boxMoments(box, { points: POINTS });
    if (used.exact) continue;
    const { logProbability, relativeError } = mvnProbability(box, { seed, progress: false });
    elbo += logProbability - used.logProbability;
    variance += relativeError ** 2;
    worst = Math.max(worst, Math.abs(logProbability - used.logProbability), relativeError);
  }
  const warning =
    'Some blocks are too large for their moments to be accurate; use smaller ones, or an exact fit.';
  return { elbo, elboError: Math.sqrt(variance), warnings: worst > ROUGH ? [warning] : [] };
}

/**
 * @param groups - A partition of all the latent values.
 * @param start - The fit with each of them alone.
 * @param precisions - Of the blocks before the cut. Mean field has those of the noise, in place of Q's.
 */
export function fitBlocks(
  law: LatentLaw,
  groups: readonly Int32Array[],
  start: Approximation & { product: LatentProduct },
  { tolerance, maxIterations }: Stopping,
  precisions: readonly MatrixData[] = groups.map((indices) => law.precisionBlock(indices)),
): Approximation {
  const blocks = groups.map((indices, c) => toBlock(indices, precisions[c]));
  // Each block's best answer to the others as they are.
  const centers = mapBlocks(blocks, law.pull(start.mean).slopes, (part, c) => times(blocks[c].cov, part)).map(
    (pull, i) => start.mean[i] - pull,
  );
  let point = evaluate(law, blocks, centers);
  let [iterations, converged] = [start.iterations, false];
  for (; ; iterations++) {
    const from = point;
    const step = newtonStep(law, blocks, from);
    const change = step.reduce(
      (most, x, i) => Math.max(most, Math.abs(x) / (start.product.scales[i] + Math.abs(from.centers[i]))),
      0,
    );
    converged = change <= tolerance;
    if (converged || iterations >= maxIterations) break;
    // Near the top, the error of the ELBO hides the gain, and only the residual can tell.
    const noise =
      1e-11 * (1 + Math.abs(from.elbo)) + (from.exact ? 0 : 0.01 * from.residual * Math.sqrt(blocks.length));
    for (let length = 1; point === from && length > 1e-4; length /= 2) {
      const next = evaluate(
        law,
        blocks,
        from.centers.map((x, i) => x + length * step[i]),
      );
      const closer = next.residual < (1 - length / 4) * from.residual;
      if (next.elbo > from.elbo + (closer ? -noise : noise)) point = next;
    }
    if (point === from) {
      converged = from.residual < (from.exact ? 1e-6 : 1e-3);
      break;
    }
  }
  const sds = start.product.sds.slice();
  blocks.forEach(({ indices }, c) => (sds[indices[0]] = point.spreads[c].data[0]));
  const dependent = blocks
    .map(({ indices, cov }, c) => ({ indices, cov, spread: point.spreads[c] }))
    .filter(({ indices }) => indices.length > 1);
  return {
    mean: point.mean,
    product: { centers: point.centers, scales: start.product.scales, sds, blocks: dependent },
    ...audit(blocks, point),
    iterations,
    converged,
  };
}
