// What both fits make of draws of η, as matrices with a row for each draw and a column for each observation.
import { Matrix } from '@finetti/core';
import { checkAllocation, resolveSeed } from '@finetti/core/internal';
import { sampleYuleSimon } from '../distributions/yule-simon.js';
import { Draws } from '../draws/draws.js';
import { Stream } from '../random/rng.js';
import { logMass, toShape } from './likelihood.js';

export function checkReplicates(draws: number, columns: number): void {
  checkAllocation(`${draws} draws for ${columns} observations`, draws * columns, 'fit with fewer draws');
}

/** Replaces each η by a count. One too large for a double becomes the largest double. */
export function simulateCounts(etas: Matrix, seed: unknown): Matrix {
  const rng = Stream.fromSeed(resolveSeed(seed)).split('simulate');
  const { data } = etas;
  for (let k = 0; k < data.length; k++)
    data[k] = Math.min(sampleYuleSimon(toShape(data[k]), rng), Number.MAX_VALUE);
  return etas;
}

/** Replaces each η by the log mass of its column's count. */
export function pointwiseLogMasses(etas: Matrix, y: Float64Array, { chains, independent }: Draws): Draws {
  const { data } = etas;
  for (let k = 0; k < data.length; k++) data[k] = logMass(y[k % y.length], data[k]);
  return new Draws(etas, { names: Array.from(y, (_, i) => `y[${i}]`), chains, independent });
}

/** The η of each draw of the shape, repeated in every column. */
export function repeatedLogs(draws: Draws, columns: number): Matrix {
  checkReplicates(draws.rows, columns);
  const etas = new Matrix(draws.rows, columns);
  draws.column(0).forEach((shape, s) => etas.data.fill(Math.log(shape), s * columns, (s + 1) * columns));
  return etas;
}
