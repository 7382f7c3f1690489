import { expect } from 'vitest';
import { createRng } from '../random/rng.js';
import { polyaGamma } from '../augmentation/polya-gamma.js';
import { tiltedStable } from '../augmentation/tilted-stable.js';

/** The mean of e^(−ux) is within five of its exact standard errors: a false alarm in 2 million. */
function expectTransform(draws: Float64Array, u: number, logTransform: (u: number) => number, label: string) {
  const shift = logTransform(u);
  const mean = draws.reduce((sum, x) => sum + Math.expm1(-u * x - shift), 0) / draws.length;
  const error = Math.sqrt(Math.expm1(logTransform(2 * u) - 2 * shift) / draws.length);
  expect(Math.abs(mean / error), `${label} at u = ${u}`).toBeLessThan(5);
}

export function expectPolyaGammaTransform(shape: number, tilt: number, n: number) {
  const d = polyaGamma({ shape, tilt });
  const draws = d.sample(n, createRng(1).split(String(d)));
  const z = Math.abs(tilt) / 2;
  const logTransform = (u: number) => {
    const p = Math.sqrt(z * z + u / 2);
    return shape * (Math.log1p(Math.exp(-2 * z)) - Math.log1p(Math.exp(-2 * p)) - u / 2 / (p + z));
  };
  for (const k of [0.1, 1]) expectTransform(draws, k / Math.sqrt(d.variance), logTransform, String(d));
}

export function expectStableTransform(index: number, tilt: number, mass: number, n: number) {
  const d = tiltedStable({ index, tilt, mass });
  const draws = d.sample(n, createRng(1).split(String(d)));
  const logTransform = (u: number) =>
    tilt ? -mass * tilt ** index * Math.expm1(index * Math.log1p(u / tilt)) : -mass * u ** index;
  const unit = tilt ? 1 / Math.sqrt(d.variance) : mass ** (-1 / index);
  for (const k of [0.1, 1]) expectTransform(draws, k * unit, logTransform, String(d));
}
