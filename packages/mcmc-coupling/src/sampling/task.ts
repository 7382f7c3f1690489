import { type ChainTask, type Transition, chainTask } from '@finetti/dists/internal';
import { type Kernel, bindMover } from '../kernels/kernel.js';
import { type Counts, type Model, type Problem, toModel } from '../kernels/model.js';
import { isSame } from '../kernels/mover.js';
import { arrive } from '../manifold/tuning.js';
import { createPilot } from '../tuning/pilot.js';
import { type GradientChain, type GradientSettings, gradientTransition } from './gradient-chain.js';
import { type WalkChain, walkTransition } from './walk-chain.js';

/** How the chains move. `K` is the kernel, or what is saved of it. */
export type Method<K = Kernel> =
  GradientSettings | { readonly method: 'metropolis' } | { readonly method: 'kernel'; readonly kernel: K };

interface KernelChain {
  readonly x: Float64Array;
  /** Since warm-up ended. */
  readonly counts: Counts;
}

export type Chain = GradientChain | WalkChain | KernelChain;

/** One chain of a fixed kernel. Its caches are a function of x, so they are not saved. */
function kernelTransition(kernel: Kernel, model: Model, guided: boolean): Transition<KernelChain> {
  const mover = bindMover(kernel, model);
  const state = mover.create();
  const { counts } = model;
  let loaded = false;
  return {
    init(rng) {
      let start = model.drawStart(rng);
      if (guided && 'type' in kernel && kernel.type === 'manifold') {
        const pilot = createPilot(model, kernel, rng);
        start = arrive((scale) => ({ ...kernel, scale }), kernel.scale!, start, pilot).point;
      }
      mover.load(state, start, true);
      loaded = true;
      return { x: state.x.slice(), counts: { ...counts, proposed: 0, accepted: 0 } };
    },
    step(chain, rng, warmupLeft) {
      if (!loaded || !isSame(chain.x, state.x)) mover.load(state, chain.x, false);
      loaded = true;
      mover.step(state, rng);
      chain.x.set(state.x);
      for (const key in counts) {
        if (warmupLeft === 0) chain.counts[key] += counts[key];
        counts[key] = 0;
      }
    },
    record: (chain, out) => model.record(chain.x, out),
  };
}

interface Sampling {
  readonly problem: Problem;
  readonly how: Method;
  /** Whether a walk on a manifold may vary its scale on the way from its start. */
  readonly guided?: boolean;
}

export const samplingTask: ChainTask<Sampling, Chain> = /* @__PURE__ */ chainTask({
  name: 'sampleTarget',
  prepare({ problem, how, guided = false }: Sampling): Transition<Chain> {
    const model = toModel(problem);
    if (how.method === 'kernel') return kernelTransition(how.kernel, model, guided);
    const target = model.target(how.method);
    if (how.method === 'metropolis') return walkTransition(target, model.drawStart);
    return gradientTransition(target, model.drawStart, how);
  },
});
