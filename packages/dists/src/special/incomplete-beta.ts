import { legendreRule } from '@finetti/linalg/internal';
import { continuedFraction } from './fraction.js';
import type { LogTail } from './invert-tail.js';
import { logBeta, logRising } from './log-beta.js';
import { log1mExp, log1pMinus, log1pRatio } from './log-space.js';
import { LOG_ROOT_TWO_PI } from './normal.js';
import { productError } from './product-error.js';
import { LARGE, stirlingError } from './stirling.js';

/** A point x of (0, 1) and y = 1 − x. The smaller has all its digits, unless it has underflowed. */
export interface Proportion {
  x: number;
  y: number;
  logX: number;
  logY: number;
}

export function proportion(x: number): Proportion {
  return { x, y: 1 - x, logX: Math.log(x), logY: Math.log1p(-x) };
}

/** The point whose odds x/y are u/v. */
export function proportionOfOdds(u: number, v: number): Proportion {
  const [logX, logY] = [-log1pRatio(v, u), -log1pRatio(u, v)];
  return { x: 1 / (1 + v / u), y: 1 / (1 + u / v), logX, logY };
}

export function mirror({ x, y, logX, logY }: Proportion): Proportion {
  return { x: y, y: x, logX: logY, logY: logX };
}

/** a − (a + b)x, without rounding the products: at large shapes, all depends on this small difference. */
export function betaGap(a: number, b: number, { x, y }: Proportion): number {
  if (x > y) return -betaGap(b, a, { x: y, y: x, logX: 0, logY: 0 });
  const rest = a - a * x;
  return rest - b * x + (a - rest - a * x - productError(a, x) - productError(b, x));
}

/** a·log(m/a) − (m − a), where m = (a + b)x = a + excess. */
function deviance(a: number, b: number, excess: number, logX: number): number {
  return excess > -a / 2 ? a * log1pMinus(excess / a) : a * (logX + log1pRatio(b, a)) - excess;
}

/** The regularised incomplete beta function. `gap` is for callers that know `betaGap` better than they know x. */
export class IncompleteBeta {
  private readonly large: boolean;
  private readonly constant: number;

  constructor(
    private readonly a: number,
    private readonly b: number,
  ) {
    this.large = Math.min(a, b) >= LARGE;
    this.constant = this.large
      ? stirlingError(a + b) -
        stirlingError(a) -
        stirlingError(b) -
        Math.log(1 / a + 1 / b) / 2 -
        LOG_ROOT_TWO_PI
      : -logBeta(a, b);
  }

  /** log(xᵃyᵇ/B(a, b)), the log density of logit x. Large shapes take the form of Loader (2000). */
  logHeight(at: Proportion, gap?: number): number {
    const { a, b, constant } = this;
    if (!this.large) return a * at.logX + b * at.logY + constant;
    gap ??= betaGap(a, b, at);
    return deviance(a, b, -gap, at.logX) + deviance(b, a, gap, at.logY) + constant;
  }

  logPdf(at: Proportion): number {
    if (this.large) return this.logHeight(at) - at.logX - at.logY;
    return (this.a - 1) * at.logX + (this.b - 1) * at.logY + this.constant;
  }

  /** log Iₓ(a, b), or with `upper` the log of its complement; and the slope of that in logit x. */
  logTail(at: Proportion, upper: boolean, gap: number = betaGap(this.a, this.b, at)): LogTail {
    const { a, b } = this;
    const logHeight = this.logHeight(at, gap);
    // The expansions converge on their own side of (a + ½)/(a + b + 1).
    const below = gap > (at.x - at.y) / 2;
    const [p, q, point, distance] = below ? [a, b, at, gap] : [b, a, mirror(at), -gap];
    const rate = p < 1 ? undefined : hazard(p, q, point, distance);
    let value = rate === undefined ? logSeries(p, q, point) : logHeight - Math.log(rate);
    if (upper === below) value = log1mExp(Math.min(value, 0));
    const slope = upper !== below && rate !== undefined ? rate : Math.exp(logHeight - value);
    return { value, slope: upper ? -slope : slope };
  }
}

/** log Iₓ(a, b) for a < 1, by its power series. Each part is O(a), so the complement keeps its digits too. */
function logSeries(a: number, b: number, { x, logX }: Proportion): number {
  let sum = 0;
  for (let n = 1, term = 1; n < 200; n++) {
    term *= ((n - b) * x) / n;
    sum += term / (a + n);
    if (Math.abs(term) < 1e-17 * Math.abs(sum) || term === 0) break;
  }
  return a * logX + logRising(b, a) - logRising(1, a) + Math.log1p(a * sum);
}

/** xᵃyᵇ/B(a, b) over Iₓ(a, b), for a gap above −½. */
function hazard(a: number, b: number, { x, y }: Proportion, gap: number): number {
  const sd = 1 / Math.sqrt(1 / a + 1 / b);
  if (sd > 40 && gap < 2 * sd) return hazardNearCentre(a, b, gap, sd);
  // DiDonato and Morris (1992), equation 40, divided through by the gap so that no term overflows.
  const unit = gap + 2;
  const above = (n: number): number => {
    const width = a + (2 * n - 1);
    return (
      ((a + (n - 1)) / width) * (((a + (n - 1)) * x + b * x) / width) * (n / unit) * (((b - n) * x) / unit)
    );
  };
  const beside = (n: number): number =>
    ((n && n + n * (((b - n) * x) / (a + (2 * n - 1)))) +
      ((a + n) / (a + (2 * n + 1))) * (gap + 1 + n * (1 + y))) /
    unit;
  return unit * continuedFraction(above, beside);
}

/** Where the fraction would take up to ∛a terms, the density is nearly normal, and one Gauss rule integrates it. */
function hazardNearCentre(a: number, b: number, gap: number, sd: number): number {
  const { nodes, weights } = legendreRule(28);
  const half = (9.5 * sd - gap) / 2;
  const exponent = (g: number): number => a * log1pMinus(-g / a) + b * log1pMinus(g / b);
  const top = exponent(gap);
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) {
    const g = gap + half * (1 + nodes[i]);
    sum += weights[i] * Math.exp(exponent(g) - top) * (1 / (a - g) + 1 / (b + g));
  }
  return 1 / (half * sum);
}
