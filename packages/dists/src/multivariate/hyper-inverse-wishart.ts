import { InputError, type Matrix, type MatrixLike } from '@finetti/core';
import { checkNumber, submatrix } from '@finetti/core/internal';
import { inverseTranspose, rowGram } from '@finetti/linalg/internal';
import { seal } from '../distributions/define.js';
import { checkParameters } from '../distributions/parameters.js';
import type { Rng } from '../random/rng.js';
import { toEllipse } from './elliptical.js';
import { covarianceOf, precisionOf, regressScale, sampleRegressions } from './graph-regressions.js';
import { type Visit, findChordlessCycle, maximumCardinalitySearch, toAdjacency } from './graph.js';
import {
  type MatrixDistribution,
  mapEntries,
  matrixDensities,
  matrixSampler,
} from './matrix-distribution.js';
import { wishartLogDensity } from './wishart-density.js';
import { LARGEST_DF, WISHART_CURES, describeWishart, inverseWishartVariance } from './wishart.js';

/** The distribution of a covariance whose inverse is zero wherever a graph has no edge. */
export interface HyperInverseWishart extends MatrixDistribution<undefined> {
  /** The inverses of what `sample` draws from the same stream, with exact zeros. */
  readonly samplePrecision: (n: number, rng?: Rng) => Matrix[];
}

/** The inverse Wishart densities of the cliques over those of the separators (Dawid and Lauritzen 1993). */
function logDensity(df: number, scale: Matrix, order: readonly Visit[]): (x: Matrix) => number {
  const marginal = (set: number[]): ((x: Matrix) => number) => {
    const block = toEllipse('center', 0, 'scale', submatrix(scale, set));
    const logPdf = wishartLogDensity(df + (set.length - 1), block, true);
    return (x) => logPdf(submatrix(x, set));
  };
  // A new clique starts wherever the search stops gaining parents (Blair and Peyton 1993).
  const starts = (k: number): boolean =>
    k === order.length || (k > 0 && order[k].parents.length <= order[k - 1].parents.length);
  const cliques = order
    .filter((_, k) => starts(k + 1))
    .map(({ vertex, parents }) => marginal([...parents, vertex]));
  const separators = order
    .filter(({ parents }, k) => starts(k) && parents.length > 0)
    .map(({ parents }) => marginal(parents));
  return (x) => {
    const above = cliques.reduce((sum, logPdf) => sum + logPdf(x), 0);
    return above === -Infinity ? above : separators.reduce((sum, logPdf) => sum - logPdf(x), above);
  };
}

/**
 * An entry on an edge has the inverse Wishart's variance. For the rest of column j, order the graph from j: then
 * each Σᵥⱼ is the slopes of v times its parents' entries, of which they are independent.
 */
function entryVariances(df: number, scale: Matrix, graph: Matrix, mean: Matrix): Matrix {
  const size = scale.rows;
  const out = inverseWishartVariance(df, scale);
  // The covariance of Σᵤⱼ and Σᵥⱼ, where u and v are joined or the same.
  const cov = new Float64Array(size * size);
  for (let j = 1; j < size; j++) {
    if (!graph.row(j).subarray(0, j).includes(0)) continue;
    const m = mean.row(j);
    cov[j * (size + 1)] = out.data[j * (size + 1)];
    const later = maximumCardinalitySearch(graph, j).slice(1);
    for (const { vertex: v, parents, slopes, noise, lower } of regressScale(scale, later)) {
      const count = parents.length;
      const { data: inverse } = rowGram(inverseTranspose(lower));
      let variance = 0;
      parents.forEach((u, k) => {
        let shared = 0;
        parents.forEach((w, l) => {
          shared += slopes[l] * cov[u * size + w];
          variance +=
            ((noise * inverse[k * count + l]) / (df + count - 2)) * (cov[u * size + w] + m[u] * m[w]);
        });
        cov[v * size + u] = cov[u * size + v] = shared;
        variance += slopes[k] * shared;
      });
      cov[v * (size + 1)] = variance;
      if (v < j && !graph.data[j * size + v]) out.data[j * size + v] = out.data[v * size + j] = variance;
    }
  }
  return out;
}

/**
 * The hyper-inverse Wishart distribution of a covariance matrix on a decomposable graph (Dawid and Lauritzen 1993).
 *
 * `df` is their δ > 0: the block of a clique of c vertices is `inverseWishart` with df + c − 1. The mean needs df > 2,
 * and the variance df > 4. The density is that of the entries on the diagonal and the edges, which fix the rest.
 *
 * @param parameters.graph - A list of edges [i, j], counted from 0, or an adjacency matrix.
 * @throws InputError if the graph is not decomposable, naming a cycle that has no chord.
 * @example
 * hyperInverseWishart({ df: 3, scale: Matrix.identity(3), graph: [[0, 1], [1, 2]] }).samplePrecision(1);
 */
export function hyperInverseWishart(parameters: {
  df: number;
  scale: MatrixLike;
  graph: MatrixLike;
}): HyperInverseWishart {
  checkParameters('hyperInverseWishart', parameters, ['df', 'scale', 'graph'], {
    ...WISHART_CURES,
    'b delta': 'df',
    'edges adjacency adj': 'graph',
  });
  const df = checkNumber('df', parameters.df, { above: 0, max: LARGEST_DF });
  const { matrix: scale } = toEllipse('center', 0, 'scale', parameters.scale);
  const size = scale.rows;
  const graph = toAdjacency(parameters.graph, size);
  const order = maximumCardinalitySearch(graph);
  const cycle = findChordlessCycle(graph, order);
  if (cycle) {
    throw new InputError(
      `graph must be decomposable, but the cycle ${[...cycle, cycle[0]].join('–')} has no chord; ` +
        `add one, such as [${cycle[0]}, ${cycle[2]}], or remove one of its edges`,
    );
  }
  const centers = regressScale(scale, order);
  const mean = (): Matrix => mapEntries(covarianceOf(centers), (value) => value / (df - 2));
  let variance: Matrix | undefined;
  return seal(
    {
      dimension: size,
      mean: df > 2 ? mean() : undefined,
      // Made on request, as it costs far more than all the rest.
      get variance(): Matrix | undefined {
        return df > 4 ? (variance ??= entryVariances(df, scale, graph, mean())) : undefined;
      },
      ...matrixDensities(size, logDensity(df, scale, order)),
      sample: matrixSampler(size, (rng) => covarianceOf(sampleRegressions(df, centers, rng))),
      samplePrecision: matrixSampler(size, (rng) => precisionOf(sampleRegressions(df, centers, rng))),
    },
    () => describeWishart('hyperInverseWishart', df, size),
  );
}
