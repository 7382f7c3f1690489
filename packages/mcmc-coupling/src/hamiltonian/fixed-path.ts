import type { CheckedTarget } from '@finetti/dists/internal';
import { DIVERGENCE, copyParticle, createParticle, followPath } from './leapfrog.js';
import type { Move, Outcome } from './nuts.js';

/**
 * Hamiltonian Monte Carlo with a Metropolis test at the end of the path. One step is MALA. Without `steps`, a
 * path lasts between 1 and 3, as a standard normal forgets its start in π/2 and a fixed time can be a period.
 */
export function createFixedPath(target: CheckedTarget, steps: number | undefined, mostSteps: number): Move {
  const [end, momentum] = [createParticle(target.dimension), new Float64Array(target.dimension)];
  const outcome: Outcome = { chance: 0.5, steps: 0, diverged: false, saturated: false };
  return (particle, factor, stepSize, rng) => {
    const size = steps === 1 ? stepSize : stepSize * (0.8 + 0.4 * rng.uniform());
    const wanted = steps ?? Math.ceil((1 + 2 * rng.uniform()) / size);
    outcome.steps = steps ?? Math.min(wanted, mostSteps);
    outcome.saturated = outcome.steps < wanted;
    const logRatio = followPath(target, factor, particle, end, rng.fillNormal(momentum), size, outcome.steps);
    outcome.chance = Math.exp(Math.min(logRatio, 0));
    // A single step has no path to be unstable on: it is only rejected.
    outcome.diverged = steps !== 1 && logRatio < -DIVERGENCE;
    if (rng.uniform() < outcome.chance) copyParticle(end, particle);
    return outcome;
  };
}
