// The walk of Zappa, Holmes-Cerfon and Goodman (2018), and its couplings (Bortolato 2024, section 4.3).
import { checkChoice, checkCount, checkNumber } from '@finetti/core/internal';
import type { Stream } from '@finetti/dists/internal';
import { dot } from '@finetti/linalg/internal';
import { coupleNoise, reflect } from '../couplings/noise.js';
import { reflectOrMeet } from '../couplings/reflection.js';
import { logDeterminant } from '../elimination.js';
import type { Model } from '../kernels/model.js';
import type { Mover } from '../kernels/mover.js';
import { type Precision, createGeometry, crossRows, flatten } from './geometry.js';
import { type Point, type Surface, createPoint } from './surface.js';

export interface ProjectionOptions {
  /** The standard deviation of a step, in each direction of the tangent plane. A pilot run finds it. */
  scale?: number;
  /** The most Newton steps back to the manifold; 10 by default. A proposal that needs more is rejected. */
  newtonSteps?: number;
  /** How near a point must be to the manifold, as a share of `scale`; 1e-10 by default. */
  tolerance?: number;
}

export interface WalkOptions extends ProjectionOptions {
  /** Proposals coincide as often as they can. When they do not, their noise is by default reflected. */
  coupling?: 'reflection' | 'independent';
  /** Chains farther apart than this only reflect their noise, and do not try to meet. Infinity by default. */
  threshold?: number;
}

export const PROJECTION_OPTIONS = ['scale', 'newtonSteps', 'tolerance'] as const;
export const WALK_OPTIONS = ['scale', 'newtonSteps', 'tolerance', 'coupling', 'threshold'] as const;

export interface Walk extends Omit<Mover<Point>, 'load'> {
  readonly precision: Precision;
  /** Fills in the point at its position, and returns whether a chain may be there. */
  evaluate(point: Point): boolean;
  /** A coupled step for chains on different surfaces: as often as can be, they aim at one point. */
  approach(a: Point, b: Point, rng: Stream): void;
}

export function createWalk(
  surface: Surface,
  options: WalkOptions,
  model: Model,
  units: Float64Array = new Float64Array(surface.dimension).fill(1),
): Walk {
  const { dimension: d, count: m } = surface;
  const scale = checkNumber('scale', options.scale ?? 1 / Math.sqrt(d - m), { above: 0 });
  const precision = {
    scale,
    units,
    tolerance: checkNumber('tolerance', options.tolerance ?? 1e-10, { above: 0, max: 1e-5 }),
    newtonSteps: checkCount('newtonSteps', options.newtonSteps ?? 10),
  };
  const coupling = checkChoice('coupling', options.coupling ?? 'reflection', ['reflection', 'independent']);
  const { threshold = Infinity } = options;
  if (threshold !== Infinity) checkNumber('threshold', threshold, { above: 0 });
  const { evaluate, project, isAt } = createGeometry(surface, precision);
  const create = (): Point => createPoint(surface, model.dimension);
  const [trials, pair] = [0, 1].map(() => [create(), create()]);
  const [noise, mirrored, gap, tangent] = [0, 1, 2, 3].map(() => new Float64Array(d));
  const [cosines, scratch] = [new Float64Array(m * m), new Float64Array(m)];
  const { counts } = model;
  for (const key of ['projectionFailures', 'densityRejections', 'reversalFailures']) counts[key] ??= 0;

  function propose(from: Point, xi: Float64Array, trial: Point): boolean {
    const { position } = trial;
    for (let j = 0; j < d; j++) position[j] = scale * xi[j];
    flatten(from, position);
    for (let j = 0; j < d; j++) position[j] = from.position[j] + units[j] * (position[j] + from.drift[j]);
    trial.logDensity = NaN;
    return from.logDensity > -Infinity && project(from, position) && evaluate(trial);
  }

  function findTangent(from: Point, to: Point): void {
    for (let j = 0; j < d; j++) tangent[j] = (to.position[j] - from.position[j]) / units[j];
    flatten(from, tangent);
  }

  /** The log density of the tangent step that lies under `to`. */
  function logStep(from: Point, to: Point): number {
    findTangent(from, to);
    let squares = 0;
    for (let j = 0; j < d; j++) squares += ((tangent[j] - from.drift[j]) / scale) ** 2;
    return -squares / 2;
  }

  /** Whether Newton's method takes that step to `to`, and not to another root or to none. */
  function reaches(from: Point, to: Point): boolean {
    findTangent(from, to);
    for (let j = 0; j < d; j++) tangent[j] = from.position[j] + units[j] * tangent[j];
    return project(from, tangent) && isAt(to, tangent);
  }

  /** Equation 4.7, where `from` reaches `to`. The angles between the normals are those between the tangents. */
  function logProposal(from: Point, to: Point): number {
    return logStep(from, to) + logDeterminant(crossRows(from.normals, to.normals, d, cosines), scratch);
  }

  function decide(point: Point, trial: Point, slack: number): void {
    counts.proposed++;
    const gain = trial.logDensity - point.logDensity;
    if (Number.isNaN(gain)) counts.projectionFailures++;
    else if (gain === -Infinity || !(gain + logStep(trial, point) - logStep(point, trial) + slack > 0)) {
      counts.densityRejections++;
    } else if (!reaches(trial, point)) counts.reversalFailures++;
    else {
      counts.accepted++;
      point.data.set(trial.data);
      point.logDensity = trial.logDensity;
    }
  }

  const couple = coupleNoise(d, (side, xi, slack) => {
    const own = pair[side];
    const other = pair[1 - side];
    const trial = trials[side];
    return (
      propose(own, xi, trial) &&
      other.logDensity > -Infinity &&
      logProposal(other, trial) - logProposal(own, trial) + slack > 0 &&
      reaches(other, trial)
    );
  });

  function findGap(a: Point, b: Point): Float64Array {
    for (let j = 0; j < d; j++) gap[j] = (a.position[j] - b.position[j]) / (scale * units[j]);
    return gap;
  }

  function decideBoth(a: Point, b: Point, shared: boolean, rng: Stream): void {
    const slack = rng.exponential();
    decide(a, trials[0], slack);
    decide(b, trials[shared ? 0 : 1], slack);
  }

  function moveApart(a: Point, b: Point, rng: Stream): void {
    propose(a, noise, trials[0]);
    propose(b, mirrored, trials[1]);
    decideBoth(a, b, false, rng);
  }

  return {
    precision,
    evaluate,
    cost: surface.jacobian ? 16 * m : 8 * (m + 1) + 2 * d,
    create,
    step(point, rng) {
      propose(point, rng.fillNormal(noise), trials[0]);
      decide(point, trials[0], rng.exponential());
    },
    coupledStep(a, b, rng) {
      findGap(a, b);
      if (scale * Math.sqrt(dot(gap, gap)) > threshold) {
        reflect(gap, rng.fillNormal(noise), mirrored);
        return moveApart(a, b, rng);
      }
      pair[0] = a;
      pair[1] = b;
      decideBoth(a, b, couple(rng, coupling === 'reflection' ? gap : undefined), rng);
    },
    approach(a, b, rng) {
      reflectOrMeet(findGap(a, b), rng.fillNormal(noise), mirrored, rng);
      moveApart(a, b, rng);
    },
  };
}
