// Splits a box into coordinates that are fixed, limited and free, and puts their moments together again.
import { InputError, Matrix } from '@finetti/core';
import { type MatrixData, clamp, copyOf, diagonal, range, select, submatrix } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import {
  addScaled,
  backSolveRows,
  dot,
  forwardSolveRows,
  inverseTranspose,
  multiply,
  multiplyRows,
  rowGram,
  times,
  tryFactor,
} from '@finetti/linalg/internal';
import { type Box, independentGroups, roundingLevel, subBox } from '../box/box.js';
import { unpin } from '../sampling/pinned.js';
import { groupMoments, toGroups } from './groups.js';
import { type Moments, mixMoments, place, weighted } from './moments.js';
import { type ScaleNode, scaleNodes, tailIndex, tailMoments } from './scales.js';
import { MOST_SMALL } from './small.js';
import { studentFormulaMoments } from './student-formulas.js';

export interface Layout {
  /** The value of each fixed coordinate, and the point of the box from which each other one is measured. */
  readonly origin: Float64Array;
  /** Whether some coordinate was conditioned on, which leaves the box no probability. */
  readonly pinned: boolean;
  /** The coordinates with a limit and then those without, and their box given the fixed ones. */
  readonly limited: readonly number[];
  readonly free: readonly number[];
  readonly box: Box;
  readonly df: number;
  /** Moments exist below this order. */
  readonly tailIndex: number;
  /** The factor of the limited coordinates' covariance. */
  readonly factor: MatrixData;
  /** The normals whose mixture the limited coordinates follow, or one node that has their moments already. */
  readonly nodes: readonly ScaleNode[];
  /** Whether any group is too large for quadrature. */
  readonly sampled: boolean;
}

// Fewer points than this would fill no vector of the kernel.
const LEAST_POINTS = 4;

function factorLimited({ cov }: Box, limited: readonly number[]): Matrix {
  const [factor, variances] = [copyOf(cov), diagonal(cov)];
  const failed = tryFactor(factor);
  const level = roundingLevel(cov.rows);
  const row =
    failed >= 0 ? failed : diagonal(factor).findIndex((pivot, i) => !(pivot * pivot > level * variances[i]));
  if (row < 0) return factor;
  throw new InputError(
    `the limits at index ${limited[row]} are on a linear function of what earlier limits are on, so the moments cannot be integrated; take them from draws`,
  );
}

/** @param reorder - See `toGroups`. */
export function layOut(given: Box, givenDf: number, reorder: boolean): Layout {
  const { values: origin, free: varying, box: rest, df } = unpin(given, givenDf);
  const pinned = diagonal(given.cov).some((variance, i) => variance > 0 && given.lower[i] === given.upper[i]);
  const [inner, outer]: number[][] = [[], []];
  varying.forEach((i, k) => {
    // Measured from here, a thin or remote box keeps its digits.
    origin[i] = clamp(rest.mean[k], rest.lower[k], rest.upper[k]);
    (rest.lower[k] > -Infinity || rest.upper[k] < Infinity ? inner : outer).push(k);
  });
  const [limited, free] = [inner, outer].map((some) => some.map((k) => varying[k]));
  const box = subBox(rest, [...inner, ...outer]);
  const shift = select(origin, [...limited, ...free]);
  for (const vector of [box.mean, box.lower, box.upper]) addScaled(vector, -1, shift);

  const head = [...range(limited.length)];
  const core = free.length > 0 ? subBox(box, head) : box;
  const factor = factorLimited(core, limited);
  const sampled =
    head.length > MOST_SMALL && independentGroups(core.cov, head).some((group) => group.length > MOST_SMALL);
  const normal = df === Infinity || head.length === 0;
  const known = normal ? undefined : studentFormulaMoments(core, df);
  const groups = normal ? toGroups(core, reorder) : known && [{ indices: head, known }];
  const nodes = groups ? [{ groups, logWeight: 0, share: 1 }] : scaleNodes(core, df, { sampled, reorder });
  return {
    origin,
    pinned,
    limited,
    free,
    box,
    df,
    tailIndex: tailIndex(box, df),
    factor,
    nodes,
    sampled,
  };
}

/** The moments of the limited coordinates, from the origin. Where they are sampled, from about `size` points. */
export function limitedMoments(nodes: readonly ScaleNode[], size: number, rng: () => Rng): Moments {
  const parts = nodes.flatMap(({ groups, logWeight, share, tail }) => {
    const part = weighted(
      groupMoments(groups, Math.max(Math.round(size * share), LEAST_POINTS), rng),
      logWeight,
    );
    return tail ? [part, tailMoments(part, tail)] : [part];
  });
  return parts.length === 1 ? parts[0] : mixMoments(parts);
}

/** Makes the function that takes the moments of the limited coordinates to those of all, the free ones by regression. */
export function createCompleter(layout: Layout): (inner: Moments) => Moments & { cov: Matrix } {
  const { origin, pinned, limited, free, box, df, factor } = layout;
  const [d, n] = [origin.length, limited.length];
  const [head, tail] = [range(n), range(n + free.length).subarray(n)];
  const loadings = forwardSolveRows(factor, submatrix(box.cov, tail, head));
  const residual = submatrix(box.cov, tail);
  addScaled(residual.data, -1, rowGram(loadings).data);
  const slopes = backSolveRows(factor, loadings);
  const precision = free.length > 0 && df < Infinity ? rowGram(inverseTranspose(factor)) : undefined;

  return (inner) => {
    const all = { mean: new Float64Array(d), cov: new Matrix(d, d) };
    place(inner, limited, all);
    if (free.length > 0) {
      const shift = inner.mean.map((x, k) => x - box.mean[k]);
      const cross = multiply(slopes, inner.cov);
      const cov = multiplyRows(cross, slopes);
      const spread = precision
        ? (df + dot(precision.data, inner.cov.data) + dot(shift, times(precision, shift))) / (df + n - 2)
        : 1;
      addScaled(cov.data, layout.tailIndex > 2 ? spread : 0, residual.data);
      place({ mean: times(slopes, shift), cov }, free, all);
      free.forEach((i, a) => {
        limited.forEach(
          (j, k) => (all.cov.data[i * d + j] = all.cov.data[j * d + i] = cross.data[a * n + k]),
        );
        for (let b = 0; b < a; b++) all.cov.data[free[b] * d + i] = all.cov.data[i * d + free[b]];
      });
    }
    addScaled(all.mean, 1, origin);
    return { logProbability: pinned ? -Infinity : Math.min(inner.logProbability, 0), ...all, ess: inner.ess };
  };
}
