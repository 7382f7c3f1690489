// Each unit has utilities that are linear in the coefficients. To choose a class is for some contrasts of them, plus
// noise, to be positive (Fasano 2021, Propositions 4.1 to 4.3).
import { Matrix } from '@finetti/core';
import { type MatrixData, range, submatrix } from '@finetti/core/internal';
import { multiply, multiplyRows, scaleRows } from '@finetti/linalg/internal';
import { type Noise, standardizeNoise } from '../engine/noise.js';
import type { ChoiceModel } from './data.js';

export interface Choice {
  /** A row for each latent value, and a column for each utility. */
  readonly contrasts: Matrix;
  readonly noise: Noise;
}

/** Those of the last class are 0, unless they come from its attributes. */
export const utilityCount = (model: ChoiceModel, classes: number): number =>
  model === 'attributes' ? classes : classes - 1;

/** What it means to choose each class, when the errors of the utilities have the covariance `cov`. */
export function choicesOf(model: ChoiceModel, cov: MatrixData): Choice[] {
  const count = cov.rows;
  const all = Array.from(range(count));
  const utilities = range(utilityCount(model, count));
  return all.map((l) => {
    if (model === 'sequential') {
      // It passes over each earlier class, and then stops unless none is left.
      const steps = all.slice(0, Math.min(l + 1, count - 1));
      const contrasts = Matrix.from(
        steps.map((k) => Array.from(utilities, (u) => (u !== k ? 0 : k < l ? -1 : 1))),
      );
      return { contrasts, noise: standardizeNoise('noise', Matrix.identity(steps.length)) };
    }
    const differences = Matrix.from(
      all.filter((k) => k !== l).map((k) => all.map((u) => Number(u === l) - Number(u === k))),
    );
    const noise = standardizeNoise(
      "the covariance of differences of noise's utilities",
      multiplyRows(multiply(differences, cov), differences),
    );
    return { contrasts: scaleRows(submatrix(differences, range(count - 1), utilities), noise.rates), noise };
  });
}
