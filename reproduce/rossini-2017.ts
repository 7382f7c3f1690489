// Rossini (2017), doctoral thesis, Università Ca' Foscari Venezia, chapter 3: the Yule-Simon law.
import { meanAndSd, standardError } from '@finetti/core/internal';
import { type YuleSimonData, type YuleSimonPrior, createRng, fitYuleSimon, yuleSimon } from '@finetti/dists';
import { type Comparison, compare } from './support/compare.js';
import { numericColumns, readData, unlessMissing } from './support/data.js';

const SURNAMES = {
  file: 'surnames-1990.csv',
  source: 'US Census Bureau, 1990, dist.all.last: the first 500 rows, with count = percent/100 × 248,709,873',
};
const MOBY_DICK = {
  file: 'moby-word-counts.csv',
  source: "moby in R's poweRlaw (Clauset, Shalizi and Newman 2009), tabulated as occurrences and words",
};
// Table 3.6, after Chung and Cox (1994): how many artists had 1, 2, …, 16 number one hits.
const ARTISTS = [119, 57, 30, 13, 10, 4, 1, 1, 4, 2, 1, 2, 1, 1, 1, 1];
const REPLICATES = 400;

const objective = (divisions: number): [string, YuleSimonPrior] =>
  divisions ? [`loss-based, M = ${divisions}`, { type: 'lossBased', divisions }] : ['Jeffreys', 'jeffreys'];

/** The mean, median and 95% interval of α under an objective prior, or else of ρ. */
function posterior(
  data: YuleSimonData,
  [quantity, prior]: [string, YuleSimonPrior],
  paper?: string,
): Comparison {
  const { mean, median, lower, upper } = fitYuleSimon(data, { prior }).summary().at(-1)!;
  const [a, b, c, d] = [mean!, median, lower, upper].map((x) => x.toFixed(3));
  return { quantity, ours: `${a}, ${b} (${c}, ${d})`, paper };
}

compare(
  'Table 3.7: α for the music hits, as mean, median (95% interval)',
  [
    posterior(ARTISTS, objective(0), '0.08, 0.07 (0.004, 0.24)'),
    posterior(ARTISTS, objective(10), '0.13, 0.1 (0.1, 0.3)'),
    posterior(ARTISTS, objective(20), '0.11, 0.10 (0.05, 0.25)'),
    posterior(ARTISTS, objective(100), '0.10, 0.08 (0.01, 0.29)'),
    posterior({ values: ARTISTS.map((_, i) => i + 1), frequencies: ARTISTS }, [
      'Jeffreys, 248 artists',
      'jeffreys',
    ]),
  ],
  "The thesis's figures appear when the 16 frequencies are taken as the sample. The last row reads them as a table.",
);

await unlessMissing(() => {
  const counts = numericColumns(readData(SURNAMES), ['count']).data;
  const scaled = counts.map((count) => Math.round(count / 1e5));
  compare(
    'Table 3.5: α for the surnames',
    [
      posterior(scaled, objective(0), '0.53, 0.54 (0.47, 0.58)'),
      posterior(scaled, objective(10), '0.52, 0.5 (0.5, 0.6)'),
      posterior(scaled, objective(20), '0.53, 0.55 (0.45, 0.60)'),
      posterior(counts, ['Jeffreys, raw counts', 'jeffreys']),
    ],
    'The figures appear when counts are rounded to units of 100,000, which the thesis does not state.',
  );
});

await unlessMissing(() => {
  const table = numericColumns(readData(MOBY_DICK), ['occurrences', 'words']);
  const words = { values: table.column(0), frequencies: table.column(1) };
  compare(
    'Table 3.10: ρ for the words of Moby Dick',
    [
      posterior(words, ['gamma prior', 'gamma'], '0.88, 0.88 (0.86, 0.89)'),
      { quantity: 'maximum likelihood', ours: fitYuleSimon(words).mle.shape, paper: '0.88' },
    ],
    'The text is split differently: these counts have 18,855 distinct words, and the thesis has 17,221.',
  );
});

const rng = createRng(1);
const SIMULATED = [
  [0.8, 30, '0.7955'],
  [0.8, 100, '0.7606'],
  [0.8, 500, '0.8045'],
  [5, 30, '4.98'],
  [5, 100, '4.82'],
  [5, 500, '4.90'],
] as const;
compare(
  `Table 3.8: the posterior mean of ρ under the gamma prior, over ${REPLICATES} samples`,
  SIMULATED.map(([shape, n, paper]) => {
    const means = Array.from(
      { length: REPLICATES },
      () => fitYuleSimon(yuleSimon({ shape }).sample(n, rng)).summary()[0].mean!,
    );
    const { mean, sd } = meanAndSd(means);
    return {
      quantity: `ρ = ${shape}, n = ${n} (sd ${sd.toPrecision(2)})`,
      ours: mean,
      error: standardError(means),
      paper,
    };
  }),
  'The thesis prints one sample each, so compare within the sd. With 30 counts and ρ = 5, the mean is biased upwards.',
);

compare(
  `Figure 3.3, Tables 3.1 and 3.2: 95% intervals of α at n = 100, over ${REPLICATES} samples`,
  (
    [
      [0.4, '0.30'],
      [0.68, '0.20'],
      [0.9, undefined],
    ] as const
  ).flatMap(([alpha, width]) => {
    const law = yuleSimon({ shape: 1 / (1 - alpha) });
    const rows = Array.from(
      { length: REPLICATES },
      () => fitYuleSimon(law.sample(100, rng), { prior: 'jeffreys' }).summary()[1],
    );
    const average = (quantity: string, values: number[], paper?: string): Comparison => ({
      quantity: `Jeffreys, α = ${alpha}: ${quantity}`,
      ours: meanAndSd(values).mean,
      error: standardError(values),
      paper,
    });
    return [
      average(
        'coverage',
        rows.map(({ lower, upper }) => Number(lower <= alpha && alpha <= upper)),
        alpha < 0.5 ? 'near 0.95' : 'worse as α nears 1',
      ),
      average(
        'width',
        rows.map(({ lower, upper }) => upper - lower),
        width,
      ),
    ];
  }),
  'The widths in the thesis are of one sample each. Exact intervals do not lose their coverage as α nears 1.',
);
