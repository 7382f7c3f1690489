// Where both kinds of weight collapse, draws of the coefficients still give the evidence: a bridge needs only that
// a proposal overlaps the posterior.
import { Matrix } from '@finetti/core';
import { type MatrixData, copyOf, range, selectRows } from '@finetti/core/internal';
import { type Stream, bridgeEvidence } from '@finetti/dists/internal';
import {
  addToRows,
  forwardSolveRows,
  logDetOfFactor,
  lowerTimesRows,
  transposeTimes,
  tryFactor,
} from '@finetti/linalg/internal';
import { type Average, stateCovariance } from '@finetti/truncnorm/internal';
import type { StateDraws } from '../engine/posterior.js';
import { evenSample } from '../engine/product.js';
import { type StudentProposal, drawStudents, logStudentAt, logWeightsAt } from './student.js';

const DF = 100;
// Draws for each coefficient, without which half of them give no useful covariance.
const LEAST = 10;

/** From a proposal with the moments of `fitted`, to the draws `held`. */
function bridge(
  proposal: StudentProposal,
  fitted: MatrixData,
  held: Matrix,
  chains: number,
  rng: Stream,
): Average | undefined {
  const sample = evenSample(fitted);
  const mean = transposeTimes(fitted, sample.weights);
  const factor = stateCovariance(sample, mean);
  if (tryFactor(factor) >= 0) return undefined;
  const logVolume = logDetOfFactor(factor) / 2;
  const logRatios = (points: MatrixData, white: MatrixData): Float64Array => {
    const [old, fresh] = [logStudentAt(proposal.df, points), logStudentAt(DF, white)];
    return logWeightsAt(proposal, points).map((x, i) => x + old[i] - fresh[i] + logVolume);
  };
  const white = drawStudents(new Matrix(held.rows, held.columns), DF, rng);
  return bridgeEvidence(
    logRatios(held, forwardSolveRows(factor, addToRows(copyOf(held), mean, -1))),
    { chains, independent: false },
    logRatios(addToRows(lowerTimesRows(factor, white), mean), white),
  );
}

/** The log evidence, from draws in the frame of `proposal`. Undefined if they are too few. */
export function bridgeFromDraws(
  proposal: StudentProposal,
  { states, chains }: StateDraws,
  rng: Stream,
): Average | undefined {
  const length = states.rows / chains;
  const half = length >> 1;
  if (states.rows < LEAST * states.columns || half < 100) return undefined;
  const [early, late] = [0, half].map((from) =>
    selectRows(
      states,
      range(chains * half).map((k) => Math.floor(k / half) * length + from + (k % half)),
    ),
  );
  // A proposal flatters the draws that it was fitted to, so each half is bridged to that of the other.
  const [a, b] = [bridge(proposal, early, late, chains, rng), bridge(proposal, late, early, chains, rng)];
  // The halves share their draws, so their errors are taken to be fully dependent.
  return a && b && { value: (a.value + b.value) / 2, error: (a.error + b.error) / 2 };
}
