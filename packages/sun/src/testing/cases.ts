import { readFileSync } from 'node:fs';
import { readCsv } from '@finetti/core/csv';
import { normalLogCdf } from '@finetti/dists';

/** Reference values by id, each with its source. */
export const reference = JSON.parse(
  readFileSync(new URL('../probit/fixtures/reference.json', import.meta.url), 'utf8'),
);

export function exampleRows(name: string) {
  return readCsv(readFileSync(new URL(`../../../../examples/data/${name}.csv`, import.meta.url)));
}

/** The data, prior and new rows of a reference case. */
export function problemOf(id: string) {
  const { input } = reference[id];
  const prior = { mean: input.priorMean, cov: input.priorCov };
  if (id === 'probit-no-events')
    return { data: { X: Array(input.n).fill([1]), y: Array(input.n).fill(0) }, prior, fresh: input.Xnew };
  if (id === 'probit-cushings') {
    const rows = exampleRows('cushings');
    const data = {
      X: rows.map((row) => [1, row.Tetrahydrocortisone, row.Pregnanetriol]),
      y: rows.map((row) => row.Type === 'c'),
    };
    return { data, prior, fresh: input.Xnew };
  }
  if (id !== 'probit-wide') return { data: { X: input.X, y: input.y }, prior, fresh: input.Xnew };
  const row = (entries) => Object.assign(Array(76).fill(0), { 0: 1, ...entries });
  const X = Array.from({ length: 60 }, (_, i) => row({ [1 + (i >> 2)]: (i % 4) - 1.5, [16 + i]: 0.25 }));
  return {
    data: { X, y: [...input.y].map(Number) },
    prior: { cov: 4 },
    fresh: [row({ 1: 1 }), row({ 3: -2 })],
  };
}

/**
 * The posterior of two coefficients with independent centred priors, by the midpoint rule on a box. It shares
 * nothing with the fit but log Φ.
 */
export function gridPosterior(X: number[][], y: number[], variances: number[], box: number[][], size = 200) {
  const axes = box.map(([from, to]) =>
    Array.from({ length: size }, (_, k) => from + ((k + 0.5) * (to - from)) / size),
  );
  const points = axes[0].flatMap((a) => axes[1].map((b) => [a, b]));
  const logCell = box.reduce(
    (sum, [from, to], j) => sum + Math.log((to - from) / size / Math.sqrt(2 * Math.PI * variances[j])),
    0,
  );
  const terms = X.map((x, i) => normalLogCdf(points.map(([a, b]) => (2 * y[i] - 1) * (a * x[0] + b * x[1]))));
  const logs = points.map(([a, b], k) =>
    terms.reduce(
      (sum, term) => sum + term[k],
      logCell - (a * a) / variances[0] / 2 - (b * b) / variances[1] / 2,
    ),
  );
  const total = logs.reduce((sum, log) => sum + Math.exp(log), 0);
  const expect = (f: (beta: number[], k: number) => number) =>
    points.reduce((sum, beta, k) => sum + Math.exp(logs[k]) * f(beta, k), 0) / total;
  const mean = [0, 1].map((j) => expect((beta) => beta[j]));
  return {
    logEvidence: Math.log(total),
    mean,
    sd: [0, 1].map((j) => Math.sqrt(expect((beta) => (beta[j] - mean[j]) ** 2))),
    /** log p(yᵢ | the other rows). */
    logPredictive: (i: number) =>
      Math.log(total / logs.reduce((sum, log, k) => sum + Math.exp(log - terms[i][k]), 0)),
  };
}
