// Cao, Durante and Genton (2022), Table 1: the error of predicted probabilities as the grid of data grows.
// The paper does not give its field, so we simulate one from the same process.
import { Matrix } from '@finetti/core';
import { formatNumber, formatTable, range } from '@finetti/core/internal';
import { createRng, normalCdf } from '@finetti/dists';
import { rbf } from '@finetti/linalg';
import { fitProbitGp } from '@finetti/sun';
import { partiallyFactorized } from '@finetti/variational';

const rng = createRng(1);
const kernelOf = (...alphas: number[]): ReturnType<typeof rbf> =>
  rbf({ lengthScales: alphas.map((alpha) => 1 / (Math.SQRT2 * alpha)) });

// The spectral density of exp(−30r²) is N(0, 60·I), so a sum of many random waves is a draw of the process.
const WAVES = 4000;
const waves = Array.from(range(WAVES), () => [
  Math.sqrt(60) * rng.normal(),
  Math.sqrt(60) * rng.normal(),
  2 * Math.PI * rng.uniform(),
]);
const probabilityAt = ([a, b]: number[]): number =>
  normalCdf(
    Math.sqrt(2 / WAVES) * waves.reduce((sum, [u, v, phase]) => sum + Math.cos(u * a + v * b + phase), 0),
  );
const grid = (side: number, shift: number): number[][] =>
  Array.from(range(side * side), (i) => [Math.floor(i / side), i % side].map((k) => (k + shift) / side));

const sites = [...Array.from(range(100), () => [rng.uniform(), rng.uniform()]), ...grid(10, 0.5)];
const truth = sites.map(probabilityAt);
const errors = (found: Float64Array): string =>
  [0, 100]
    .map((from) =>
      formatNumber(range(100).reduce((sum, i) => sum + (found[from + i] - truth[from + i]) ** 2, 0) / 100, 2),
    )
    .join(' / ');

// The paper searches 10 × 10 values of α between √15 and √45. We take 3 × 3.
const alphas = [15, 30, 45].map(Math.sqrt);
const tune = alphas.flatMap((a) => alphas.map((b) => kernelOf(a, b)));
const PAPER = [
  [15, '0.017 / 0.025', '0.016 / 0.025'],
  [25, '0.014 / 0.019', '0.014 / 0.017'],
  [50, '0.005 / 0.007', '0.005 / 0.004'],
  [100, '0.002 / 0.003', '0.001 / 0.001'],
] as const;

const rows = PAPER.map(([side, tiles, variational]) => {
  const X = grid(side, 1);
  const data = { X: Matrix.from(X), y: X.map((x) => rng.uniform() < probabilityAt(x)) };
  const exact = fitProbitGp(data, { tune, seed: 1 });
  const approximate = fitProbitGp(data, { kernel: exact.kernel, method: partiallyFactorized(), seed: 1 });
  return {
    n: X.length,
    form: exact.diagnostics.approximation,
    exact: errors(exact.predict(sites).probability),
    'paper, TLR': tiles,
    PFM: errors(approximate.predict(sites).probability),
    'paper, VB': variational,
  };
});
console.log(
  `\nTable 1: mean squared errors of 100 probabilities, at random sites / on a grid\n${formatTable(rows, Infinity)}`,
);
console.log(
  "The field is another, so only the order of the errors should agree. The paper's TLR is untilted, and falls behind its VB.",
);
