import { Matrix } from '@finetti/core';
import { type MatrixData, rowBlock } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { addScaled, multiplyRows, semidefiniteRoot, times } from '@finetti/linalg/internal';
import type { ChoiceDesign } from './design.js';

/** The index of the class that each unit of X chooses under each row of coefficients. */
export function simulateChoices(
  design: ChoiceDesign,
  coefficients: MatrixData,
  X: MatrixData,
  rng: Stream,
): Matrix {
  const { model, noise } = design.problem;
  const [root, rowsEach] = [semidefiniteRoot(noise), model === 'attributes' ? design.width : 1];
  const [out, white] = [new Matrix(coefficients.rows, X.rows / rowsEach), new Float64Array(root.columns)];
  for (let i = 0; i < out.columns; i++) {
    const means = multiplyRows(
      coefficients,
      design.functionals(rowBlock(X, i * rowsEach, (i + 1) * rowsEach)),
    );
    for (let r = 0; r < out.rows; r++) {
      const utilities = times(root, rng.fillNormal(white));
      addScaled(utilities, 1, means.data, means.columns, 0, r * means.columns);
      out.data[r * out.columns + i] =
        model === 'sequential'
          ? utilities.findIndex((utility, l) => utility > 0 || l === noise.rows - 1)
          : utilities.indexOf(Math.max(...utilities));
    }
  }
  return out;
}
