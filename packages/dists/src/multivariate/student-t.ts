import { Matrix, type MatrixLike } from '@finetti/core';
import { checkNumber, checkOptions, formatNumber } from '@finetti/core/internal';
import { sampleStudentFactor } from '../random/gamma.js';
import { studentLogDensity } from '../special/stirling.js';
import { type MultivariateDistribution, defineElliptical, toEllipse } from './elliptical.js';

/**
 * The multivariate Student-t: location + Z·√(df/χ²), where Z is normal with the covariance matrix `scale`.
 * Its mean exists for df > 1, and its covariance scale·df/(df − 2) for df > 2.
 *
 * @throws InputError if `scale` is not symmetric and positive definite.
 * @example
 * multivariateStudentT({ scale: [[2, 1], [1, 2]], df: 4 }).sample(100, createRng(1));
 */
export function multivariateStudentT(parameters: {
  location?: number | ArrayLike<number>;
  scale: MatrixLike;
  df: number;
}): MultivariateDistribution<undefined> {
  checkOptions('multivariateStudentT', parameters, ['location', 'scale', 'df']);
  const { location = 0, scale, df } = parameters;
  checkNumber('df', df, { above: 0, infinite: true });
  const ellipse = toEllipse('location', location, 'scale', scale);
  const { rows: dimension, data } = ellipse.matrix;
  const inflation = df === Infinity ? 1 : df / (df - 2);
  return defineElliptical<undefined>(ellipse, {
    name: `multivariateStudentT with df ${formatNumber(df)}`,
    mean: df > 1 ? ellipse.center : undefined,
    cov:
      df > 2
        ? new Matrix(
            dimension,
            dimension,
            data.map((x) => x * inflation),
          )
        : undefined,
    logDensity: studentLogDensity(df, dimension),
    stretch: (rng) => sampleStudentFactor(df, rng),
  });
}
