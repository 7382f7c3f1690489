import type { Matrix } from '@finetti/core';
import { type MatrixData, copyOf } from '@finetti/core/internal';
import { addScaled, forwardSolveRows, multiplyRows, rowGram } from '@finetti/linalg/internal';
import { refuseVague, tryLatentFactor } from '../engine/conditioner.js';
import { propagateCov } from '../engine/noise.js';
import type { Step } from './system.js';

export const predictCov = ({ transition, stateNoise }: Step, cov: MatrixData): Matrix =>
  propagateCov(transition, cov, stateNoise);

/** What latent values z = Hβ + noise say of a Gaussian state β. With z − E z = `factor`·e, the mean moves by `gain`·e. */
export interface Gain {
  readonly factor: Matrix;
  readonly gain: Matrix;
  /** Of the state, given z. */
  readonly cov: Matrix;
}

export function gainOf(rows: MatrixData, noise: MatrixData, before: MatrixData): Gain {
  const factor = tryLatentFactor(propagateCov(rows, before, noise)) ?? refuseVague();
  const gain = forwardSolveRows(factor, multiplyRows(before, rows));
  const cov = copyOf(before);
  addScaled(cov.data, -1, rowGram(gain).data);
  return { factor, gain, cov };
}
