// Hamiltonian dynamics (Neal 2011), with momentum and force in the coordinates that the metric whitens.
import { InputError } from '@finetti/core';
import type { CheckedTarget } from '@finetti/dists/internal';
import { describePoint } from '@finetti/linalg/internal';
import { displace, whitenGradient } from '../metric.js';

/** A position, and what is known there. Plain data. */
export interface Particle {
  readonly x: Float64Array;
  /** Lᵀ times the gradient. */
  readonly force: Float64Array;
  /** −Infinity also where the gradient is not finite. */
  logDensity: number;
}

/** An energy error that only an unstable trajectory reaches. */
export const DIVERGENCE = 1000;

export function createParticle(dimension: number): Particle {
  return { x: new Float64Array(dimension), force: new Float64Array(dimension), logDensity: -Infinity };
}

export function copyParticle(from: Particle, to: Particle): void {
  to.x.set(from.x);
  to.force.set(from.force);
  to.logDensity = from.logDensity;
}

/** Fills in the density and force at the particle's position, and returns whether it may be there. */
export function evaluate(target: CheckedTarget, factor: Float64Array, particle: Particle): boolean {
  particle.logDensity = target.logDensity(particle.x);
  if (particle.logDensity === -Infinity) return false;
  if (whitenGradient(factor, target.gradient(particle.x, particle.force))) return true;
  particle.logDensity = -Infinity;
  return false;
}

export function refuseStart(target: CheckedTarget, x: Float64Array): never {
  target.checkStart('init', x);
  throw new InputError(`the gradient is not finite at init = ${describePoint(x)}; choose another point`);
}

/** One leapfrog step, in place. Returns the energy after it, which is Infinity outside the support. */
export function leapfrog(
  target: CheckedTarget,
  factor: Float64Array,
  particle: Particle,
  momentum: Float64Array,
  stepSize: number,
): number {
  const { x, force } = particle;
  const half = stepSize / 2;
  for (let i = 0; i < x.length; i++) momentum[i] += half * force[i];
  displace(factor, x, stepSize, momentum, x);
  if (!evaluate(target, factor, particle)) return Infinity;
  let squares = 0;
  for (let i = 0; i < x.length; i++) {
    const p = (momentum[i] += half * force[i]);
    squares += p * p;
  }
  return squares / 2 - particle.logDensity;
}

export function energyOf(particle: Particle, momentum: Float64Array): number {
  let squares = 0;
  for (let i = 0; i < momentum.length; i++) squares += momentum[i] * momentum[i];
  return squares / 2 - particle.logDensity;
}

/** Follows a path from `start` to `end`, changing `momentum`. Returns the log of the Metropolis ratio. */
export function followPath(
  target: CheckedTarget,
  factor: Float64Array,
  start: Particle,
  end: Particle,
  momentum: Float64Array,
  stepSize: number,
  steps: number,
): number {
  if (start.logDensity === -Infinity) return -Infinity;
  copyParticle(start, end);
  const before = energyOf(start, momentum);
  let energy = before;
  for (let k = 0; k < steps && energy < Infinity; k++) {
    energy = leapfrog(target, factor, end, momentum, stepSize);
  }
  return energy < Infinity ? before - energy : -Infinity;
}
