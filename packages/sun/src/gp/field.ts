import type { Matrix } from '@finetti/core';
import { type MatrixData, range } from '@finetti/core/internal';
import { multiplyRows, scaleColumns } from '@finetti/linalg/internal';
import { type Conditioner, type Quantities, condition } from '../engine/conditioner.js';
import type { Projection } from '../engine/projection.js';
import type { DrawnPosterior, Posterior } from '../engine/solution.js';

/** The posterior of the process, whichever form holds it. */
export interface Field {
  /** The rows of X with whose values of f a quantity's covariance is needed. */
  readonly rows: Int32Array;
  readonly posterior: Posterior;
  readonly layout: DrawnPosterior['layout'];
  /**
   * Given a draw, the quantities have their prior covariance less `explained` times its transpose. Their means are a
   * row of the matrix that `drawMeans` returns, plus its vector.
   */
  condition(quantities: Quantities): {
    projection: Projection;
    explained: Matrix;
    drawMeans(): [Matrix, Float64Array];
  };
}

/** For states that are the latent values, each times its one of `signs`. */
export function latentField(conditioner: Conditioner, posterior: DrawnPosterior, signs: Float64Array): Field {
  let states: MatrixData | undefined;
  return {
    rows: range(signs.length),
    posterior,
    layout: posterior.layout,
    condition(quantities) {
      const { explained, ...projection } = condition(conditioner, {
        ...quantities,
        cross: scaleColumns(quantities.cross, signs),
      });
      const drawMeans = (): [Matrix, Float64Array] => [
        multiplyRows((states ??= posterior.drawStates()), projection.loadings),
        projection.offset,
      ];
      return { projection, explained, drawMeans };
    },
  };
}
