import {
  type CheckedTarget,
  type Metropolis,
  type Stream,
  type Transition,
  createMetropolis,
  metropolisStep,
} from '@finetti/dists/internal';

export interface WalkChain {
  readonly x: Float64Array;
  logDensity: number;
  readonly walk: Metropolis;
}

/** Adaptive random-walk Metropolis. */
export function walkTransition(
  target: CheckedTarget,
  start: (rng: Stream) => Float64Array,
): Transition<WalkChain> {
  return {
    init(rng) {
      const x = target.checkStart('init', start(rng));
      return { x, logDensity: target.logDensity(x), walk: createMetropolis(x.length) };
    },
    step(chain, rng, warmupLeft) {
      chain.logDensity = metropolisStep(
        chain.walk,
        chain.x,
        target.logDensity,
        rng,
        warmupLeft,
        chain.logDensity,
      );
    },
    record: (chain, out) => target.record(chain.x, out),
  };
}
