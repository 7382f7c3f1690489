// From checked settings to the state of a fit. Densities, regressions and classifiers all come this way.
import type { Matrix } from '@finetti/core';
import { type Plan, range, select, submatrix } from '@finetti/core/internal';
import { type Rng, createRng } from '@finetti/dists';
import { makeMargins, scoreData } from '../recursion/margins.js';
import { makeOrders } from '../recursion/orders.js';
import { weightSequence } from '../recursion/weights.js';
import { Network } from '../similarity/network.js';
import { hasLengthScales } from '../similarity/option.js';
import { countParameters } from '../similarity/similarity.js';
import type { Callbacks, Settings } from './options.js';
import { type GroupState, type RecursionState, kernelValues } from './state.js';
import type { Setup } from './task.js';
import { type Tuning, fitOrders } from './tuning/choose.js';
import { Runner } from './tuning/runner.js';
import type { Wanted } from './tuning/space.js';
import { type Naming, densityWarnings } from './warnings.js';

/** The bandwidths that the settings ask for, in one order of the columns. */
function want({ rho, ties, kernel }: Settings, columns: Int32Array, rng: Rng): Wanted {
  const wanted = { rho: select(rho, columns), ties: columns.map((j) => ties[j]) };
  const seen = columns.length - 1;
  const size = kernel ? countParameters(kernel.form, columns.length) : 0;
  if (!kernel || !hasLengthScales(kernel.form)) {
    const parameters = size > 0 ? new Network(kernel!.form, seen).initialize(rng) : new Float64Array();
    return { ...wanted, parameters, free: range(seen > 0 ? size : 0) };
  }
  const given = Array.from(range(size), (k) => (k < seen ? kernel.lengthScales?.[columns[k]] : kernel.shape));
  return {
    ...wanted,
    parameters: Float64Array.from(given, (value) => value ?? 1),
    free: range(size).filter((k) => seen > 0 && given[k] === undefined),
  };
}

export function* learn(
  data: Matrix,
  settings: Settings,
  callbacks: Callbacks,
  naming: Naming,
): Plan<RecursionState> {
  const { covariates, seed, initial } = settings;
  const margins = makeMargins(initial, callbacks.initial);
  const { scores, logDensity } = scoreData(naming.data, margins, data, covariates);
  const weights = weightSequence(settings.weights, callbacks.weights, data.rows);
  const kernel = settings.kernel && { form: settings.kernel.form, ...settings.standards };
  const values = kernel && kernelValues(kernel, data);
  const isOwn = kernel?.form.type === 'custom' || kernel?.form.type === 'embedding';
  const rng = createRng(seed);
  const columnOrders = makeOrders(
    'columnPermutations',
    settings.columnPermutations,
    data.columns,
    rng.split('columns'),
  );

  const groups: GroupState[] = [];
  let tuning: Tuning | undefined;
  for (const [g, columns] of columnOrders.entries()) {
    const inOrder = (matrix: Matrix): Matrix => submatrix(matrix, range(data.rows), columns);
    const setup: Setup = {
      scores: inOrder(scores),
      weights,
      covariates,
      mayInterpolate: !settings.direct && data.columns === 1 && !margins[0].probabilities,
      probabilities: Array.from(columns, (j) => margins[j].probabilities),
      kernel: kernel &&
        values && { form: kernel.form, values: inOrder(values), given: isOwn ? callbacks.kernel : undefined },
    };
    const own = rng.split('tuning').split(g);
    const result = yield* fitOrders(
      new Runner(setup, g, columnOrders.length),
      want(settings, columns, own),
      makeOrders('permutations', settings.permutations, data.rows, rng.split('rows').split(g)),
      settings.tuning,
      own,
    );
    const orders = result.fitted.map(({ scores, epochs, logRatio }) => ({
      scores,
      ...(epochs && { epochs }),
      logLikelihood: logDensity + logRatio,
    }));
    groups.push({ columns, rho: result.rho, orders, ...(kernel && { parameters: result.parameters }) });
    tuning = result.tuning && {
      ...result.tuning,
      trials: result.tuning.trials + (tuning?.trials ?? 0),
      converged: result.tuning.converged && (tuning?.converged ?? true),
    };
  }
  return {
    seed,
    warnings: densityWarnings(scores, settings, groups, tuning?.converged ?? true, naming),
    rows: data.rows,
    initial,
    weights: settings.weights,
    groups,
    tuning,
    ...(kernel && { kernel }),
    ...(settings.direct && { direct: true }),
    ...(covariates > 0 && { covariates }),
  };
}
