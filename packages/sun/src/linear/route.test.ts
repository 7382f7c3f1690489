import { Matrix } from '@finetti/core';
import { Stream } from '@finetti/dists/internal';
import { expect, test } from 'vitest';
import { betterSample } from '../engine/posterior.js';
import { toPrior } from './prior.js';
import { chooseRoute } from './route.js';

test('middling weights on the coefficients are preferred to tilted ones that have collapsed', () => {
  const rng = Stream.fromSeed(1);
  const [n, p] = [400, 25];
  const rows = new Matrix(n, p, rng.fillNormal(new Float64Array(n * p)));
  for (let i = 0; i < n; i++) rows.data[i * p] = Math.abs(rows.data[i * p]);
  const route = chooseRoute({ rows, prior: toPrior({}, p) }, () => 0, 'auto', 4000, rng);
  expect(route).toMatchObject({
    integrate: { proposal: {} },
    rough: true,
    draw: { method: 'coefficientHmc' },
  });
});

test('rough weights give the summaries only if they far outnumber the draws', () => {
  const weighted = { states: new Matrix(1200, 1), weights: new Float64Array(1200).fill(1 / 1200) };
  const draws = (rows: number) => ({ method: 'hmc' as const, states: new Matrix(rows, 1), chains: 1 });
  expect(betterSample(weighted, draws(2400))).toBe(weighted);
  expect(betterSample(weighted, draws(2400), true).states.rows).toBe(2400);
  expect(betterSample(weighted, draws(240), true)).toBe(weighted);
});
