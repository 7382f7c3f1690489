import { InputError, Matrix } from '@finetti/core';
import { type MatrixData, checkNumber } from '@finetti/core/internal';
import { cauchy } from '@finetti/dists';
import {
  standardCdf,
  standardLogPdf,
  standardQuantile,
  standardQuantileOfLog,
} from '@finetti/dists/internal';
import { findRoot } from '@finetti/linalg/internal';
import {
  type CustomInitial,
  type Initial,
  type InitialState,
  initialsByColumn,
  isCustom,
} from './initial.js';

/** A column's initial distribution, as the map between its values and normal scores. */
export interface Margin {
  logPdf(x: number): number;
  /** Φ⁻¹(P₀(x)), from the smaller tail. */
  toScore(x: number): number;
  fromScore(z: number): number;
  /** The fit's tails are those of P₀, so it has a mean and an sd only if P₀ does. */
  readonly hasVariance: boolean;
  /** Those of a discrete column's values. Its score is the index of the last value that is not above x. */
  readonly probabilities?: Float64Array;
}

/** The normal score that has these two tails. */
export function scoreOfTails(logCdf: number, logSf: number): number {
  return logCdf < logSf ? standardQuantileOfLog(logCdf) : -standardQuantileOfLog(logSf);
}

function normalMargin(location: number, scale: number): Margin {
  return {
    logPdf: (x) => standardLogPdf((x - location) / scale) - Math.log(scale),
    toScore: (x) => (x - location) / scale,
    fromScore: (z) => location + scale * z,
    hasVariance: true,
  };
}

function cauchyMargin(location: number, scale: number): Margin {
  const { logPdf, logCdf, logSf, quantile } = cauchy({ location: 0, scale });
  return {
    logPdf: (x) => logPdf(x - location),
    toScore: (x) => scoreOfTails(logCdf(x - location), logSf(x - location)),
    fromScore: (z) => location - Math.sign(z) * quantile(standardCdf(-Math.abs(z))),
    hasVariance: false,
  };
}

function uniformMargin(lower: number, upper: number): Margin {
  const width = upper - lower;
  const quantile = (distance: number): number => standardQuantile(distance / width);
  return {
    logPdf: (x) => (x >= lower && x <= upper ? -Math.log(width) : -Infinity),
    toScore: (x) => {
      if (x <= lower || x >= upper) return x <= lower ? -Infinity : Infinity;
      return x - lower < upper - x ? quantile(x - lower) : -quantile(upper - x);
    },
    fromScore: (z) => (z < 0 ? lower + width * standardCdf(z) : upper - width * standardCdf(-z)),
    hasVariance: true,
  };
}

function discreteMargin(values: Float64Array, probabilities: Float64Array): Margin {
  function toScore(x: number): number {
    let [below, above] = [-1, values.length];
    while (above - below > 1) {
      const middle = (below + above) >> 1;
      if (values[middle] <= x) below = middle;
      else above = middle;
    }
    return below;
  }
  return {
    logPdf: (x) => (values[toScore(x)] === x ? Math.log(probabilities[toScore(x)]) : -Infinity),
    toScore,
    fromScore: (index) => values[Math.max(index, 0)],
    hasVariance: true,
    probabilities,
  };
}

function customMargin(initial: CustomInitial): Margin {
  const logTail = (plain: 'cdf' | 'sf', log: 'logCdf' | 'logSf', x: number): number =>
    initial[log]
      ? checkNumber(`initial.${log}(${x})`, initial[log](x), { max: 0, infinite: true })
      : Math.log(checkNumber(`initial.${plain}(${x})`, initial[plain](x), { min: 0, max: 1 }));
  function toScore(x: number): number {
    if (!Number.isFinite(x)) return x;
    const [logCdf, logSf] = [logTail('cdf', 'logCdf', x), logTail('sf', 'logSf', x)];
    const total = Math.exp(logCdf) + Math.exp(logSf);
    if (Math.abs(total - 1) > 1e-6) {
      throw new InputError(`initial.cdf and initial.sf must add up to 1, but at ${x} they give ${total}`);
    }
    return scoreOfTails(logCdf, logSf);
  }
  function fromScore(z: number): number {
    // Higher up, a probability has too few digits left.
    if (initial.quantile && (z < 3 || z === Infinity)) {
      const p = standardCdf(z);
      return checkNumber(`initial.quantile(${p})`, initial.quantile(p), { infinite: true });
    }
    if (!Number.isFinite(z)) return z;
    const side = toScore(0) < z ? 1 : -1;
    for (let inner = 0, outer = side; Number.isFinite(outer); inner = outer, outer *= 4) {
      if (side * (toScore(outer) - z) < 0) continue;
      return findRoot((x) => toScore(x) - z, { lower: Math.min(inner, outer), upper: Math.max(inner, outer) })
        .x;
    }
    return side * Infinity;
  }
  return {
    logPdf: (x) =>
      Number.isFinite(x)
        ? checkNumber(`initial.logPdf(${x})`, initial.logPdf(x), { infinite: true })
        : -Infinity,
    toScore,
    fromScore,
    hasVariance: Number.isFinite(initial.variance),
  };
}

/** `given` is the user's option, which a custom state needs. */
export function makeMargins(states: readonly InitialState[], given?: Initial | readonly Initial[]): Margin[] {
  const initials = initialsByColumn(given, states.length);
  return states.map((state, j) => {
    if (state.type === 'uniform') return uniformMargin(state.lower, state.upper);
    if (state.type === 'discrete') return discreteMargin(state.values, state.probabilities);
    if (state.type !== 'custom') {
      return (state.type === 'normal' ? normalMargin : cauchyMargin)(state.location, state.scale);
    }
    const initial = initials[j];
    if (isCustom(initial)) return customMargin(initial);
    throw new InputError(
      'this fit was made with your own initial distribution; pass it again, as { initial }',
    );
  });
}

/** The initial scores of points, which may hold only the leading columns. */
export function toScores(margins: readonly Margin[], { rows, columns, data }: MatrixData): Matrix {
  return new Matrix(
    rows,
    columns,
    data.map((x, k) => margins[k % columns].toScore(x)),
  );
}

/** log p₀ of each point, over its columns from `first` on. */
export function initialLogPdf(
  margins: readonly Margin[],
  points: MatrixData,
  first: number = 0,
): Float64Array {
  const { rows, columns, data } = points;
  const out = new Float64Array(rows);
  for (let i = 0; i < rows; i++) {
    for (let j = first; j < columns && out[i] > -Infinity; j++) {
      const term = margins[j].logPdf(data[i * columns + j]);
      // A density of 0 in one column outweighs a pole in another.
      out[i] = term === -Infinity ? term : out[i] + term;
    }
  }
  return out;
}

// The squares of larger scores could overflow in a sum.
const LARGEST_SCORE = 1e100;

/** The initial scores of rows to learn from, and the sum of their log p₀ from column `first` on. Each must be possible under P₀. */
export function scoreData(
  name: string,
  margins: readonly Margin[],
  rows: MatrixData,
  first: number = 0,
): { scores: Matrix; logDensity: number } {
  const scores = toScores(margins, rows);
  let logDensity = 0;
  rows.data.forEach((x, k) => {
    const j = k % rows.columns;
    if (j >= first) logDensity += margins[j].logPdf(x);
    if (Math.abs(scores.data[k]) < LARGEST_SCORE && Number.isFinite(logDensity)) return;
    if (margins[j].probabilities) {
      throw new InputError(
        `${name} holds ${x} in row ${Math.floor(k / rows.columns)}, which is not a value of the discrete column ${j}; ` +
          "list all its values in initial, as { type: 'discrete', values }",
      );
    }
    throw new InputError(
      `${name} must lie strictly inside the initial distribution, but row ${Math.floor(k / rows.columns)}, ` +
        `column ${j} is ${x}; choose a wider or heavier-tailed initial`,
    );
  });
  return { scores, logDensity };
}
