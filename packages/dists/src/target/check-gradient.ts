import { InputError } from '@finetti/core';
import { isArrayLike, range } from '@finetti/core/internal';
import { differenceGradient } from '@finetti/linalg/internal';
import { Stream } from '../random/rng.js';
import type { NamedTarget } from './define.js';
import type { ParameterInput } from './parameters.js';
import { type CheckedTarget, type Target, toTarget } from './target.js';

export interface GradientCheck {
  /** Whether every coordinate agrees. */
  readonly ok: boolean;
  /** Where the rows were computed, in the target's coordinates. */
  readonly x: Float64Array;
  readonly rows: readonly {
    parameter: string;
    gradient: number;
    finiteDifference: number;
    /** How far apart the two may be, from the error of the difference. */
    tolerance: number;
    ok: boolean;
  }[];
}

// No one step suits every scale, so each coordinate takes the one that agrees best with the next.
const STEPS = [1e-3, 1e-4, 1e-5, 1e-7, 1e-9, 1e-11, 1e-13];
const POINTS = 3;
const MAX_TRIES = 200;

function compareAt(target: CheckedTarget, x: Float64Array, names: readonly string[]): GradientCheck {
  const rounding = Number.EPSILON * Math.max(Math.abs(target.logDensity(x)), 1);
  const ladder = STEPS.map((step) => differenceGradient(target.logDensity, x, { step }));
  const rows = Array.from(target.gradient(x, x.slice()), (gradient, i) => {
    const errors = STEPS.slice(1).map(
      (step, k) =>
        Math.abs(ladder[k + 1][i] - ladder[k][i]) + rounding / (step * Math.max(Math.abs(x[i]), 1)),
    );
    const error = Math.min(...errors);
    const finiteDifference = ladder[errors.indexOf(error) + 1][i];
    const tolerance = 10 * error + 1e-6 * Math.abs(finiteDifference);
    const ok = Math.abs(gradient - finiteDifference) <= tolerance;
    return { parameter: names[i], gradient, finiteDifference, tolerance, ok };
  });
  return { ok: rows.every((row) => row.ok), x, rows };
}

/**
 * Compares a target's gradient with finite differences of its log density.
 *
 * @param at - A point, or the values of named parameters. By default, three fixed but irregular points of the
 *   support are tried, and the first that fails is reported.
 * @example
 * checkGradient({ dimension: 1, logDensity: ([x]) => -x * x, gradient: ([x]) => [-x] }).ok; // false
 */
export function checkGradient<P>(
  target: NamedTarget<P>,
  at?: ArrayLike<number> | ParameterInput<P>,
): GradientCheck;
export function checkGradient(target: Target, at?: ArrayLike<number>): GradientCheck;
export function checkGradient(target: Target, at?: object): GradientCheck {
  const named = target as Partial<NamedTarget<object>>;
  const [strict, lenient] = [toTarget(target), toTarget(target, 'reject')];
  if (!strict.hasGradient) throw new InputError('target has no gradient to check');
  const names =
    named.coordinates ?? (target.toRow ? Array.from(range(strict.dimension), (j) => `x${j}`) : strict.names);
  // A NaN beside the point only shortens the step.
  const both = { ...strict, logDensity: lenient.logDensity };
  if (at !== undefined) {
    const x = named.unconstrain && !isArrayLike(at) ? named.unconstrain(at) : at;
    return compareAt(both, strict.checkStart('at', x), names);
  }
  const rng = Stream.fromSeed(1);
  const checks: GradientCheck[] = [];
  const x = new Float64Array(strict.dimension);
  for (let tries = 0; tries < MAX_TRIES && checks.length < POINTS; tries++) {
    // Every other point is in the unit cube, which most supports meet.
    for (let i = 0; i < x.length; i++) x[i] = tries % 2 ? rng.uniform() : 4 * rng.uniform() - 2;
    if (lenient.logDensity(x) > -Infinity) checks.push(compareAt(both, x.slice(), names));
  }
  if (checks.length > 0) return checks.find((check) => !check.ok) ?? checks[0];
  strict.logDensity(x);
  throw new InputError(
    `logDensity was -Infinity at ${MAX_TRIES} points near 0; pass a point of the support as at`,
  );
}
