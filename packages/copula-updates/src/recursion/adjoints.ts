import type { Steps } from './steps.js';

/** The derivatives of the prequential log likelihood that have been gathered so far. */
export class Adjoints {
  /** In each datum's row, as `Steps.scores` lays them out. */
  readonly scores: Float64Array;
  readonly rho: Float64Array;
  /** In the log of a rational quadratic kernel's shape. */
  shape: number = 0;

  constructor(readonly steps: Steps) {
    this.scores = new Float64Array(steps.scores.length);
    this.rho = new Float64Array(steps.columns);
  }

  /** In a plain model, adds what step i and column j owe to t = (z − ρw)/s, and to the 1/s in the copula density. */
  add(i: number, j: number, tBar: number, tBarZ: number, share: number): void {
    const at = i * this.steps.columns + j;
    const rho = this.steps.rho[j];
    const gain = this.steps.gains[j];
    this.scores[at] -= rho * gain * tBar;
    this.rho[j] += gain * gain * (gain * (rho * tBarZ - this.steps.scores[at] * tBar) + rho * share);
  }
}
