// Hahn, Martin and Walker (2018), On recursive Bayesian predictive distributions.
import { fitCopulaDensity, predictiveResample } from '@finetti/copula-updates';
import { meanAndSd } from '@finetti/core/internal';
import { type Rng, createRng, gamma, studentT } from '@finetti/dists';
import { OrderStatistics } from '@finetti/dists/internal';
import { findRoot } from '@finetti/linalg';
import { compare } from './support/compare.js';
import { numericColumns, readData, unlessMissing } from './support/data.js';
import { kernelQuantile } from './support/kernel-density.js';

const GALAXIES = { file: 'galaxies.csv', source: "R's MASS::galaxies, as the column velocity (Roeder 1990)" };
const AIR = {
  file: 'airquality.csv',
  source: "the 111 complete rows of R's datasets::airquality, with columns ozone and solar",
};
const PAPER = { rho: 0.95, weights: { type: 'harmonic' }, seed: 1 } as const;

function grid(from: number, spacing: number, length: number): number[] {
  return Array.from({ length }, (_, k) => from + k * spacing);
}

function galaxies(): void {
  const velocities = numericColumns(readData(GALAXIES), ['velocity']).data.map((v) => v / 1000);
  const fit = fitCopulaDensity(velocities, {
    ...PAPER,
    initial: { type: 'normal', scale: 3 },
    permutations: 100,
  });
  const points = grid(5, 0.05, 700);
  const { density, densityError } = fit.predict(points);
  const modes = points.flatMap((x, k) =>
    density[k] > density[k - 1] && density[k] > density[k + 1]
      ? [{ quantity: `density at the mode ${x.toFixed(1)}`, ours: density[k], error: densityError![k] }]
      : [],
  );
  compare(
    'Figure 1: galaxy velocities, in 1000 km/s',
    modes,
    'The paper draws the curve and prints no values. It does not give its order of the rows; ours averages 100.',
  );
  const posterior = predictiveResample(fit, { points: [10, 20, 23, 33], seed: 1 });
  compare(
    'The same, with 95% bands from the martingale posterior',
    posterior.band().flatMap(({ point, lower, upper, lowerError, upperError }) => [
      { quantity: `lower end at ${point}`, ours: lower, error: lowerError },
      { quantity: `upper end at ${point}`, ours: upper, error: upperError },
    ]),
    'The paper has no bands; these follow Fong, Holmes and Walker (2023).',
  );
}

function airQuality(): void {
  const rows = numericColumns(readData(AIR), ['ozone', 'solar']).to2DArray();
  const data = rows.map(([ozone, solar]) => [Math.cbrt(ozone), solar]);
  const fit = fitCopulaDensity(data, { rho: 'perColumn', seed: 1 });
  const cells = grid(-2, 0.1, 110).flatMap((x) => grid(-300, 10, 100).map((y) => [x, y]));
  const [ozone, solar] = fit.rho as Float64Array;
  compare(
    'Figure 3: the cube root of ozone, and solar radiation',
    [
      { quantity: 'orders averaged', ours: fit.diagnostics.orders, paper: 10 },
      { quantity: 'rho for ozone', ours: ozone },
      { quantity: 'rho for solar radiation', ours: solar },
      { quantity: 'total mass', ours: fit.pdf(cells).reduce((sum, density) => sum + density * 0.1 * 10) },
      ...[2, 3, 4].map((root) => ({
        quantity: `median radiation at an ozone of ${root ** 3} ppb`,
        ours: fit.quantile(0.5, { given: [root] }),
      })),
    ],
    'Equation (20) does not give a distribution function, so this is the update of Fong, Holmes and Walker (2023).',
  );
}

/** Equation (15) for one stream of 50 values: our check loss at the 10% quantile against a kernel estimate's. */
function scaledLossDifference(rng: Rng): number {
  const q = 0.1;
  const [a, b] = gamma({ shape: 2, rate: 1 }).sample(2, rng);
  const share = a / (a + b);
  const first = studentT({ df: 5, location: 1, scale: 1 });
  const second = studentT({ df: 5, location: 2 * rng.normal(), scale: 1 + rng.exponential() });
  const cdf = (x: number): number => share * first.cdf(x) + (1 - share) * second.cdf(x);
  const truth = findRoot((x) => cdf(x) - q, { lower: -100, upper: 100 }).x;
  const y = Float64Array.from(
    { length: 50 },
    () => (rng.uniform() < share ? first : second).sample(1, rng)[0],
  );
  const initial = { type: 'cauchy', location: 0, scale: 1 } as const;
  let fit = fitCopulaDensity(y.subarray(0, 4), { ...PAPER, initial, permutations: 0 });
  let [difference, least] = [0, 0];
  for (let j = 4; j < y.length; j++) {
    const loss = (action: number): number => (y[j] - action) * (y[j] < action ? q - 1 : q);
    difference += loss(fit.quantile(q)) - loss(kernelQuantile(y.subarray(0, j), q));
    least += loss(truth);
    fit = fit.update(y[j]);
  }
  return difference / least;
}

function onlineQuantiles(): void {
  const runs = 500;
  const percent = Float64Array.from(
    { length: runs },
    (_, k) => 100 * scaledLossDifference(createRng(1).split(k)),
  );
  const { mean, sd } = meanAndSd(percent);
  const order = new OrderStatistics(percent);
  const half = 0.5 / Math.sqrt(runs);
  const medianError = (order.quantile(0.5 + half) - order.quantile(0.5 - half)) / 2;
  const wins = percent.filter((x) => x < 0).length / runs;
  compare('Table 3: online check loss, less that of a kernel density estimate', [
    { quantity: 'mean, %', ours: mean, error: sd / Math.sqrt(runs), paper: -1.9 },
    { quantity: 'median, %', ours: order.quantile(0.5), error: medianError, paper: -1.5 },
    { quantity: 'share below 0', ours: wins, error: Math.sqrt((wins * (1 - wins)) / runs), paper: 0.64 },
  ]);
}

for (const part of [galaxies, airQuality, onlineQuantiles]) await unlessMissing(part);
