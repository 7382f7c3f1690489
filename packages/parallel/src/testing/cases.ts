// A small call of every job, for the test that a pool gives its bits. That test fails until a new job has one here.
// This is also the user's module of those calls, so they may hold functions.
// eslint-disable-next-line no-restricted-imports -- as a user's module, which is compiled apart from this package
import { fitCopulaDensity } from '@finetti/copula-updates';

const rows = Array.from({ length: 24 }, (_, i) => [Math.sin(i), Math.cos(3 * i) + i / 20]);
const X = rows.map(([x]) => [1, x]);
const labels = rows.map(([x, y]) => Number(x + y > 0.5));
const counts = rows.map(([x, y]) => 1 + Math.floor(Math.exp(x + y)));
const skewed = rows.map(([x, y]) => x + Math.exp(y));
const cov = Array.from({ length: 6 }, (_, i) =>
  Array.from({ length: 6 }, (_, j) => 1 / (1 + Math.abs(i - j))),
);
const lower = [0, -1, 1, 0, -Infinity, 0.5];
const box = { cov, lower };
const studentBox = { scale: cov, df: 4, lower };
const chains = { draws: 40, warmup: 40, chains: 3 };
const bell = { dimension: 2, logDensity: (x: Float64Array) => -(x[0] ** 2 + x[1] ** 2) / 2 };
const sloped = { ...bell, gradient: (x: Float64Array) => [-x[0], -x[1]] };
const circle = { ...bell, constraint: (x: Float64Array) => [x[0] ** 2 + x[1] ** 2 - 1], measure: 'surface' };
const pairs = { replicates: 20, lag: 5 };

/** By job id: the data and options of each call. */
export const cases: Record<string, [data: unknown, options?: object][]> = {
  fitSkewNormal: [[skewed, { starts: 3 }]],
  fitSkewT: [[skewed, { starts: 3 }]],
  fitYuleSimon: [[counts, { prior: { type: 'gamma', shape: 1, rate: 1 }, method: 'gibbs', ...chains }]],
  fitYuleSimonRegression: [[{ X, y: counts }, chains]],
  mvnProbability: [[box, { tolerance: 2e-4 }]],
  mvtProbability: [[studentBox]],
  truncatedNormalMoments: [[box]],
  truncatedStudentTMoments: [[studentBox]],
  sampleTruncatedNormal: [
    [box, { draws: 3000 }],
    [box, { method: 'hmc', ...chains }],
  ],
  sampleTruncatedStudentT: [[studentBox, { draws: 3000 }]],
  fitCopulaDensity: [
    [rows, { permutations: 3 }],
    [
      rows,
      {
        permutations: 3,
        rho: 0.8,
        kernel: (a: Float64Array, b: Float64Array) => Math.exp(-Math.abs(a[0] - b[0])),
      },
    ],
    [
      rows,
      { permutations: 3, rho: 0.8, kernel: { type: 'embedding', embed: (x: Float64Array) => [x[0] ** 2] } },
    ],
    [rows, { permutations: 3, kernel: { type: 'network' }, maxIterations: 3 }],
  ],
  predictiveResample: [
    [fitCopulaDensity(skewed, { rho: 0.8, seed: 1 }), { draws: 40, steps: 1000 }],
    [
      {
        start: () => 0.5,
        sample: (p: number, rng: { uniform(): number }) => Number(rng.uniform() < p),
        update: (p: number, y: number) => p + 0.1 * (y - p),
      },
      { draws: 20, steps: 10, statistic: (p: number) => p },
    ],
  ],
  fitCopulaRegression: [
    [
      { X, y: skewed },
      { permutations: 3, kernel: { type: 'rbf' }, maxIterations: 3 },
    ],
  ],
  fitCopulaClassifier: [
    [
      { X, y: labels },
      { permutations: 3, maxIterations: 3 },
    ],
  ],
  fitMixture: [
    [rows, { prior: { type: 'quasiBernoulli' }, ...chains }],
    [
      skewed,
      {
        base: {
          logDensity: (x: Float64Array, mean: Float64Array) => -((x[0] - mean[0]) ** 2) / 2,
          samplePrior: (rng: { normal(): number }) => rng.normal(),
          update: (_: unknown, { data }: { data: Float64Array }, rng: { normal(): number }) =>
            (data.reduce((a, b) => a + b) + Math.sqrt(data.length + 1) * rng.normal()) / (data.length + 1),
        },
        ...chains,
      },
    ],
  ],
  estimatePartition: [[[labels, counts, labels], { starts: 4 }]],
  fitProbitGp: [
    [{ X: rows, y: labels }, { draws: 48 }],
    [
      { X: rows, y: labels },
      {
        kernel: (a: number[], b: number[]) => Math.exp(-Math.abs(a[0] - b[0])),
        approximation: 'tileLowRank',
        ...chains,
      },
    ],
    [
      { X: rows, y: labels },
      { kernel: { type: 'rbf' }, mean: (x: number[]) => x[0], approximation: 'lowRank', draws: 48 },
    ],
  ],
  fitDynamicProbit: [[{ X, y: labels }, { draws: 48 }]],
  fitMultinomialProbit: [
    [
      { X, y: counts.map((count) => count % 3) },
      { model: 'sequential', draws: 48 },
    ],
    [
      { X, y: counts.map((count) => count % 3) },
      { method: 'gibbs', maxSamples: 600, ...chains },
    ],
  ],
  fitProbit: [
    [{ X, y: labels }, { draws: 500 }],
    [
      { X, y: labels },
      { method: 'gibbs', ...chains },
    ],
  ],
  sampleTarget: [
    [bell, chains],
    [sloped, chains],
  ],
  conditionalTest: [
    [
      {
        observed: skewed,
        sufficient: (x: Float64Array) => Math.hypot(...x),
        statistic: (x: Float64Array) => x[0],
      },
      { simulations: 9, steps: 5, scale: 1, method: 'serial' },
    ],
  ],
  gammaGoodnessOfFit: [[counts, { simulations: 19, steps: 5, scale: 0.3 }]],
  sampleManifold: [[circle, chains]],
  unbiasedEstimate: [[sloped, { replicates: 20, h: (x: Float64Array) => [x[0] ** 2], signedMeasure: true }]],
  asymptoticVariance: [[bell, { ...pairs, warmup: 5 }]],
  sampleMeetingTimes: [[bell, pairs]],
  totalVariationBound: [[bell, pairs]],
  wassersteinBound: [[bell, pairs]],
};
