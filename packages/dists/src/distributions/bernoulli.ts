import { checkNumber } from '@finetti/core/internal';
import { defineDiscrete } from './discrete.js';
import type { DiscreteDistribution } from './distribution.js';
import { checkParameters } from './parameters.js';

/**
 * The distribution that gives 1 with probability p, and otherwise 0.
 *
 * @example
 * bernoulli({ p: 0.3 }).sample(10, createRng(1));
 */
export function bernoulli(parameters: { p: number }): DiscreteDistribution<number> {
  checkParameters('bernoulli', parameters, ['p'], { 'prob probability mean': 'p' });
  const p = checkNumber('p', parameters.p, { min: 0, max: 1 });
  const pmf = (k: number): number => (k ? p : 1 - p);
  const logPmf = (k: number): number => (k ? Math.log(p) : Math.log1p(-p));
  return defineDiscrete({
    name: 'bernoulli',
    parameters: { p },
    support: [p === 1 ? 1 : 0, p === 0 ? 0 : 1],
    mean: p,
    variance: p * (1 - p),
    pmf,
    logPmf,
    tail: (_, upper) => pmf(Number(upper)),
    logTail: (_, upper) => logPmf(Number(upper)),
    guess: () => 0,
    draw: (rng) => (rng.uniform() < p ? 1 : 0),
  });
}
