import { readFileSync } from 'node:fs';
import { createRng } from '@finetti/dists';

/** Reference values by id, each with its source. */
export const reference = JSON.parse(
  readFileSync(new URL('../latent/fixtures/reference.json', import.meta.url), 'utf8'),
);

export function problemOf(id: string) {
  const { X, y, priorMean, priorCov } = reference[id].input;
  return { data: { X, y }, prior: { mean: priorMean, cov: priorCov } };
}

/** An intercept and normal predictors, with labels that lean on the last. */
export function randomData(n: number, p: number) {
  const rng = createRng(1);
  const X = Array.from({ length: n }, () => Array.from({ length: p }, (_, j) => (j ? rng.normal() : 1)));
  return { X, y: X.map((row) => Number(0.5 * row[p - 1] > rng.normal())) };
}

/** Empty columns change nothing but the form in which a fit works. */
export function padded({ X, y }, count: number) {
  return { X: X.map((row) => [...row, ...Array(count).fill(0)]), y };
}
