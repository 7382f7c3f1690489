import { type Plan, type Task, mapRound } from '@finetti/core/internal';
import { type RngState, Stream } from '@finetti/dists/internal';
import { dot } from '@finetti/linalg/internal';
import { type Kernel, bindMover, tuneKernel } from '../kernels/kernel.js';
import { type Problem, toModel } from '../kernels/model.js';
import { type SavedKernel, restoreKernel, saveKernel } from '../kernels/saved.js';
import { toFactor, whitenGap } from '../metric.js';
import { type Pilot, createPilot } from './pilot.js';

// Starts farther than this many steps from the bulk call for longer steps now and then.
const FAR = 10;

/** For a bare target: a random walk, or with a gradient whichever of four kernels meets most cheaply. */
function chooseKernel(pilot: Pilot): Kernel {
  const { model, rng } = pilot;
  const { points, cov } = pilot.explore();
  const [factor, gap] = [toFactor('cov', cov, model.dimension), new Float64Array(model.dimension)];
  let reach = 0;
  for (let k = 0; k < 20; k++) {
    whitenGap(factor, model.drawStart(rng), points[0], Math.sqrt(model.dimension), gap);
    reach = Math.max(reach, Math.min(Math.sqrt(dot(gap, gap)), 1e100));
  }
  const walk = tuneKernel({ type: 'randomWalk', stretch: reach > FAR ? reach : 1 }, pilot);
  if (!model.target('a pilot run').hasGradient) return walk;
  // Gradient steps can stick for ever in a light tail, from which the walk frees them.
  const withWalk = (kernel: Kernel): Kernel => ({
    type: 'mixture',
    kernels: [tuneKernel(kernel, pilot), walk],
    weights: [0.9, 0.1],
  });
  const others = [withWalk({ type: 'mala' }), withWalk({ type: 'hmc', walkProbability: 0.25 })];
  return pilot.cheapest(
    [walk, ...others, { ...walk, coupling: 'gradient' } as Kernel],
    points,
    model.drawStart,
  );
}

export const tuneTask: Task<{ problem: Problem; kernel?: Kernel }, RngState, SavedKernel> = {
  name: 'tuneKernel',
  prepare:
    ({ problem, kernel }) =>
    (stream) => {
      const pilot = createPilot(toModel(problem), kernel ?? { type: 'randomWalk' }, new Stream(stream));
      return saveKernel(kernel ? tuneKernel(kernel, pilot) : chooseKernel(pilot));
    },
};

/** A problem with a kernel that has all its settings, and the cost of a step. */
export interface Tuned {
  readonly problem: Problem;
  readonly kernel: Kernel;
  readonly cost: number;
}

export function* tune(given: { problem: Problem; kernel?: Kernel }, rng: Stream): Plan<Tuned> {
  const [saved] = yield* mapRound({ task: tuneTask, shared: given, parts: [rng.save()], stage: 'tuning' });
  const kernel = restoreKernel(saved, given.kernel);
  return { problem: given.problem, kernel, cost: bindMover(kernel, toModel(given.problem)).cost };
}
