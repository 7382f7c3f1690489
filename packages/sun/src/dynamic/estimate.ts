import type { Matrix } from '@finetti/core';
import { type Task, range } from '@finetti/core/internal';
import { diagonalMatrix } from '../engine/matrices.js';
import { type Tuning, maximizeEvidence } from '../engine/tune.js';
import { jointOf } from './joint.js';
import { type Series, stepsOf } from './series.js';
import { observe } from './system.js';

// A state's steps may move the latent values by up to this variance, where their noise has 1.
const LARGEST = 25;

/**
 * The diagonal W of greatest likelihood (Fasano 2021, Corollary 3.6). Each parameter is log(1 + the variance that a
 * state's drift adds to a latent value over the whole series), so that it can reach 0.
 */
export const estimateTask: Task<Omit<Series, 'stateNoise'>, null, { stateNoise: Matrix; tuning: Tuning }> = {
  name: 'estimateStateNoise',
  prepare: (series) => (_, report) => {
    const [p, times] = [series.initial.mean.length, series.signs.rows];
    const steps = stepsOf({ ...series, stateNoise: [series.initial.cov] });
    const squares = new Float64Array(p);
    for (const { rows } of steps.map(observe))
      rows.data.forEach((x, k) => (squares[k % p] += (x * x) / rows.rows));
    // A state that no outcome reads directly, such as the slope of a trend, acts through sums over time.
    const reach = squares.map((sum) => sum || (Math.max(...squares) * times * times) / 3 || 1);
    const noiseAt = (x: Float64Array): Matrix =>
      diagonalMatrix(x.map((value, j) => Math.expm1(value) / reach[j]));
    const family = (x: Float64Array): ReturnType<typeof jointOf>['latent'] => {
      const stateNoise = noiseAt(x);
      return jointOf(
        series.initial,
        steps.map((step) => ({ ...step, stateNoise })),
      ).latent;
    };
    const each = (value: number): Float64Array => Float64Array.from(range(p), () => value);
    const bounds = { start: each(1), lower: each(0), upper: each(Math.log1p(LARGEST * times)) };
    const { parameters, ...search } = maximizeEvidence([family], bounds, report);
    return { stateNoise: noiseAt(parameters), tuning: { rows: times, ...search } };
  },
};
