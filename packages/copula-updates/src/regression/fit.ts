import { InputError, type RegressionData } from '@finetti/core';
import {
  type Plan,
  type Regression,
  checkOptions,
  defineJob,
  formatList,
  toRegression,
} from '@finetti/core/internal';
import { learn } from '../density/learn.js';
import { RECURSION_OPTIONS } from '../density/options.js';
import { orderTask } from '../density/task.js';
import type { Initial } from '../recursion/initial.js';
import { CopulaClassifierFit } from './classifier.js';
import {
  type CopulaClassifierOptions,
  type CopulaRegressionOptions,
  joinColumns,
  resolveSupervised,
  varyingColumns,
} from './options.js';
import { CopulaRegressionFit } from './result.js';
import type { SupervisedState } from './state.js';
import { checkLabels } from './supervised.js';

const OPTIONS = ['method', 'rho', 'rhoX', ...RECURSION_OPTIONS] as const;

function* learnSupervised(
  regression: Regression,
  options: CopulaClassifierOptions,
  response: Initial,
): Plan<SupervisedState> {
  const { X, y, names, encoding } = regression;
  const predictors = varyingColumns(regression, options.standardize);
  const data = joinColumns(X, predictors, y);
  const settings = resolveSupervised(data, regression, predictors, options, response);
  const labels = [...Array.from(predictors, (j) => names[j]), encoding?.response.name ?? 'y'];
  const naming = {
    data: 'the data',
    columns: (columns: number[]) => formatList(columns.map((j) => `'${labels[j]}'`)),
  };
  const callbacks = { weights: options.weights, kernel: options.kernel, initial: response };
  const state = yield* learn(data, settings, callbacks, naming);
  const ignored = names.filter((_, j) => !predictors.includes(j) && X.data[j] !== 1);
  const warnings = [...state.warnings];
  if (ignored.length > 0) {
    warnings.push(
      `The fit ignores what is constant in X, in later rows too: ${formatList(ignored.map((name) => `'${name}'`))}.`,
    );
  }
  return { ...state, warnings, method: settings.method, names, predictors, encoding };
}

function* planRegression(data: RegressionData, options: CopulaRegressionOptions): Plan<CopulaRegressionFit> {
  checkOptions('fitCopulaRegression', options, [...OPTIONS, 'initial']);
  const regression = toRegression('fitCopulaRegression', data);
  if (regression.encoding?.response.type === 'categorical') {
    throw new InputError(
      `the response '${regression.encoding.response.name}' is categorical; use fitCopulaClassifier`,
    );
  }
  const state = yield* learnSupervised(regression, options, options.initial ?? { type: 'normal' });
  return new CopulaRegressionFit(state, options);
}

function* planClassifier(data: RegressionData, options: CopulaClassifierOptions): Plan<CopulaClassifierFit> {
  checkOptions('fitCopulaClassifier', options, OPTIONS);
  const regression = toRegression('fitCopulaClassifier', data);
  const y = checkLabels(regression.y);
  const state = yield* learnSupervised(regression, options, { type: 'discrete', values: [0, 1] });
  const alike =
    y.length > 1 && !y.includes(1 - y[0])
      ? [`Every y is ${y[0]}, so the data cannot tell the classes apart.`]
      : [];
  return new CopulaClassifierFit({ ...state, warnings: [...state.warnings, ...alike] }, options);
}

/**
 * The whole distribution of a response given predictors, with no MCMC: each row updates the predictive through a
 * copula, most where the predictors are like its own (Fong, Holmes and Walker 2023; Ghalebikesabi et al. 2023).
 *
 * @param data - `{ X, y }`, or a `design`. Constant columns, such as an intercept, are left out.
 * @throws InputError for a value that is not finite, or a constant response.
 * @example
 * const fit = fitCopulaRegression({ X: [[1], [2], [3], [4], [5]], y: [1.1, 2.3, 2.8, 4.4, 4.9] }, { seed: 1 });
 * fit.predict([[2.5]]).mean;
 */
export const fitCopulaRegression: (
  data: RegressionData,
  options?: CopulaRegressionOptions,
) => CopulaRegressionFit = /* @__PURE__ */ defineJob({
  id: 'fitCopulaRegression',
  module: '@finetti/copula-updates',
  tasks: [orderTask],
  plan: planRegression,
});

/**
 * The probability of one of two classes given predictors, by the updates of `fitCopulaRegression`, from ½.
 *
 * @param data - `{ X, y }` with y of 0 and 1 or booleans, or a `design`.
 * @example
 * const fit = fitCopulaClassifier({ X: [[1], [2], [3], [4], [5]], y: [0, 0, 1, 1, 1] }, { seed: 1 });
 * fit.predict([[2.5]]).probability;
 */
export const fitCopulaClassifier: (
  data: RegressionData,
  options?: CopulaClassifierOptions,
) => CopulaClassifierFit = /* @__PURE__ */ defineJob({
  id: 'fitCopulaClassifier',
  module: '@finetti/copula-updates',
  tasks: [orderTask],
  plan: planClassifier,
});
