// A Student-t proposal for the coefficients. Its tails are heavier than the prior's, so its weights are bounded.
import { Matrix } from '@finetti/core';
import type { MatrixData } from '@finetti/core/internal';
import {
  LOG_ROOT_TWO_PI,
  type Stream,
  applyNormal,
  logGamma,
  sampleStudentFactor,
} from '@finetti/dists/internal';
import { addToRows, multiply, multiplyRows, rowSquares, scaleRows, times } from '@finetti/linalg/internal';
import { type Lattice, type Proposer, latticePoint } from '@finetti/truncnorm/internal';
import type { SquareBasis } from './basis.js';
import type { Frame } from './laplace.js';
import { type Likelihood, logLikelihoods } from './likelihood.js';
import type { LinearModel } from './model.js';
import { rootTimes, whiten } from './prior.js';

/** The posterior in the coordinates u of a frame, where the proposal is the standard t. It is plain data. */
export interface StudentProposal {
  /** Even, so that a χ² is a sum of exponentials. */
  readonly df: number;
  readonly frame: Frame;
  readonly basis: SquareBasis;
  readonly likelihood: Likelihood;
  /** γ at u = 0. */
  readonly gamma: Float64Array;
}

export function studentProposal(
  { rows, prior }: LinearModel,
  counts: Float64Array,
  frame: Frame,
  df: number,
): StudentProposal {
  const loadings = rootTimes(prior, frame.spread);
  return {
    df,
    frame,
    basis: { type: 'square', offset: frame.center, loadings, noisy: false },
    likelihood: { rows: multiply(rows, loadings), origin: times(rows, frame.center), counts },
    gamma: whiten(prior, frame.center),
  };
}

/** The work of weighing one point, in the time of one multiplication of a large matrix product. */
export function weighingCost({ rows, columns }: MatrixData): number {
  return rows * (columns + 30) + columns * (columns + 200) + 1500;
}

/** The log density of the standard t at each row of `points`. */
export function logStudentAt(df: number, points: MatrixData): Float64Array {
  const p = points.columns;
  const constant = logGamma((df + p) / 2) - logGamma(df / 2) - (p / 2) * Math.log(df * Math.PI);
  return rowSquares(points).map((square) => constant - ((df + p) / 2) * Math.log1p(square / df));
}

/** The log of prior times likelihood over the proposal, at each row of `points`. */
export function logWeightsAt(
  { df, frame, likelihood, gamma }: StudentProposal,
  points: MatrixData,
): Float64Array {
  const constant = frame.logVolume - points.columns * LOG_ROOT_TWO_PI;
  const priorSquares = rowSquares(addToRows(multiplyRows(points, frame.spread), gamma));
  const logProposals = logStudentAt(df, points);
  return logLikelihoods(likelihood, points).map(
    (value, i) => constant + value - priorSquares[i] / 2 - logProposals[i],
  );
}

/** Fills each row with a draw of the standard t. */
export function drawStudents(out: Matrix, df: number, rng: Stream): Matrix {
  const factors = Float64Array.from({ length: out.rows }, () => sampleStudentFactor(df, rng));
  rng.fillNormal(out.data);
  return scaleRows(out, factors);
}

function latticeStudents(lattice: Lattice, first: number, count: number, p: number, df: number): Matrix {
  const points = new Matrix(count, p);
  const factors = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < p; j++) points.data[i * p + j] = latticePoint(lattice, first + i, j);
    let product = 1;
    for (let j = 0; j < df / 2; j++) product *= latticePoint(lattice, first + i, p + j);
    factors[i] = Math.sqrt(df / (-2 * Math.log(product)));
  }
  applyNormal('quantile', points.data);
  return scaleRows(points, factors);
}

export function studentProposer(proposal: StudentProposal): Proposer {
  const p = proposal.gamma.length;
  return {
    dimension: p + proposal.df / 2,
    propose(lattice, first, count) {
      const states = latticeStudents(lattice, first, count, p, proposal.df);
      return { logWeights: logWeightsAt(proposal, states), states };
    },
  };
}
