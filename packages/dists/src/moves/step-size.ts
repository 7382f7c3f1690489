import { clamp } from '@finetti/core/internal';

/** The scale of a proposal, and its record. Plain data, to keep in a chain's state. */
export interface StepSize {
  scale: number;
  /** How often the acceptance has crossed its goal, and the side that it was last on. */
  crossings: number;
  side: number;
  /** Counts since warm-up ended. */
  proposed: number;
  accepted: number;
}

export function createStepSize(scale: number = 1): StepSize {
  return { scale, crossings: 0, side: 0, proposed: 0, accepted: 0 };
}

/**
 * Decides a Metropolis proposal; a NaN is a rejection. In warm-up, it moves the scale towards the acceptance rate
 * `goal`. The gain falls only when the rate crosses the goal (Kesten 1958), so a scale that is wrong by orders of
 * magnitude is soon put right.
 */
export function acceptAndTune(
  size: StepSize,
  logRatio: number,
  uniform: number,
  goal: number,
  warmupLeft: number,
): boolean {
  const chance = logRatio >= 0 ? 1 : Math.exp(logRatio) || 0;
  const accepted = uniform < chance;
  if (warmupLeft > 0) {
    const side = Math.sign(chance - goal);
    if (side !== size.side) size.crossings++;
    size.side = side;
    size.scale = clamp(
      size.scale * Math.exp((3 * (chance - goal)) / size.crossings ** 0.75 || 0),
      1e-150,
      1e150,
    );
  } else {
    size.proposed++;
    if (accepted) size.accepted++;
  }
  return accepted;
}

/** The share of proposals that some chains accepted after warm-up. */
export function acceptanceRate(sizes: readonly Pick<StepSize, 'accepted' | 'proposed'>[]): number {
  const total = (key: 'accepted' | 'proposed'): number => sizes.reduce((sum, size) => sum + size[key], 0);
  return total('accepted') / Math.max(total('proposed'), 1);
}
