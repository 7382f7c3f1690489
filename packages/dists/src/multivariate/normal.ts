import type { MatrixLike } from '@finetti/core';
import { checkOptions } from '@finetti/core/internal';
import { LOG_ROOT_TWO_PI } from '../special/normal.js';
import { type MultivariateDistribution, defineElliptical, toEllipse } from './elliptical.js';

/**
 * The multivariate normal distribution. `mean` is a vector, or one number for every coordinate; 0 by default.
 *
 * @throws InputError if `cov` is not symmetric and positive definite.
 * @example
 * multivariateNormal({ mean: [1, 2], cov: [[2, 1], [1, 2]] }).logPdf([0, 0]);
 */
export function multivariateNormal(parameters: {
  mean?: number | ArrayLike<number>;
  cov: MatrixLike;
}): MultivariateDistribution {
  checkOptions('multivariateNormal', parameters, ['mean', 'cov']);
  const { mean = 0, cov } = parameters;
  const ellipse = toEllipse('mean', mean, 'cov', cov);
  const dimension = ellipse.center.length;
  return defineElliptical<never>(ellipse, {
    name: 'multivariateNormal',
    mean: ellipse.center,
    cov: ellipse.matrix,
    logDensity: (radius) => -0.5 * radius * radius - dimension * LOG_ROOT_TWO_PI,
  });
}
