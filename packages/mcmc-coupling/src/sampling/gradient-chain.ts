// NUTS, HMC and MALA as chains that tune themselves in warm-up.
import type { CheckedTarget, Stream, Transition } from '@finetti/dists/internal';
import {
  type DualAverage,
  denseFactor,
  diagonalFactor,
  startAverage,
  updateAverage,
  windowEnds,
} from '../hamiltonian/adaptation.js';
import { createFixedPath } from '../hamiltonian/fixed-path.js';
import { type Particle, createParticle, evaluate, followPath, refuseStart } from '../hamiltonian/leapfrog.js';
import { createNuts } from '../hamiltonian/nuts.js';
import { type Moments, addPoint, clearMoments, createMoments } from '../moments.js';

export interface GradientSettings {
  readonly method: 'nuts' | 'hmc' | 'mala';
  /** What to learn, or the factor of a metric to keep. */
  readonly metric: 'diagonal' | 'dense' | Float64Array;
  readonly targetAcceptance: number;
  readonly maxDepth: number;
  readonly stepSize?: number;
  readonly steps?: number;
}

interface Warmup {
  done: number;
  readonly ends: number[];
  average: DualAverage;
  readonly positions: Moments;
  readonly gradients: Moments;
}

export interface GradientChain extends Particle {
  factor: Float64Array;
  stepSize: number;
  warmup?: Warmup;
  /** Since warm-up ended. `accepted` sums the chances of acceptance. */
  readonly counts: Record<'proposed' | 'accepted' | 'leapfrogSteps' | 'divergences' | 'saturated', number>;
}

// About how many steps of MALA make one effective draw.
const LANGEVIN_MEMORY = 5;

export function gradientTransition(
  target: CheckedTarget,
  start: (rng: Stream) => Float64Array,
  { method, metric, targetAcceptance, maxDepth, stepSize, steps }: GradientSettings,
): Transition<GradientChain> {
  const d = target.dimension;
  const move =
    method === 'nuts'
      ? createNuts(target, maxDepth)
      : createFixedPath(target, method === 'mala' ? 1 : steps, 2 ** maxDepth);
  const [probe, scratch] = [createParticle(d), new Float64Array(d)];

  /** Doubles or halves the step size until the acceptance of one step crosses 0.8. */
  function searchStepSize(chain: GradientChain, rng: Stream): void {
    const isShort = (): boolean =>
      followPath(target, chain.factor, chain, probe, rng.fillNormal(scratch), chain.stepSize, 1) >
      Math.log(0.8);
    const grow = isShort();
    for (let k = 0; k < 200; k++) {
      chain.stepSize *= grow ? 2 : 0.5;
      if (isShort() !== grow) break;
    }
  }

  function learnMetric(chain: GradientChain, warmup: Warmup, rng: Stream): void {
    const { positions, gradients, ends } = warmup;
    addPoint(positions, chain.x);
    if (chain.factor.length === d) for (let i = 0; i < d; i++) scratch[i] = chain.force[i] / chain.factor[i];
    else target.gradient(chain.x, scratch);
    addPoint(gradients, scratch);
    if (!ends.includes(warmup.done)) return;
    const last = warmup.done === ends.at(-1);
    const effective = positions.count / (method === 'mala' ? LANGEVIN_MEMORY : 1);
    const dense = metric === 'dense' ? denseFactor(positions, effective, last) : undefined;
    chain.factor = dense ?? diagonalFactor(positions, gradients, chain.factor, last);
    evaluate(target, chain.factor, chain);
    clearMoments(positions);
    clearMoments(gradients);
    if (stepSize === undefined) searchStepSize(chain, rng);
    warmup.average = startAverage(chain.stepSize);
  }

  return {
    init(rng) {
      const chain: GradientChain = {
        ...createParticle(d),
        factor: typeof metric === 'string' ? new Float64Array(d).fill(1) : metric,
        stepSize: stepSize ?? 1,
        counts: { proposed: 0, accepted: 0, leapfrogSteps: 0, divergences: 0, saturated: 0 },
      };
      chain.x.set(start(rng));
      if (!evaluate(target, chain.factor, chain)) refuseStart(target, chain.x);
      if (stepSize === undefined) searchStepSize(chain, rng);
      return chain;
    },
    step(chain, rng, warmupLeft) {
      const outcome = move(chain, chain.factor, chain.stepSize, rng);
      if (warmupLeft === 0) {
        const { counts } = chain;
        counts.proposed++;
        counts.accepted += outcome.chance;
        counts.leapfrogSteps += outcome.steps;
        counts.divergences += +outcome.diverged;
        counts.saturated += +outcome.saturated;
        return;
      }
      const warmup = (chain.warmup ??= {
        done: 0,
        ends: typeof metric === 'string' ? windowEnds(warmupLeft) : [],
        average: startAverage(chain.stepSize),
        positions: createMoments(d, metric === 'dense'),
        gradients: createMoments(d),
      });
      chain.stepSize = stepSize ?? updateAverage(warmup.average, targetAcceptance - outcome.chance);
      if (++warmup.done <= (warmup.ends.at(-1) ?? 0)) learnMetric(chain, warmup, rng);
      if (warmupLeft > 1) return;
      chain.stepSize = stepSize ?? Math.exp(warmup.average.logAverage);
      chain.warmup = undefined;
    },
    record: (chain, out) => target.record(chain.x, out),
  };
}
