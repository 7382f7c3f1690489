// The pilot of a walk on a surface: its scale, and a unit for each coordinate.
import { type Kernel, bindMover } from '../kernels/kernel.js';
import { takeCounts } from '../kernels/model.js';
import { addPoint, createMoments } from '../moments.js';
import { PILOT_CHAINS } from '../tuning/explore.js';
import type { Pilot } from '../tuning/pilot.js';
import { landFreely, lengthAt, lengthOn } from './start.js';

/** A scale, and points that are about as if drawn from the target. */
interface Tuning {
  readonly scale: number;
  readonly points: readonly Float64Array[];
}

const [STEPS, MOST_ROUNDS] = [1000, 12];
// Units that are this nearly in proportion to the spreads are good enough.
const UNEVEN = 3;
// A coordinate that varies by less than this share of a step is fixed by the constraints.
const FIXED = 1e-6;

const [ARRIVAL_ROUNDS, ARRIVAL_STEPS] = [50, 20];

/**
 * Takes a chain from its start to the bulk, with a scale that follows the acceptance. The scale that suits the bulk
 * may be far too short for the way there, or too long for a sharp bend at the start.
 */
export function arrive(
  make: (scale: number) => Kernel,
  guess: number,
  start: Float64Array,
  pilot: Pilot,
): { scale: number; point: Float64Array } {
  let [scale, point] = [guess, start];
  for (let round = 0; round < ARRIVAL_ROUNDS; round++) {
    takeCounts(pilot.model);
    [point] = pilot.advance(make(scale), [point], ARRIVAL_STEPS);
    const { accepted } = takeCounts(pilot.model);
    // On a slope half of the shortest steps are accepted, so the goal is well below that.
    scale *= Math.exp(3 * (accepted / ARRIVAL_STEPS - 0.25));
  }
  return { scale, point };
}

/** Tunes a scale at the starts, and again where chains with that scale have got to. */
export function tuneFromStarts(make: (scale: number) => Kernel, goal: number, pilot: Pilot): Tuning {
  const { model, rng } = pilot;
  const starts = Array.from({ length: PILOT_CHAINS }, () => model.drawStart(rng));
  const first = starts[0].slice();
  const { surface } = model;
  const length = surface && !landFreely(surface, first) ? lengthOn(surface, first) : lengthAt(starts[0]);
  const rough = pilot.tuneScale(make, length / Math.sqrt(model.dimension), goal, starts);
  const arrivals = starts.map((start) => arrive(make, rough, start, pilot));
  const points = arrivals.map(({ point }) => point);
  return { scale: pilot.tuneScale(make, arrivals[0].scale, goal, points), points };
}

/** Each coordinate's variance within chains, and its mean squared step. */
function watch(
  kernel: Kernel,
  starts: readonly Float64Array[],
  { model, rng }: Pilot,
): { variances: Float64Array; jumps: Float64Array; points: Float64Array[] } {
  const mover = bindMover(kernel, model);
  const [variances, jumps, before] = [0, 1, 2].map(() => new Float64Array(model.dimension));
  const count = STEPS * starts.length;
  const points = starts.map((start) => {
    const [state, moments] = [mover.create(), createMoments(model.dimension)];
    mover.load(state, start, true);
    for (let t = 0; t < STEPS; t++) {
      before.set(state.x);
      mover.step(state, rng);
      addPoint(moments, state.x);
      for (let j = 0; j < before.length; j++) jumps[j] += (state.x[j] - before[j]) ** 2 / count;
    }
    moments.squares.forEach((sum, j) => (variances[j] += sum / count));
    return state.x;
  });
  return { variances, jumps, points };
}

/**
 * Takes the coordinates' variances for `cov` until they settle. That can also bend a manifold that was nearly
 * flat, so it is kept only if the slowest coordinate then moves faster.
 */
export function tuneShape<K extends Kernel>(
  make: (scale: number, cov?: Float64Array) => K,
  goal: number,
  pilot: Pilot,
): K {
  const d = pilot.model.dimension;
  const plain = tuneFromStarts(make, goal, pilot);
  const first = watch(make(plain.scale), plain.points, pilot);
  let [scale, seen, cov] = [plain.scale, first, new Float64Array(d).fill(1)];
  let free: number[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { variances, points } = seen;
    free = [...cov.keys()].filter((j) => variances[j] > (FIXED * scale) ** 2 * cov[j]);
    const ratios = free.map((j) => variances[j] / cov[j]).sort((a, b) => a - b);
    if (!(ratios[ratios.length - 1] > UNEVEN ** 2 * ratios[0] && ratios[ratios.length - 1] < 1e200)) break;
    const shape = new Float64Array(d).fill(
      free.reduce((least, j) => Math.min(least, variances[j]), Infinity),
    );
    for (const j of free) shape[j] = variances[j];
    cov = shape;
    scale = pilot.tuneScale((size) => make(size, shape), 1 / Math.sqrt(d), goal, points);
    seen = watch(make(scale, cov), points, pilot);
  }
  const widest = first.variances.map((variance, j) => Math.max(variance, seen.variances[j]));
  // Quick steps count for less if they cover only part of the range, as on one side of a thin ellipse.
  const slowest = ({ jumps, variances }: typeof first): number =>
    free.reduce((least, j) => Math.min(least, (jumps[j] / widest[j]) * (variances[j] / widest[j])), Infinity);
  return slowest(seen) > slowest(first) ? make(scale, cov) : make(plain.scale);
}
