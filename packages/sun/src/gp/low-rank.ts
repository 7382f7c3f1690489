// A smooth kernel has K ≈ FFᵀ with few columns. The process is then a probit regression on F, with no n × n matrix.
import type { Matrix } from '@finetti/core';
import {
  type Plan,
  type Task,
  copyOf,
  range,
  select,
  selectRows,
  soloRound,
  soloTask,
} from '@finetti/core/internal';
import {
  addScaled,
  forwardSolveRows,
  kernelEntries,
  multiplyRows,
  pivotedCholesky,
  rowSquares,
  scaleRows,
} from '@finetti/linalg/internal';
import { type ExactRequest, type Request, chainsOf } from '../engine/request.js';
import { type Findings, samplePosterior } from '../engine/solution.js';
import { approximatePosterior } from '../linear/approximate.js';
import { project } from '../linear/basis.js';
import { withColumns } from '../linear/model.js';
import { openBasis } from '../linear/solve.js';
import type { Problem } from '../probit/data.js';
import { solveExactly } from '../probit/fit.js';
import { sourceOf as exactSource } from '../probit/result.js';
import type { ProbitState } from '../probit/state.js';
import { sourceOf as variationalSource } from '../probit/variational-result.js';
import type { VariationalState } from '../probit/variational-state.js';
import { solveVariationally } from '../probit/variational.js';
import type { Field } from './field.js';
import { type Process, meanAt, refuseKernel, variancesAt, wholeKernel } from './process.js';

export interface LowRankForm {
  readonly type: 'lowRank';
  /** The rows of X whose values of f fix the coefficients. */
  readonly pivots: Int32Array;
  readonly regression: ProbitState | VariationalState;
}

// The most variance that may be left out over all the rows, where each has a noise of variance 1.
const LEFT_OUT = 1e-4;
// The prior sd of the coefficient 1 that carries the mean of the process.
const FIXED = 1e-7;
// The first coefficients carry most of f. Among hundreds, some R-hat would be high by chance.
const WATCHED = 4;

type Features = { problem: Problem; pivots: Int32Array } | undefined;

function findFeatures({ process, maxRank }: { process: Process; maxRank: number }): Features {
  const { X, signs } = process;
  const variances = variancesAt(process, X);
  const largest = variances.reduce((most, variance) => Math.max(most, variance));
  const tolerance = Math.max(Math.min(LEFT_OUT / X.rows, 1e-7), 1e-13 * largest);
  const found = pivotedCholesky(kernelEntries(wholeKernel(process), X), variances, tolerance, maxRank);
  if (!found) return undefined;
  if (found.residual.some((variance) => variance < -1e-6 * largest)) refuseKernel();
  const [rank, mean] = [found.pivots.length, meanAt(process, X)];
  const rows = withColumns(found.factor, rank + Number(rank === 0 || mean.some((m) => m !== 0)));
  if (rows.columns > rank) mean.forEach((m, i) => (rows.data[i * rows.columns + rank] = m));
  const each = (own: number, last: number): Float64Array =>
    new Float64Array(rows.columns).fill(last).fill(own, 0, rank);
  const model = { rows: scaleRows(rows, signs), prior: { mean: each(0, 1), root: each(1, FIXED) } };
  const names = Array.from(range(rows.columns), (j) => `feature ${j}`);
  return { problem: { model, y: signs.map((sign) => Number(sign > 0)), names }, pivots: found.pivots };
}

export const featuresTask: Task<Parameters<typeof findFeatures>[0], null, Features> =
  /* @__PURE__ */ soloTask('features', findFeatures);

function exactOptions(request: ExactRequest): Parameters<typeof solveExactly>[1] {
  const { seed, method, tolerance, maxSamples } = request;
  return { seed, method, tolerance, maxSamples, ...chainsOf(request) };
}

/** Undefined if the kernel needs more than `maxRank` columns. */
export function* solveLowRank(
  process: Process,
  maxRank: number,
  request: Request,
): Plan<(Findings & { form: LowRankForm }) | undefined> {
  const features = yield* soloRound(featuresTask, { process, maxRank });
  if (!features) return undefined;
  const { problem, pivots } = features;
  const [regression] =
    request.type === 'exact'
      ? yield* solveExactly(problem, exactOptions(request), WATCHED)
      : yield* solveVariationally(problem, { ...request, ...request.stopping });
  const evidence =
    'elbo' in regression
      ? { value: regression.elbo, error: regression.elboError, bound: true }
      : { value: regression.logEvidence, error: regression.logEvidenceError, bound: false };
  const { diagnostics, warnings } = regression;
  return { form: { type: 'lowRank', pivots, regression }, evidence, diagnostics, warnings };
}

export function lowRankField({ signs }: Process, { pivots, regression }: LowRankForm): Field {
  const { model } = regression;
  const approximate = 'latent' in regression && approximatePosterior(model, regression.latent);
  const source = approximate
    ? variationalSource(regression, () => approximate)
    : exactSource(regression as ProbitState, openBasis(model, (regression as ProbitState).sample.basis));
  const { sample, basis } = source.mixtures();
  const triangle = scaleRows(
    withColumns(selectRows(model.rows, pivots), pivots.length),
    select(signs, pivots),
  );
  let coefficients: Matrix | undefined;
  return {
    rows: pivots,
    posterior: { ...samplePosterior(sample), exactMoments: source.moments },
    layout: source.layout,
    condition({ mean, variance, cross }) {
      // The features of a new point continue the factorisation, and what they leave of its variance is independent.
      const explained = pivots.length > 0 ? forwardSolveRows(triangle, cross) : cross;
      const features = withColumns(copyOf(explained), model.rows.columns);
      const projection = project(basis, features);
      addScaled(projection.offset, 1, mean);
      addScaled(
        projection.variance,
        1,
        rowSquares(explained).map((x, j) => Math.max(variance[j] - x, 0)),
      );
      const drawMeans = (): [Matrix, Float64Array] => [
        multiplyRows((coefficients ??= source.draws()), features),
        mean,
      ];
      return { projection, explained, drawMeans };
    },
  };
}
