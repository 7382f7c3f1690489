import { InputError } from '@finetti/core';
import {
  type MatrixData,
  type Plan,
  type Task,
  broadcast,
  describeValue,
  mapRound,
  meanAndSd,
  range,
  transpose,
} from '@finetti/core/internal';
import { type Stream, shuffle } from '@finetti/dists/internal';
import { type Kernel, termsOf, toKernel } from '@finetti/linalg/internal';
import { type Tuning, approximateEvidence, maximizeEvidence } from '../engine/tune.js';
import { type Process, latentOf, selectProcess } from './process.js';

// A sweep costs the cube of a sample's size, so large data is tuned on a few samples.
const [SAMPLE_SIZE, MAX_SAMPLES] = [500, 3];
// More length scales than this keep their ratios.
const MAX_SCALES = 20;
// How far a parameter may move from its start, as a factor. Separated data would send the variance to infinity.
const [REACH, MAX_VARIANCE] = [1000, 100];

/** A squared exponential with the sd of each column as its length scale, widened so that typical rows correlate. */
export function defaultKernel(X: MatrixData): Kernel {
  const columns = transpose(X);
  const sds = Array.from(range(X.columns), (j) => meanAndSd(columns.row(j)).sd || 0);
  const varied = sds.filter((sd) => sd > 0).length;
  return toKernel({ type: 'rbf', lengthScales: sds.map((sd) => sd * Math.sqrt(varied) || 1) });
}

function mapTerms(kernel: Kernel, change: (term: ReturnType<typeof termsOf>[number]) => Kernel): Kernel {
  const kernels = termsOf(kernel).map(change);
  return kernels.length > 1 ? { type: 'sum', kernels } : kernels[0];
}

/** The kernel whose variances and length scales are multiplied by exp(`next()`), in a fixed order. */
function rescale(kernel: Kernel, next: (variance?: number) => number): Kernel {
  const stretch = (values: number | ArrayLike<number>, isVariance: boolean): number | number[] => {
    if (typeof values === 'number') return values * Math.exp(next(isVariance ? values : undefined));
    const common = values.length > MAX_SCALES ? next() : undefined;
    return Array.from(values, (value) => value * Math.exp(common ?? next()));
  };
  return mapTerms(kernel, (term) => {
    if (typeof term === 'function') return term;
    if (term.type === 'linear') return { ...term, variance: stretch(term.variance ?? 1, false) };
    const variance = stretch(term.variance ?? 1, true) as number;
    return { ...term, variance, lengthScales: stretch(term.lengthScales ?? 1, false) };
  });
}

function kernelAt(kernel: Kernel, parameters: Float64Array): Kernel {
  let j = 0;
  return rescale(kernel, () => parameters[j++]);
}

type Searched = Omit<Tuning, 'rows'> & { parameters: Float64Array };

const searchTask: Task<readonly Process[], Kernel, Searched> = {
  name: 'searchKernel',
  prepare: (samples) => (kernel, report) => {
    const upper: number[] = [];
    rescale(
      kernel,
      (variance) => (upper.push(Math.log(variance ? Math.max(MAX_VARIANCE / variance, 1) : REACH)), 0),
    );
    const families = samples.map(
      (each) => (at: Float64Array) => latentOf({ ...each, kernel: kernelAt(kernel, at) }),
    );
    const start = new Float64Array(upper.length);
    const lower = broadcast('lower', -Math.log(REACH), start.length);
    return maximizeEvidence(families, { start, lower, upper: Float64Array.from(upper) }, report);
  },
};

const scoreTask: Task<readonly Process[], Kernel, number> = {
  name: 'scoreKernel',
  prepare: (samples) => (kernel) =>
    samples.reduce((sum, each) => sum + approximateEvidence(latentOf({ ...each, kernel })), 0),
};

export const TUNING_TASKS: readonly Task<never, never, unknown>[] = [searchTask, scoreTask];

/** `true` to search, or kernels to choose among. */
export function toTune(tune: unknown, kernel: Kernel): boolean | Kernel[] {
  if (Array.isArray(tune) && tune.length > 0) return tune.map(toKernel);
  if (typeof tune !== 'boolean')
    throw new InputError(`tune must be true, false or a list of kernels, got ${describeValue(tune)}`);
  if (tune && termsOf(kernel).every((term) => typeof term === 'function'))
    throw new InputError('a function has no parameters to tune; give tune a list of kernels to choose among');
  return tune;
}

// Short length scales can hide behind a flat start, so the search begins from the best of these multiples.
const STARTS = [1, 1 / 3, 1 / 10];

export function* tuneKernel(
  process: Process,
  tune: true | Kernel[],
  rng: Stream,
): Plan<{ kernel: Kernel; tuning: Tuning }> {
  const n = process.X.rows;
  const rows = range(n);
  if (n > SAMPLE_SIZE) shuffle(rows, rng);
  const used = Math.min(n, SAMPLE_SIZE * MAX_SAMPLES);
  const count = Math.ceil(used / SAMPLE_SIZE);
  const cut = (k: number): number => Math.round((k * used) / count);
  const samples = Array.from(range(count), (k) => selectProcess(process, rows.subarray(cut(k), cut(k + 1))));

  const shorten = (factor: number): Kernel =>
    mapTerms(process.kernel, (term) => {
      if (!('lengthScales' in term)) return term;
      const { lengthScales = 1 } = term;
      return {
        ...term,
        lengthScales:
          typeof lengthScales === 'number'
            ? factor * lengthScales
            : Array.from(lengthScales, (x) => factor * x),
      };
    });
  const candidates = tune === true ? STARTS.map(shorten) : tune;
  const scores = yield* mapRound({
    task: scoreTask,
    shared: samples,
    parts: candidates,
    stage: 'comparing kernels',
  });
  const best = candidates[scores.indexOf(Math.max(...scores))];
  if (tune !== true)
    return { kernel: best, tuning: { rows: used, evaluations: scores.length, converged: true } };
  const [{ parameters, ...search }] = yield* mapRound({
    task: searchTask,
    shared: samples,
    parts: [best],
    stage: 'tuning',
  });
  return { kernel: kernelAt(best, parameters), tuning: { rows: used, ...search } };
}
