// For tall data, working on the p coefficients costs O(np) a point, against O(n²) for the latent values.
import { Matrix } from '@finetti/core';
import type { Plan, Task } from '@finetti/core/internal';
import { type ChainTask, chainTask, resolveChainOptions, runChains } from '@finetti/dists/internal';
import {
  type ImportanceTask,
  importanceTask,
  resolveDrawOptions,
  sampleImportance,
} from '@finetti/truncnorm/internal';
import { type Integration, type Settings, type StateDraws, statesToKeep } from '../engine/posterior.js';
import type { TunedProposal } from './adapt.js';
import {
  type StudentProposal,
  drawStudents,
  logWeightsAt,
  studentProposer,
  weighingCost,
} from './student.js';

/** Proposals do not depend on the position, so they are weighed a batch at a time and wait in `queue`. */
interface Walker {
  position: Float64Array;
  logWeight: number;
  queue: Float64Array;
  queueWeights: Float64Array;
  steps: number;
  moves: number;
}

const QUEUE = 128;

const studentTask: ImportanceTask<StudentProposal> = /* @__PURE__ */ importanceTask(
  'student',
  studentProposer,
);

/** Independence Metropolis (Tierney 1994). */
const metropolisTask: ChainTask<StudentProposal, Walker> = /* @__PURE__ */ chainTask({
  name: 'metropolis',
  prepare(proposal) {
    const p = proposal.gamma.length;
    return {
      init: () => ({
        position: new Float64Array(p),
        logWeight: -Infinity,
        queue: new Float64Array(QUEUE * p),
        queueWeights: new Float64Array(QUEUE),
        steps: 0,
        moves: 0,
      }),
      step(walker, rng) {
        const next = walker.steps++ % QUEUE;
        if (next === 0) {
          walker.queueWeights = logWeightsAt(
            proposal,
            drawStudents(new Matrix(QUEUE, p, walker.queue), proposal.df, rng),
          );
        }
        if (walker.logWeight - walker.queueWeights[next] < rng.exponential()) {
          walker.position.set(walker.queue.subarray(next * p, (next + 1) * p));
          walker.logWeight = walker.queueWeights[next];
          walker.moves++;
        }
      },
      record: (walker, out) => out.set(walker.position),
    };
  },
});

export const COEFFICIENT_TASKS: readonly Task<never, never, unknown>[] = [studentTask, metropolisTask];

export function* integrateCoefficients({ proposal }: TunedProposal, settings: Settings): Plan<Integration> {
  const { logMean, sample, ...accuracy } = yield* sampleImportance(studentTask, proposal, {
    ...settings,
    rng: settings.rng.split('integrate'),
    cost: weighingCost(proposal.likelihood.rows),
    keep: statesToKeep(proposal.gamma.length, settings.tolerance),
  });
  return { method: 'importance', logEvidence: logMean, sample: sample!, ...accuracy };
}

export function* drawCoefficients(
  { proposal, efficiency }: TunedProposal,
  settings: Settings,
): Plan<StateDraws> {
  // Poorer weights make longer stays, and thinning keeps the draws worth about as much.
  const thin = Math.min(Math.round(efficiency ** -2), 30);
  const defaults = { chains: resolveDrawOptions(settings.chains, 'exact').chains, warmup: 30 * thin, thin };
  const options = resolveChainOptions(settings.chains, defaults);
  const names = Array.from(proposal.gamma, (_, j) => `u${j}`);
  const { draws, states } = yield* runChains(metropolisTask, proposal, {
    ...options,
    names,
    rng: settings.rng.split('draw'),
  });
  const acceptance = states.reduce((sum, { moves, steps }) => sum + moves / steps, 0) / states.length;
  return {
    method: 'metropolis',
    states: new Matrix(draws.rows, draws.columns, draws.data),
    chains: options.chains,
    acceptance,
  };
}
