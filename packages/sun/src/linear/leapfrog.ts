// Hamiltonian Monte Carlo on the coefficients (Neal 2011), for tall posteriors that no Student-t fits. A step
// costs np, where a bounce of exact HMC costs n and a move takes thousands of them.
import { Matrix } from '@finetti/core';
import { type MatrixData, type Plan, clamp, copyOf, range, transpose } from '@finetti/core/internal';
import {
  type ChainTask,
  type StepSize,
  type Stream,
  type Transition,
  acceptAndTune,
  acceptanceRate,
  applyNormal,
  chainTask,
  inverseMillsRatio,
  createStepSize,
  resolveChainOptions,
  runChains,
} from '@finetti/dists/internal';
import {
  addScaled,
  backSolve,
  columnGram,
  dot,
  forwardSolve,
  scaleRows,
  times,
  transposeTimes,
  tryFactor,
} from '@finetti/linalg/internal';
import { resolveDrawOptions } from '@finetti/truncnorm/internal';
import type { Settings, StateDraws } from '../engine/posterior.js';
import { probitTerms } from './laplace.js';
import type { StudentProposal } from './student.js';

interface Particle {
  /** In the coordinates of the proposal's frame. */
  position: Float64Array;
  /** The lower factor of the mass matrix. */
  mass: MatrixData;
  size: StepSize;
  /** In warm-up: each row's curvature, summed since the mass was last set. */
  curvatures: Float64Array;
  steps: number;
}

const WINDOW = 25;
const ACCEPTANCE = 0.8;
const MAX_LEAPS = 200;
const WARMUP = 200;
// The table of slopes: its half-width, and its knots to a unit.
const REACH = 8;
const KNOTS = 64;
const LEAST_STEP = 0.04;

function prepare({
  likelihood: { rows, origin, counts },
  frame: { spread },
  gamma,
}: StudentProposal): Transition<Particle> {
  const p = gamma.length;
  const columns = transpose(rows);
  const table = Float64Array.from(range(2 * REACH * KNOTS + 2), (k) => inverseMillsRatio(k / KNOTS - REACH));
  const locate = (u: Float64Array): { eta: Float64Array; white: Float64Array } => {
    const [eta, white] = [times(rows, u), times(spread, u)];
    addScaled(eta, 1, origin);
    addScaled(white, 1, gamma);
    return { eta, white };
  };
  const logDensity = ({ eta, white }: ReturnType<typeof locate>): number =>
    dot(counts, applyNormal('logCdf', eta.slice())) - dot(white, white) / 2;
  const slopes = new Float64Array(counts.length);
  // Any force that depends on the position alone leaves the chain exact, so the slopes are only interpolated.
  const gradientAt = ({ eta, white }: ReturnType<typeof locate>): Float64Array => {
    for (let i = 0; i < eta.length; i++) {
      const at = (eta[i] + REACH) * KNOTS;
      const k = at | 0;
      if (eta[i] >= REACH) slopes[i] = 0;
      else
        slopes[i] =
          counts[i] * (at > 0 ? table[k] + (at - k) * (table[k + 1] - table[k]) : -eta[i] - 1 / eta[i]);
    }
    const gradient = times(columns, slopes);
    addScaled(gradient, -1, transposeTimes(spread, white));
    return gradient;
  };
  // The mean curvature is the covariance of the gradient, which a short run estimates far better than that of u.
  const setMass = (particle: Particle): void => {
    const mass = columnGram(
      scaleRows(
        copyOf(rows),
        particle.curvatures.map((sum) => Math.sqrt(sum / WINDOW)),
      ),
    );
    addScaled(mass.data, 1, columnGram(spread).data);
    if (tryFactor(mass) < 0) particle.mass = mass;
    particle.size = createStepSize(particle.size.scale);
    for (let i = 0; i < counts.length; i++) particle.curvatures[i] /= 2;
  };
  return {
    init: (rng) => ({
      position: rng.fillNormal(new Float64Array(p)),
      mass: Matrix.identity(p),
      size: createStepSize(p ** -0.25),
      curvatures: new Float64Array(counts.length),
      steps: 0,
    }),
    step(particle, rng, warmupLeft) {
      const { position, mass, size } = particle;
      const start = locate(position);
      const [u, momentum] = [position.slice(), rng.fillNormal(new Float64Array(p))];
      const energy = dot(momentum, momentum) / 2 - logDensity(start);
      // A quarter turn frees a direction of unit sd. Longer paths serve the wider ones, and break any period.
      const leaps = clamp(Math.round((1 + 2 * rng.uniform()) / size.scale), 1, MAX_LEAPS);
      const length = size.scale * (0.8 + 0.4 * rng.uniform());
      let point = start;
      let force = forwardSolve(mass, gradientAt(point));
      for (let leap = 0; leap < leaps; leap++) {
        addScaled(momentum, length / 2, force);
        addScaled(u, length, backSolve(mass, momentum.slice()));
        point = locate(u);
        addScaled(momentum, length / 2, (force = forwardSolve(mass, gradientAt(point))));
      }
      const gain = energy + logDensity(point) - dot(momentum, momentum) / 2;
      if (acceptAndTune(size, gain, rng.uniform(), ACCEPTANCE, warmupLeft)) position.set(u);
      if (warmupLeft <= 2 * WINDOW) return;
      // Halving at each window leaves a mean that forgets the start.
      addScaled(
        particle.curvatures,
        particle.steps < WINDOW ? 1 : 0.5,
        probitTerms(start.eta, counts).curvatures,
      );
      if (++particle.steps % WINDOW === 0) setMass(particle);
    },
    record: (particle, out) => out.set(particle.position),
  };
}

export const leapfrogTask: ChainTask<StudentProposal, Particle> = /* @__PURE__ */ chainTask({
  name: 'leapfrog',
  prepare,
});

/** Whether a short warm-up finds a usable step. It does not where huge predictors make walls of the likelihood. */
export function suitsLeapfrog(proposal: StudentProposal, rng: Stream): boolean {
  const { init, step } = prepare(proposal);
  const particle = init(rng, 0);
  for (let steps = 0; steps < 3 * WINDOW; steps++) {
    step(particle, rng, Infinity);
    if (steps > WINDOW && particle.size.scale < LEAST_STEP / 10) return false;
  }
  return particle.size.scale > LEAST_STEP;
}

export function* drawLeapfrog(proposal: StudentProposal, settings: Settings): Plan<StateDraws> {
  const defaults = { chains: resolveDrawOptions(settings.chains, 'exact').chains, warmup: WARMUP };
  const options = resolveChainOptions(settings.chains, defaults);
  const { draws, states } = yield* runChains(leapfrogTask, proposal, {
    ...options,
    names: Array.from(range(proposal.gamma.length), (j) => `u${j}`),
    rng: settings.rng.split('draw'),
  });
  return {
    method: 'coefficientHmc',
    states: new Matrix(draws.rows, draws.columns, draws.data),
    chains: options.chains,
    acceptance: acceptanceRate(states.map(({ size }) => size)),
  };
}
