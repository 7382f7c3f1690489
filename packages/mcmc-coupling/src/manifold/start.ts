// Getting a chain onto its manifold.
import { InputError } from '@finetti/core';
import { formatNumber } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { describePoint, forwardSolve } from '@finetti/linalg/internal';
import { type Precision, createGeometry } from './geometry.js';
import { type Surface, createPoint, differenceJacobian, largest, largestIn } from './surface.js';

const [MOST_STEPS, MOST_HALVINGS, MOST_DRAWS] = [200, 40, 200];
const SINGULAR = "the constraints' gradients are zero, dependent or not finite";

/** A length over which a surface through x probably does not bend much, before a pilot has found one. */
export const lengthAt = (x: Float64Array): number => Math.min(largest(x), 1) || 1;

function slopesOver(surface: Surface, x: Float64Array, length: number): Float64Array {
  const slopes = new Float64Array(surface.count * surface.dimension);
  differenceJacobian(surface, length, new Float64Array(surface.dimension).fill(1))(x, slopes);
  return slopes;
}

/** The first place where two Jacobians with rows of length d differ by more than `share` of the first's row, or −1. */
function findMismatch(a: Float64Array, b: Float64Array, d: number, share: number): number {
  for (let row = 0; row < a.length; row += d) {
    const limit = share * largest(a.subarray(row, row + d));
    for (let k = row; k < row + d; k++) if (!(Math.abs(a[k] - b[k]) <= limit)) return k;
  }
  return -1;
}

/** As `lengthAt`, but not so short that rounding hides the surface, as when a large one passes near the origin. */
export function lengthOn(surface: Surface, x: Float64Array): number {
  const shortest = lengthAt(x);
  for (let length = 1; length > 100 * shortest; length /= 100) {
    const slopes = slopesOver(surface, x, length);
    const holdsAt = (other: number): boolean =>
      findMismatch(slopes, slopesOver(surface, x, other), surface.dimension, 1e-6) < 0;
    if (largest(slopes) > 0 && holdsAt(length / 3)) return holdsAt(shortest) ? shortest : length;
  }
  return shortest;
}

/** Wrong slopes give wrong draws that look right, so those that are given must match differences at some step. */
export function checkJacobian(name: string, surface: Surface, x: Float64Array): void {
  if (!surface.jacobian) return;
  const { dimension: d, count } = surface;
  const given = new Float64Array(count * d);
  surface.jacobian(x, given);
  if (!given.every(Number.isFinite)) return;
  let complaint: string | undefined;
  const usual = lengthOn(surface, x);
  for (const length of [1, 1e3, 1e-3, 1e-6, 1e6]) {
    const found = slopesOver(surface, x, length * usual);
    // At the edge of the support there is nothing to compare with.
    if (!found.every(Number.isFinite)) {
      if (length === 1) return;
      continue;
    }
    const sizes = Array.from({ length: count }, (_, i) => largest(given.subarray(i * d, (i + 1) * d)));
    const k = findMismatch(given, found, d, 1e-4);
    if (k < 0 || (sizes.includes(0) && largest(found) < 1e-8)) return;
    const place = count > 1 ? `row ${Math.floor(k / d)}, column ${k % d}` : `element ${k}`;
    complaint ??= `${place} is ${formatNumber(given[k])}, but differences give ${formatNumber(found[k])}`;
  }
  throw new InputError(`${name} is wrong at ${describePoint(x)}: ${complaint}; correct it, or leave it out`);
}

/** Moves a start onto the surface, in place. Returns why it could not, if so. */
export type Lander = (x: Float64Array) => string | undefined;

/** Damped Gauss-Newton steps, each the shortest that would meet the constraints if they were linear. */
export function createLander(surface: Surface, precision: Precision): Lander {
  const { scale, tolerance } = precision;
  const units = precision.units.slice();
  const { dimension: d, count: m } = surface;
  const { orient, distance } = createGeometry(surface, { ...precision, units });
  const [point, trial] = [createPoint(surface), createPoint(surface)];
  const [values, shift] = [new Float64Array(m), new Float64Array(m)];
  const lower = { rows: m, columns: m, data: point.lower };
  let checked = false;

  /** A step that is `relative` changes each coordinate in proportion to its size, and so does not stall at 0. */
  function descend(x: Float64Array, inside: boolean, relative: boolean = false): string | undefined {
    units.set(precision.units);
    point.position.set(x);
    surface.values(x, values);
    if (!values.every(Number.isFinite)) return `the constraint is ${describePoint(values)} there`;
    if (!checked) checkJacobian('jacobian', surface, x);
    checked = true;
    for (let step = 0; step < MOST_STEPS; step++) {
      if (relative) {
        const most = Math.max(largestIn(precision.units, point.position), scale);
        for (let j = 0; j < d; j++)
          units[j] = Math.abs(point.position[j]) / most || 1e-20 * precision.units[j];
      }
      if (Number.isNaN(orient(point))) return `${SINGULAR} at ${describePoint(point.position)}`;
      const gap = distance(point, values);
      if (gap <= tolerance * scale) return undefined;
      shift.set(values);
      forwardSolve(lower, shift);
      let halvings = 0;
      for (; halvings < MOST_HALVINGS; halvings++) {
        trial.position.set(point.position);
        for (let i = 0; i < m; i++)
          for (let j = 0; j < d; j++)
            trial.position[j] -= (shift[i] / 2 ** halvings) * units[j] * point.normals[i * d + j];
        surface.values(trial.position, values);
        if (distance(point, values) < gap && (!inside || surface.logDensity(trial) > -Infinity)) break;
      }
      if (halvings === MOST_HALVINGS) break;
      point.position.set(trial.position);
    }
    surface.values(point.position, values);
    return `the search for a zero stopped at ${describePoint(point.position)}, where the constraint is ${describePoint(values)}`;
  }

  return (x) => {
    let reason = descend(x, false);
    if (!reason && surface.logDensity(point) === -Infinity) {
      reason = `logDensity is -Infinity or NaN at its projection, ${describePoint(point.position)}`;
    }
    // The direct way may leave the support, when a way within it exists.
    for (const relative of [true, false]) {
      if (reason && !descend(x, true, relative) && surface.logDensity(point) > -Infinity) reason = undefined;
    }
    if (!reason) x.set(point.position);
    return reason;
  };
}

export function refuseLanding(x: Float64Array, reason: string): never {
  throw new InputError(
    `init = ${describePoint(x)} cannot be put on the manifold, as ${reason}; check the constraint, or start nearer to it`,
  );
}

/** Lands x before there is a kernel to give a scale. */
export function landFreely(surface: Surface, x: Float64Array): string | undefined {
  const units = new Float64Array(surface.dimension).fill(1);
  return createLander(surface, { scale: lengthOn(surface, x), units, tolerance: 1e-10, newtonSteps: 1 })(x);
}

/** Random starts that can be projected. To draw again keeps one law for all chains, which is all that they need. */
export function drawLanded(surface: Surface, draw: (rng: Rng) => Float64Array): (rng: Rng) => Float64Array {
  return (rng) => {
    for (let tries = 1; ; tries++) {
      const x = draw(rng);
      const reason = landFreely(surface, x);
      if (!reason) return x;
      if (tries === MOST_DRAWS) refuseLanding(x, `${reason} (nor could ${tries - 1} other starts)`);
    }
  };
}
