import { checkChoice, checkLevel, checkOptions } from '@finetti/core/internal';
import { type PartitionLoss, distanceFrom } from './distances.js';
import { type LabelDraws, type Labels, distinctDraws, readDraws, toPartition } from './labels.js';

/** The bounds are rows of the draws. A partition that was drawn several times is named by its first row. */
export interface CredibleBall {
  radius: number;
  /** The share of draws within the radius, which ties can put above the level. */
  mass: number;
  /** From the centre to every draw. */
  distances: Float64Array;
  /** The draws on the edge of the ball. */
  farthest: number[];
  farthestWithFewestClusters: number[];
  farthestWithMostClusters: number[];
}

/** The smallest ball around a partition that holds `level` of the draws (Wade and Ghahramani 2018). */
export function credibleBall(
  draws: LabelDraws,
  center: Labels,
  options: { level?: number; loss?: PartitionLoss } = {},
): CredibleBall {
  checkOptions('credibleBall', options, ['level', 'loss']);
  const [level, loss] = [
    checkLevel(options.level),
    checkChoice('loss', options.loss ?? 'vi', ['vi', 'binder']),
  ];
  const reader = readDraws(draws);
  const distanceTo = distanceFrom(toPartition('center', center, reader.n), loss);
  const distances = Float64Array.from({ length: reader.count }, (_, b) => distanceTo(reader.read(b)));
  const radius = distances.slice().sort()[Math.ceil(level * reader.count * (1 - 1e-14)) - 1];
  // Equal distances can differ by rounding.
  const slack = 1e-12 * radius;
  const inside = distinctDraws(reader).filter(({ draw }) => distances[draw] <= radius + slack);
  const farthestOf = (some: typeof inside): number[] => {
    const most = some.reduce((top, { draw }) => Math.max(top, distances[draw]), 0);
    return some.map(({ draw }) => draw).filter((draw) => distances[draw] >= most - slack);
  };
  const farthestWith = (pick: (a: number, b: number) => number): number[] => {
    const wanted = inside.reduce((best, { clusters }) => pick(best, clusters), inside[0].clusters);
    return farthestOf(inside.filter(({ clusters }) => clusters === wanted));
  };
  return {
    radius,
    mass: inside.reduce((sum, { copies }) => sum + copies, 0) / reader.count,
    distances,
    farthest: farthestOf(inside),
    farthestWithFewestClusters: farthestWith(Math.min),
    farthestWithMostClusters: farthestWith(Math.max),
  };
}
