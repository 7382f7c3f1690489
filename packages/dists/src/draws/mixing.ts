// R-hat and effective sample sizes of one quantity, after Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021).
// `values` holds chain after chain. A result is undefined if they are constant, or the chains too short.
import { meanAndSd } from '@finetti/core/internal';
import { autocovariance } from './autocovariance.js';
import { OrderStatistics, normalScores } from './order.js';

/** Each half of a chain must offer two pairs of lags. */
export const MIN_CHAIN_LENGTH = 12;

/** How well chains have mixed in one quantity. Undefined if it is constant, or a chain has under 12 draws. */
export interface Mixing {
  /** Rank-normalised split R-hat. Above 1.01, the chains disagree. */
  rhat: number | undefined;
  /** How many independent draws would tell as much about the centre of the distribution. */
  essBulk: number | undefined;
  /** The same for the 5% and 95% quantiles, whichever is worse. */
  essTail: number | undefined;
}

/** Half chains, each less its own mean, and the variance within them (W) and overall (var⁺). */
interface Halves {
  centered: Float64Array;
  length: number;
  within: number;
  total: number;
}

/** Leaves out the middle draw of chains of odd length, so that they halve. */
function evenLength(values: Float64Array, chains: number): Float64Array {
  const length = values.length / chains;
  return length % 2 === 0 ? values : values.filter((_, i) => i % length !== (length - 1) / 2);
}

/** For chains of even length, and values of moderate size. */
function halve(values: Float64Array, chains: number): Halves | undefined {
  const length = values.length / (2 * chains);
  if (2 * length < MIN_CHAIN_LENGTH) return undefined;
  const centered = new Float64Array(values.length);
  const means = new Float64Array(2 * chains);
  let squares = 0;
  for (let half = 0, start = 0; half < means.length; half++, start += length) {
    // Measured from its first value, a half that never moves has no variance at all.
    const origin = values[start];
    let sum = 0;
    for (let i = start; i < start + length; i++) sum += values[i] - origin;
    const mean = (means[half] = origin + sum / length);
    for (let i = start; i < start + length; i++) squares += (centered[i] = values[i] - mean) ** 2;
  }
  const total = squares / values.length + meanAndSd(means).sd ** 2;
  return total > 0
    ? { centered, length, within: squares / (values.length - means.length), total }
    : undefined;
}

function scaleReduction(halves: Halves | undefined): number | undefined {
  return halves && Math.sqrt(halves.total / halves.within);
}

/** From the autocorrelations of all the halves, cut off by the initial monotone sequence of Geyer (1992). */
function effectiveSize(halves: Halves | undefined): number | undefined {
  if (!halves) return undefined;
  const { centered, length, within, total } = halves;
  const covariance = autocovariance(centered, length);
  const correlation = (lag: number): number => (lag === 0 ? 1 : 1 - (within - covariance(lag)) / total);
  let time = -1;
  for (let lag = 0, least = Infinity; ; lag += 2) {
    const even = correlation(lag);
    const pair = even + correlation(lag + 1);
    if (!(pair > 0) || lag >= length - 5) {
      // Ending half way through a pair steadies the estimate for antithetic chains, and so does the cap.
      time += pair < 0 ? Math.max(even, 0) : even;
      return centered.length / Math.max(time, 1 / Math.log10(centered.length));
    }
    least = Math.min(least, pair);
    time += 2 * least;
  }
}

/** The effective sample size for the mean of values of moderate size. */
export function essMean(values: Float64Array, chains: number): number | undefined {
  return effectiveSize(halve(evenLength(values, chains), chains));
}

/** The effective sample size for the probability below `point`, and so for the quantile that lies there. */
export function essBelow(values: Float64Array, chains: number, point: number): number | undefined {
  const below = new Float64Array(values.length);
  for (let i = 0; i < below.length; i++) below[i] = Number(values[i] <= point);
  // In a discrete quantity, an upper quantile can be the largest value.
  if (!below.includes(0)) for (let i = 0; i < below.length; i++) below[i] = Number(values[i] < point);
  return essMean(below, chains);
}

/** The worse of two diagnostics, either of which may not exist. */
function worse(pick: typeof Math.min, a: number | undefined, b: number | undefined): number | undefined {
  return a === undefined || b === undefined ? (a ?? b) : pick(a, b);
}

/** R-hat and both effective sample sizes, which share most of their work. */
export function mixing(
  values: Float64Array,
  chains: number,
  order: OrderStatistics = new OrderStatistics(values),
): Mixing {
  const even = evenLength(values, chains);
  const median = order.quantile(0.5);
  // Distances from the median reveal chains that agree in location but not in scale.
  const distances = new Float64Array(even.length);
  for (let i = 0; i < even.length; i++) distances[i] = Math.abs(even[i] - median);
  const [bulk, folded] = [even, distances].map((x) => halve(normalScores(x), chains));
  const [low, high] = [0.05, 0.95].map((p) => essBelow(values, chains, order.quantile(p)));
  return {
    rhat: worse(Math.max, scaleReduction(bulk), scaleReduction(folded)),
    essBulk: effectiveSize(bulk),
    essTail: worse(Math.min, low, high),
  };
}
