// The data augmentation of Leisen, Rossini and Villa (2017): tᵢ ~ Beta(ρ + 1, kᵢ), then ρ ~ Gamma(a + n, b − Σ log tᵢ).
// −log tᵢ is a sum of exponentials with rates ρ + 1, …, ρ + kᵢ, so one gamma draw serves all the counts that reach j.
import { type ChainTask, chainTask } from '../chains/task.js';
import { sampleGamma } from '../random/gamma.js';
import { type Table, sumOver } from './likelihood.js';

export interface GibbsModel {
  table: Table;
  shape: number;
  rate: number;
  /** Chains start within a factor of a few of this. */
  start: number;
}

/** The depth to which the counts share their draws so that a step takes the fewest, and how many that is. */
export function cheapestDepth(table: Table): { depth: number; cost: number } {
  let deeper = sumOver(table, () => 1);
  let best = { depth: 0, cost: 2 * deeper };
  table.values.forEach((depth, i) => {
    const cost = depth + 2 * (deeper -= table.frequencies[i]);
    if (cost < best.cost) best = { depth, cost };
  });
  return best;
}

export const gibbsTask: ChainTask<GibbsModel, { rho: number }> = /* @__PURE__ */ chainTask({
  name: 'yuleSimonGibbs',
  prepare({ table, shape, rate, start }: GibbsModel) {
    const { values, frequencies } = table;
    const n = sumOver(table, () => 1);
    const { depth } = cheapestDepth(table);
    return {
      init: (rng) => ({ rho: start * Math.exp(rng.normal()) }),
      step(state, rng) {
        const { rho } = state;
        let sum = 0;
        let i = 0;
        for (let j = 1, reaching = n; j <= depth; j++) {
          sum += sampleGamma(reaching, rng) / (rho + j);
          if (values[i] === j) reaching -= frequencies[i++];
        }
        for (; i < values.length; i++) {
          for (let copy = 0; copy < frequencies[i]; copy++) {
            sum += Math.log1p(sampleGamma(values[i] - depth, rng) / sampleGamma(rho + depth + 1, rng));
          }
        }
        state.rho = sampleGamma(shape + n, rng) / (rate + sum);
      },
      record: (state, out) => void (out[0] = state.rho),
    };
  },
});
