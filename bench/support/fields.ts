import { Matrix } from '@finetti/core';
import { createRng, normalCdf } from '@finetti/dists';
import { type Kernel, matern, rbf } from '@finetti/linalg';
import { type NormalBox, kernelCovariance } from '@finetti/truncnorm';

/** An orthant of a Gaussian field on the unit square. */
export interface Field {
  kernel: 'rbf' | 'exponential';
  lengthScale: number;
  nugget: number;
  /** A row for each location: its two coordinates, and its lower and upper limit. */
  sites: Matrix;
}

function sitesOf(count: number, site: (i: number) => [x: number, y: number, positive: boolean]): Matrix {
  const rows = Array.from({ length: count }, (_, i) => {
    const [x, y, positive] = site(i);
    return positive ? [x, y, 0, Infinity] : [x, y, -Infinity, 0];
  });
  return new Matrix(count, 4, Float64Array.from(rows.flat()));
}

/** The evidence of a probit Gaussian process on a grid, with the kernel of Cao, Durante and Genton (2022). */
export function probitField(side: number): Field {
  const sites = sitesOf(side * side, (i) => {
    const [x, y] = [(Math.floor(i / side) + 1) / side, ((i % side) + 1) / side];
    return [
      x,
      y,
      normalCdf(1.5 * Math.sin(7 * x) * Math.cos(5 * y)) > (((i + 1) * (Math.sqrt(5) - 1)) / 2) % 1,
    ];
  });
  return { kernel: 'rbf', lengthScale: Math.sqrt(1 / 60), nugget: 1, sites };
}

/** The same field, as the data and kernel of `fitProbitGp`. */
export function probitGrid(side: number): {
  data: { X: number[][]; y: boolean[] };
  kernel: Kernel;
  lengthScale: number;
} {
  const { sites, lengthScale } = probitField(side);
  const rows = sites.to2DArray();
  const data = { X: rows.map((row) => row.slice(0, 2)), y: rows.map((row) => row[2] === 0) };
  return { data, kernel: rbf({ lengthScales: lengthScale }), lengthScale };
}

/** The chance that a rough field is positive at scattered locations. */
export function positiveField(count: number): Field {
  const rng = createRng(1);
  return {
    kernel: 'exponential',
    lengthScale: 0.1,
    nugget: 0,
    sites: sitesOf(count, () => [rng.uniform(), rng.uniform(), true]),
  };
}

export function boxOfField({ kernel, lengthScale: lengthScales, nugget, sites }: Field): NormalBox {
  return {
    cov: kernelCovariance({
      kernel: kernel === 'rbf' ? rbf({ lengthScales }) : matern({ smoothness: 0.5, lengthScales }),
      locations: sites.to2DArray().map((row) => row.slice(0, 2)),
      nugget,
    }),
    lower: sites.column(2),
    upper: sites.column(3),
  };
}
