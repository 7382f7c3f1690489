import { meanAndSd } from '@finetti/core/internal';
import { betaOneSigmaBelow } from '../special/beta.js';
import { type Mixing, essBelow, essMean, mixing } from './mixing.js';
import { OrderStatistics } from './order.js';

/** What the draws say about one parameter. An error is undefined if the draws are constant or too few. */
export interface DrawsSummary extends Mixing {
  parameter: string;
  mean: number;
  sd: number;
  median: number;
  /** The ends of the equal-tailed credible interval. */
  lower: number;
  upper: number;
  /** Monte Carlo standard errors. */
  meanError: number | undefined;
  sdError: number | undefined;
  lowerError: number | undefined;
  upperError: number | undefined;
}

/** How a column of draws came about. A `Draws` is one of these. */
export interface Layout {
  readonly chains: number;
  readonly independent?: boolean;
}

function standardize(values: Float64Array, mean: number, sd: number): Float64Array {
  const z = new Float64Array(values.length);
  for (let i = 0; i < z.length; i++) z[i] = (values[i] - mean) / sd;
  return z;
}

/** The standard error of the mean of `z`, whose sd is `sd`. */
function averageError(z: Float64Array, sd: number, { chains, independent }: Layout): number | undefined {
  const ess = independent ? z.length : essMean(z, chains);
  return ess && sd / Math.sqrt(ess);
}

/** The Monte Carlo standard error of the mean of `values`. Undefined if they are constant or too few. */
export function meanError(values: Float64Array, layout: Layout): number | undefined {
  const { mean, sd } = meanAndSd(values);
  return sd === 0 ? undefined : averageError(standardize(values, mean, sd), sd, layout);
}

/** The error of the sd over the sd, by the delta method from that of the mean square. Overwrites `z`. */
function relativeSdError(z: Float64Array, layout: Layout): number | undefined {
  const n = z.length;
  const meanSquare = (n - 1) / n;
  let spread = 0;
  for (let i = 0; i < n; i++) spread += ((z[i] *= z[i]) - meanSquare) ** 2;
  const error = averageError(z, Math.sqrt(spread / n), layout);
  return error && error / (2 * Math.sqrt(meanSquare));
}

/** Half the distance between the order statistics one standard error either side (Vehtari et al. 2021). */
function quantileError(order: OrderStatistics, n: number, p: number, ess: number): number {
  const [a, b] = [ess * p + 1, ess * (1 - p) + 1];
  const low = Math.max(Math.floor(n * betaOneSigmaBelow(a, b)), 1);
  const high = Math.ceil(n * (1 - betaOneSigmaBelow(b, a)));
  return order.at(high - 1) / 2 - order.at(low - 1) / 2;
}

/** The row of `Draws.summary` for one quantity, whose `values` hold chain after chain. */
export function summarize(
  parameter: string,
  values: Float64Array,
  layout: Layout,
  level: number,
): DrawsSummary {
  const n = values.length;
  const { mean, sd } = meanAndSd(values);
  const order = new OrderStatistics(values);
  const tails = [(1 - level) / 2, (1 + level) / 2];
  const [median, lower, upper] = [0.5, ...tails].map((p) => order.quantile(p));
  const z = sd === 0 ? undefined : standardize(values, mean, sd);
  const error = z && averageError(z, sd, layout);
  const relative = z && relativeSdError(z, layout);
  const [lowerError, upperError] = tails.map((p) => {
    const ess = z && (layout.independent ? n : essBelow(values, layout.chains, order.quantile(p)));
    return ess && quantileError(order, n, p, ess);
  });
  return {
    parameter,
    mean,
    sd,
    median,
    lower,
    upper,
    meanError: error,
    sdError: relative && sd * relative,
    lowerError,
    upperError,
    ...(z && layout.independent ? { rhat: 1, essBulk: n, essTail: n } : mixing(values, layout.chains, order)),
  };
}
