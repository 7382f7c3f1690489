// Getting a chain onto its manifold.
import { InputError } from '@finetti/core';
import { formatNumber } from '@finetti/core/internal';
import type { Rng } from '@finetti/dists';
import { describePoint, forwardSolve } from '@finetti/linalg/internal';
import { type Precision, createGeometry } from './geometry.js';
import { type Surface, createPoint, differenceJacobian, largest } from './surface.js';

const [MOST_STEPS, MOST_HALVINGS, MOST_DRAWS] = [200, 40, 200];
const SINGULAR = "the constraints' gradients are zero, dependent or not finite";

/** A length over which a surface through x probably does not bend much, before a pilot has found one. */
export const lengthAt = (x: Float64Array): number => Math.min(largest(x), 1) || 1;

/** Wrong slopes give wrong draws that look right, so those that are given must match differences at some step. */
export function checkJacobian(name: string, surface: Surface, x: Float64Array): void {
  if (!surface.jacobian) return;
  const { dimension: d, count } = surface;
  const [given, found] = [new Float64Array(count * d), new Float64Array(count * d)];
  surface.jacobian(x, given);
  if (!given.every(Number.isFinite)) return;
  let complaint: string | undefined;
  for (const length of [1, 1e3, 1e-3, 1e-6, 1e6]) {
    differenceJacobian(surface, length * lengthAt(x), new Float64Array(d).fill(1))(x, found);
    // At the edge of the support there is nothing to compare with.
    if (!found.every(Number.isFinite)) {
      if (length === 1) return;
      continue;
    }
    const sizes = Array.from({ length: count }, (_, i) => largest(given.subarray(i * d, (i + 1) * d)));
    const k = given.findIndex((slope, k) => Math.abs(slope - found[k]) > 1e-4 * sizes[Math.floor(k / d)]);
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
  const { scale, units, tolerance } = precision;
  const { dimension: d, count: m } = surface;
  const { orient, distance } = createGeometry(surface, precision);
  const [point, trial] = [createPoint(surface), createPoint(surface)];
  const [values, shift] = [new Float64Array(m), new Float64Array(m)];
  const lower = { rows: m, columns: m, data: point.lower };
  let checked = false;

  function descend(x: Float64Array, inside: boolean): string | undefined {
    point.position.set(x);
    surface.values(x, values);
    if (!values.every(Number.isFinite)) return `the constraint is ${describePoint(values)} there`;
    if (!checked) checkJacobian('jacobian', surface, x);
    checked = true;
    for (let step = 0; step < MOST_STEPS; step++) {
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
    if (reason && descend(x, true) === undefined && surface.logDensity(point) > -Infinity) reason = undefined;
    if (!reason) x.set(point.position);
    return reason;
  };
}

export function refuseLanding(x: Float64Array, reason: string): never {
  throw new InputError(
    `init = ${describePoint(x)} cannot be put on the manifold, as ${reason}; check the constraint, or start nearer to it`,
  );
}

/** Random starts that can be projected. To draw again keeps one law for all chains, which is all that they need. */
export function drawLanded(surface: Surface, draw: (rng: Rng) => Float64Array): (rng: Rng) => Float64Array {
  const units = new Float64Array(surface.dimension).fill(1);
  return (rng) => {
    for (let tries = 1; ; tries++) {
      const x = draw(rng);
      const reason = createLander(surface, { scale: lengthAt(x), units, tolerance: 1e-10, newtonSteps: 1 })(
        x,
      );
      if (!reason) return x;
      if (tries === MOST_DRAWS) refuseLanding(x, `${reason} (nor could ${tries - 1} other starts)`);
    }
  };
}
