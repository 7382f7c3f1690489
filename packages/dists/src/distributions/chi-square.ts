import { checkNumber } from '@finetti/core/internal';
import { defineDistribution } from './define.js';
import type { Distribution } from './distribution.js';
import { checkParameters } from './parameters.js';
import { gammaLaw } from './gamma.js';

/**
 * The χ² distribution. `df` need not be whole.
 *
 * @example
 * chiSquare({ df: 3 }).sf(7.815); // 0.05
 */
export function chiSquare(parameters: { df: number }): Distribution<number> {
  checkParameters('chiSquare', parameters, ['df'], { 'k nu n dof degreesOfFreedom': 'df' });
  const df = checkNumber('df', parameters.df, { above: 0 });
  return defineDistribution({ name: 'chiSquare', parameters: { df }, ...gammaLaw(df / 2 || df, 0.5) });
}
