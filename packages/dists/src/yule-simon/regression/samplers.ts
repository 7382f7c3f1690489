// Three samplers of u. Each records u and then its log density, which the evidence needs.
import { transpose } from '@finetti/core/internal';
import { addScaled, dot } from '@finetti/linalg/internal';
import { type ChainTask, chainTask } from '../../chains/task.js';
import { type Slice, createSlice, sliceStep } from '../../moves/slice.js';
import { type StepSize, acceptAndTune, createStepSize } from '../../moves/step-size.js';
import type { Stream } from '../../random/rng.js';
import { affine, gradientAt, logDensity, logJoint } from './posterior.js';
import { type Problem, proposalDensity, propose } from './proposal.js';

interface State {
  u: Float64Array;
  value: number;
  size: StepSize;
  slices?: Slice[];
}

/** A proposed point, drawn in towards the mode until it is not absurdly unlikely. */
function start({ posterior, proposal }: Problem, rng: Stream): State {
  let u = propose(proposal, rng);
  const floor =
    logDensity(
      posterior,
      u.map(() => 0),
    ) -
    10 -
    2 * u.length;
  for (let k = 0; k < 200 && !(logDensity(posterior, u) >= floor); k++) u = u.map((x) => x / 2);
  return { u, value: logDensity(posterior, u), size: createStepSize(u.length ** -0.25) };
}

function record({ u, value }: State, out: Float64Array): void {
  out.set(u);
  out[u.length] = value;
}

export const metropolisTask: ChainTask<Problem, State> = /* @__PURE__ */ chainTask({
  name: 'yuleSimonMetropolis',
  prepare(problem: Problem) {
    const density = proposalDensity(problem.proposal);
    return {
      init: (rng) => start(problem, rng),
      step(state, rng, warmupLeft) {
        const u = propose(problem.proposal, rng);
        const value = logDensity(problem.posterior, u);
        const logRatio = value - density(u) - (state.value - density(state.u));
        // The proposal has no step size, so this only decides and counts.
        if (acceptAndTune(state.size, logRatio, rng.uniform(), 1, warmupLeft))
          Object.assign(state, { u, value });
      },
      record,
    };
  },
});

const MAX_LEAPS = 100;

/** Hamiltonian Monte Carlo (Neal 2011). A standard normal forgets its start in a time of π/2, so paths last about that. */
export const hamiltonianTask: ChainTask<Problem, State> = /* @__PURE__ */ chainTask({
  name: 'yuleSimonHmc',
  prepare(problem: Problem) {
    const { posterior } = problem;
    return {
      init: (rng) => start(problem, rng),
      step(state, rng, warmupLeft) {
        const step = state.size.scale * (0.5 + rng.uniform());
        const leaps = Math.min(Math.ceil((1 + 2 * rng.uniform()) / step), MAX_LEAPS);
        const u = state.u.slice();
        const momentum = rng.fillNormal(u.slice());
        const before = state.value - dot(momentum, momentum) / 2;
        // Drift, kick, drift: no gradient is needed at either end.
        for (let leap = 0; leap < leaps; leap++) {
          addScaled(u, step / 2, momentum);
          addScaled(momentum, step, gradientAt(posterior, u));
          addScaled(u, step / 2, momentum);
        }
        const value = u.every(Number.isFinite) ? logDensity(posterior, u) : -Infinity;
        const logRatio = value - dot(momentum, momentum) / 2 - before;
        if (acceptAndTune(state.size, logRatio, rng.uniform(), 0.8, warmupLeft))
          Object.assign(state, { u, value });
        state.size.scale = Math.min(state.size.scale, 1);
      },
      record,
    };
  },
});

/** Slice sampling of one coordinate at a time, which needs no gradient and so is not stopped by walls. */
export const sliceTask: ChainTask<Problem, State> = /* @__PURE__ */ chainTask({
  name: 'yuleSimonSlice',
  prepare(problem: Problem) {
    const { posterior } = problem;
    const { rows, origin, spread, center, logConstant } = posterior;
    const [etaRates, aRates] = [transpose(rows).data, transpose(spread).data];
    const [n, d] = [origin.length, center.length];
    const [movedEta, movedA] = [origin.slice(), center.slice()];
    return {
      init: (rng): State => ({ ...start(problem, rng), slices: Array.from(center, () => createSlice()) }),
      step(state, rng, warmupLeft) {
        const { u } = state;
        const [eta, a] = [affine(rows, u, origin), affine(spread, u, center)];
        let j = 0;
        const along = (x: number): number => {
          for (let i = 0; i < n; i++) movedEta[i] = eta[i] + (x - u[j]) * etaRates[j * n + i];
          for (let i = 0; i < d; i++) movedA[i] = a[i] + (x - u[j]) * aRates[j * d + i];
          return (state.value = logConstant + logJoint(posterior, movedEta, movedA));
        };
        for (along(u[0]); j < d; j++) {
          // The last evaluation is at the point that it returns.
          u[j] = sliceStep(state.slices![j], u[j], along, rng, warmupLeft, state.value);
          eta.set(movedEta);
          a.set(movedA);
        }
      },
      record,
    };
  },
});
