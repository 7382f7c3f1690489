// Many more latent values than coefficients: Gibbs draws of the coefficients (McCulloch and Rossi 1994), and then
// importance sampling from a Student-t with their moments, for the evidence and for sharper summaries.
import { Matrix, NumericalError } from '@finetti/core';
import {
  type MatrixData,
  type Plan,
  type Task,
  clamp,
  diagonal,
  range,
  rowBlock,
} from '@finetti/core/internal';
import {
  type ChainTask,
  type Prior,
  Stream,
  chainTask,
  diagnoseChains,
  drawTruncated,
  logGamma,
  resolveChainOptions,
  runChains,
  sampleChiSquare,
  standardQuantile,
} from '@finetti/dists/internal';
import {
  addScaled,
  backSolve,
  dot,
  forwardSolve,
  inverseTranspose,
  logDetOfFactor,
  rowGram,
  times,
  tryFactor,
} from '@finetti/linalg/internal';
import {
  CHEAP,
  type ImportanceTask,
  SETS,
  importanceTask,
  importanceWarnings,
  latticePoint,
  sampleImportance,
  stateCovariance,
  stateMeans,
} from '@finetti/truncnorm/internal';
import { diagonalMatrix } from '../engine/matrices.js';
import { createOrthant } from '../engine/orthant.js';
import { effectiveSizeOf, statesToKeep } from '../engine/posterior.js';
import { evenSample } from '../engine/product.js';
import { type ExactRequest, chainsOf } from '../engine/request.js';
import type { Solution } from '../engine/solution.js';
import { whiten } from '../linear/prior.js';
import { ChoiceDesign, type ChoiceProblem } from './design.js';

const asRow = (x: Float64Array): Matrix => new Matrix(1, x.length, x);

/** Λ⁻¹ times each row of latent values. */
function weighNoise({ units, choices, problem }: ChoiceDesign, latent: MatrixData): Matrix {
  const out = new Matrix(latent.rows, latent.columns);
  for (let r = 0, at = 0; r < latent.rows; r++) {
    for (let i = 0; i < units.length; i++) {
      const { rows: d, data } = choices[problem.chosen[i]].noise.precision;
      for (let k = 0; k < d; k++) out.data[at + k] = dot(data, latent.data, d, k * d, at);
      at += d;
    }
  }
  return out;
}

function priorPrecision({ root }: Prior): Matrix {
  if ('data' in root) return rowGram(inverseTranspose(root));
  return diagonalMatrix(root.map((sd) => 1 / (sd * sd)));
}

const COLUMNS = 16;

/** The factor of the precision of the coefficients given z, and the prior's share of its product with their mean. */
function conditionalOf(design: ChoiceDesign): { factor: Matrix; shift: Float64Array } {
  const factor = priorPrecision(design.problem.prior);
  const [p, shift] = [factor.rows, times(factor, design.problem.prior.mean)];
  for (let from = 0; from < p; from += COLUMNS) {
    const columns = Array.from(range(Math.min(COLUMNS, p - from)), (j) => ({
      indices: [from + j],
      weights: [1],
    }));
    const { data } = design.transposeTimes(weighNoise(design, design.timesSparse(columns)));
    addScaled(factor.data, 1, data, data.length, from * p);
  }
  if (tryFactor(factor) >= 0)
    throw new NumericalError(
      'the columns of X are collinear, and the prior too vague to settle them; tighten it',
    );
  return { factor, shift: forwardSolve(factor, shift) };
}

const gibbsTask: ChainTask<ChoiceProblem, { beta: Float64Array; z: Float64Array }> =
  /* @__PURE__ */ chainTask({
    name: 'choiceGibbs',
    prepare(problem) {
      const design = new ChoiceDesign(problem);
      const { factor, shift } = conditionalOf(design);
      const sds = design.choices.map(({ noise }) => diagonal(noise.precision).map((x) => 1 / Math.sqrt(x)));
      const residual = new Float64Array(design.width);
      return {
        init: (rng): { beta: Float64Array; z: Float64Array } => ({
          beta: backSolve(
            factor,
            rng.fillNormal(new Float64Array(factor.rows)).map((x) => 3 * x),
          ),
          z: new Float64Array(design.size).fill(1),
        }),
        step({ beta, z }, rng) {
          const { data: centers } = design.times(asRow(beta));
          for (let i = 0, at = 0; i < problem.chosen.length; i++) {
            const [{ rows: d, data }, sd] = [
              design.choices[problem.chosen[i]].noise.precision,
              sds[problem.chosen[i]],
            ];
            for (let k = 0; k < d; k++) residual[k] = z[at + k] - centers[at + k];
            for (let k = 0; k < d; k++, at++) {
              z[at] = drawTruncated(
                0,
                Infinity,
                z[at] - sd[k] * sd[k] * dot(data, residual, d, k * d),
                sd[k],
                rng,
              );
              residual[k] = z[at] - centers[at];
            }
          }
          const weighed = weighNoise(design, asRow(z));
          const white = forwardSolve(factor, design.transposeTimes(weighed).data);
          // Rescaling z with the coefficients integrated out (Liu and Wu 1999) is the move that plain Gibbs is slow to make.
          const scale = Math.sqrt(
            sampleChiSquare(z.length, rng) / (dot(z, weighed.data) - dot(white, white)),
          );
          const factorOfZ =
            scale < Infinity && -rng.exponential() < (scale - 1) * dot(white, shift) ? scale : 1;
          for (let k = 0; k < z.length; k++) z[k] *= factorOfZ;
          for (let j = 0; j < beta.length; j++) beta[j] = factorOfZ * white[j] + shift[j] + rng.normal();
          backSolve(factor, beta);
        },
        record: ({ beta }, out) => out.set(beta),
      };
    },
  });

const DF = 20;

/** Noise in each unit's probability adds up, so many units need more points for each. */
const pointsFor = (units: number): number => clamp(Math.ceil(1.5 * Math.sqrt(units)), 8, 256);

const weighTask: ImportanceTask<{ problem: ChoiceProblem; center: Float64Array; factor: MatrixData }> =
  /* @__PURE__ */ importanceTask('choiceWeigh', ({ problem, center, factor }) => {
    const [design, { prior, chosen }, p] = [new ChoiceDesign(problem), problem, center.length];
    const orthants = design.choices.map(({ noise }) => createOrthant(noise.cov, pointsFor(chosen.length)));
    const priorLogDet =
      'data' in prior.root
        ? logDetOfFactor(prior.root)
        : prior.root.reduce((sum, sd) => sum + 2 * Math.log(sd), 0);
    const constant =
      (logDetOfFactor(factor) - priorLogDet + p * Math.log(DF / 2)) / 2 +
      logGamma(DF / 2) -
      logGamma((DF + p) / 2);
    const own = new Float64Array(design.width);
    return {
      dimension: p,
      propose(lattice, first, count) {
        const states = new Matrix(count, p);
        const logWeights = Float64Array.from(range(count), (r) => {
          // A stream that depends on the point alone, and differs between the sets by their shifts.
          const rng = Stream.fromSeed(Math.floor(2 ** 48 * lattice.shifts[0])).split(first + r);
          const radius = Math.sqrt(DF / sampleChiSquare(DF, rng));
          const white = center.map((_, j) => radius * standardQuantile(latticePoint(lattice, first + r, j)));
          const beta = times(factor, white);
          addScaled(beta, 1, center);
          states.data.set(beta, r * p);
          const [gamma, { data: centers }] = [whiten(prior, beta), design.times(asRow(beta))];
          let sum = constant + ((DF + p) * Math.log1p(dot(white, white) / DF) - dot(gamma, gamma)) / 2;
          for (let i = 0, at = 0; i < chosen.length; i++) {
            for (let k = 0; k < design.units[i].length; k++) own[k] = centers[at++];
            sum += orthants[chosen[i]].logProbability(own, rng);
          }
          return sum;
        });
        return { logWeights, states };
      },
    };
  });

export const TALL_TASKS: readonly Task<never, never, unknown>[] = [gibbsTask, weighTask];

// The fewest draws that shape the proposal.
const PILOT = 200;
// What a sample costs however small the data, in multiplications: its stream, its radius and its arrays.
const OVERHEAD = 1e5;

/** The states are the coefficients themselves. */
export function* sampleTall(
  design: ChoiceDesign,
  names: readonly string[],
  request: ExactRequest,
): Plan<Solution> {
  const [{ problem }, { rng, tolerance }] = [design, request];
  const defaults = { warmup: 300, thin: clamp(Math.round(15_000 / design.size), 2, 6) };
  const settings = resolveChainOptions(chainsOf(request), defaults);
  const run = yield* runChains(gibbsTask, problem, { ...settings, names, rng: rng.split('draw') });
  const draws = rowBlock(run.draws, 0, run.draws.rows);
  const { warnings: stuck, ...mixing } = diagnoseChains(run.draws);

  // A proposal from a handful of draws is too narrow, and its weights would spend the whole budget.
  const short = draws.rows < PILOT && (request.maxSamples ?? Infinity) > PILOT;
  const pilot = {
    ...resolveChainOptions({ chains: 1, draws: PILOT }, defaults),
    names,
    rng: rng.split('pilot'),
  };
  const fitted = short ? rowBlock((yield* runChains(gibbsTask, problem, pilot)).draws, 0, PILOT) : draws;
  // The covariance given z is below the posterior's, so a little of it keeps that of few draws regular.
  const all = evenSample(fitted);
  const center = stateMeans(all).mean;
  const factor = stateCovariance(all, center);
  addScaled(
    factor.data,
    Math.min(1, (10 * names.length) / fitted.rows),
    rowGram(inverseTranspose(conditionalOf(design).factor)).data,
  );
  if (tryFactor(factor) >= 0)
    throw new NumericalError('the draws of the coefficients are collinear; tighten the prior');
  const costs = design.choices.map(
    ({ noise }) => createOrthant(noise.cov, pointsFor(problem.chosen.length)).cost,
  );
  const cost = problem.chosen.reduce((sum, l) => sum + costs[l] + 10 * names.length, OVERHEAD);
  const { logMean, relativeError, sample, samples, ess } = yield* sampleImportance(
    weighTask,
    { problem, center, factor },
    {
      rng: rng.split('integrate'),
      tolerance,
      cost,
      maxSamples: request.maxSamples ?? Math.max(CHEAP / cost, 50 * SETS),
      keep: statesToKeep(names.length, tolerance),
    },
  );
  const weighted =
    draws.rows < SETS ||
    effectiveSizeOf(sample!) > Math.max((mixing.essBulk ?? 0) / 3, 0.1 * sample!.weights.length);
  const summarized = weighted ? sample! : evenSample(rowBlock(draws, 0, draws.rows - (draws.rows % SETS)));
  return {
    states: { type: 'sampled', sample: summarized, draws, chains: settings.chains },
    evidence: { value: Math.min(logMean, 0), error: relativeError, bound: false },
    diagnostics: {
      method: 'gibbs',
      ...mixing,
      evidenceMethod: 'importance',
      samples,
      ess,
      converged: relativeError <= tolerance,
      summaryMethod: weighted ? 'importance' : 'draws',
    },
    warnings: [...importanceWarnings('log evidence', { relativeError, ess, samples }, tolerance), ...stuck],
  };
}
