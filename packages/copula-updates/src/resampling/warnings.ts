import { formatNumber } from '@finetti/core/internal';
import type { Opened } from './open.js';
import type { Request } from './opening.js';
import { MUCH_MASS, type PosteriorDiagnostics, percent } from './result.js';

// The share of the variance that may be left out with no warning.
const MUCH_VARIANCE = 0.1;
// The posterior sd of the mean is about 2ρ times its standard error, under the default weights.
const SMALL_RHO = 0.3;

/** Reasons not to trust a posterior. */
export function posteriorWarnings(
  { source, rho = 1 }: Opened,
  { points, statistic }: Request,
  { steps, remainder, omittedVariance = 0, massOutside = 0 }: PosteriorDiagnostics,
): string[] {
  const warnings: string[] = [];
  if (!remainder && omittedVariance > MUCH_VARIANCE) {
    warnings.push(
      `Stopping after ${steps} steps leaves out about ${percent(omittedVariance)} of the posterior variance, so bands are too narrow; ` +
        `raise steps${source.type === 'recursion' ? ', or pass { remainder: true }' : ''}.`,
    );
  }
  if (rho < SMALL_RHO) {
    warnings.push(
      `With rho at ${formatNumber(rho, 2)}, new rows barely move the fit from its initial distribution, which is taken as known, ` +
        'so bands are too narrow; fit with a fixed rho, such as 0.8.',
    );
  }
  if (source.type !== 'custom' && massOutside > MUCH_MASS) {
    if (statistic)
      warnings.push(
        `The statistic does not see the ${percent(massOutside)} of the mass that lies beyond the points; widen them.`,
      );
    else if (points === undefined)
      warnings.push(
        `The default points miss ${percent(massOutside)} of the mass, as the fit has outliers, long tails or a spike; give your own.`,
      );
  }
  return warnings;
}
