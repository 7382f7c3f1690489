// Durante (2019), Conjugate Bayes for probit regression via unified skew-normal distributions.
// Tables are those of the preprint, which samples by HMC; the published version has another example.
import { type RegressionData, design } from '@finetti/core';
import { meanAndSd } from '@finetti/core/internal';
import { skewNormal } from '@finetti/dists';
import { type ProbitFit, fitProbit } from '@finetti/sun';
import { type Comparison, compare } from './support/compare.js';
import { readData, unlessMissing } from './support/data.js';
import { cushings } from './support/probit-data.js';

const LEUKEMIA = {
  file: 'leukemia-golub250.csv',
  source: "R's supclust package (Golub et al. 1999): leukemia.y as the column aml, then leukemia.x",
};
const PAPER = { prior: { cov: 100 }, method: 'exact', seed: 1 } as const;
const MOMENTS = ['mean', 'variance', 'skewness', 'excess kurtosis'];
const DRAWS = 1_000_000;
const BATCHES = 50;
// The paper's settings for its chains.
const CHAIN = { ...PAPER, draws: 10_000, warmup: 5000 } as const;

function moments(values: Float64Array): number[] {
  const { mean, sd } = meanAndSd(values);
  const standardized = (power: number): number =>
    values.reduce((sum, x) => sum + ((x - mean) / sd) ** power, 0) / values.length;
  return [mean, sd * sd, standardized(3), standardized(4) - 3];
}

/** The moments of one coefficient's draws, with errors from their spread over batches. */
function compareMoments(fit: ProbitFit, j: number, label: string, paper: string[]): Comparison[] {
  const values = fit.draws.column(j);
  const size = values.length / BATCHES;
  const batches = Array.from({ length: BATCHES }, (_, k) =>
    moments(values.subarray(k * size, (k + 1) * size)),
  );
  return moments(values).map((ours, m) => ({
    quantity: `${label} ${MOMENTS[m]}`,
    ours,
    error: meanAndSd(batches.map((batch) => batch[m])).sd / Math.sqrt(BATCHES),
    paper: paper[m],
  }));
}

function oneObservation(): void {
  const fit = fitProbit({ X: [[1]], y: [1] }, { ...PAPER, draws: DRAWS });
  compare(
    "Table 1: one success and a N(0, 100) prior, beside the paper's quadrature",
    compareMoments(fit, 0, 'β', ['7.94', '36.97', '0.96', '0.82']),
    'The posterior is skew-normal with scale 10 and slant 10. The text says slant 1, but the table is right.',
  );
}

function carcinoma(): void {
  const fit = fitProbit(cushings(), { ...PAPER, draws: DRAWS });
  const paper = [
    ['-3.278', '1.143', '-0.713', '0.764'],
    ['0.095', '0.002', '0.638', '0.529'],
    ['0.322', '0.014', '0.295', '0.208'],
  ];
  const distance = Math.abs(Number(paper[0][0]) - fit.mean[0]) / (fit.sd[0] / Math.sqrt(10_000));
  compare(
    "Table 2: Cushing's syndrome, beside the paper's HMC",
    paper.flatMap((row, j) => compareMoments(fit, j, `β${j + 1}`, row)),
    [
      `The paper's figures are one run of a Markov chain. Its mean of β1 is ${distance.toFixed(0)} standard errors from ours at`,
      'the ESS of 10000 that it reports, so that run was less accurate than claimed. Quadrature over β gives',
      'means of -3.353, 0.0975 and 0.328, and variances of 1.256, 0.0025 and 0.0153.',
    ].join('\n'),
  );
}

function densities(): void {
  const law = skewNormal({ location: 0, scale: 10, shape: 10 });
  const single = fitProbit({ X: [[1]], y: [1] }, PAPER).marginal(0, { at: [-1, 0, 2, 10, 25] });
  compare(
    "Figure 2: the density after one success, beside the paper's closed form",
    single.map(({ x, pdf, pdfError }) => ({
      quantity: `at ${x}`,
      ours: pdf,
      error: pdfError,
      paper: law.pdf(x).toPrecision(4),
    })),
  );
  const fit = fitProbit(cushings(), PAPER);
  compare(
    "Figure 3: the marginal densities for Cushing's syndrome",
    fit.names.flatMap((name, j) => {
      const peak = fit.marginal(name).reduce((best, point) => (point.pdf > best.pdf ? point : best));
      const [{ cdf, cdfError }] = fit.marginal(name, { at: 0 });
      return [
        {
          quantity: `β${j + 1} density at its mode, ${peak.x.toPrecision(2)}`,
          ours: peak.pdf,
          error: peak.pdfError,
        },
        {
          quantity: `P(β${j + 1} > 0)`,
          ours: 1 - cdf,
          error: cdfError,
          paper: j ? 'a positive effect' : undefined,
        },
      ];
    }),
  );
}

/** The mean and the effective sample size of each coefficient under both chains. */
function compareChains(
  data: RegressionData,
  paper: Record<'gibbs' | 'hmc', [string, number][]>,
): Comparison[] {
  return (['gibbs', 'hmc'] as const).flatMap((method) =>
    fitProbit(data, { ...CHAIN, method })
      .draws.summary()
      .flatMap(({ mean, meanError, essBulk }, j) => [
        { quantity: `${method} β${j + 1} mean`, ours: mean, error: meanError, paper: paper[method][j][0] },
        { quantity: `${method} β${j + 1} ESS`, ours: Math.round(essBulk!), paper: paper[method][j][1] },
      ]),
  );
}

function chains(): void {
  compare(
    'Table 1: Albert-Chib Gibbs against HMC, 10000 draws each',
    compareChains({ X: [[1]], y: [1] }, { gibbs: [['6.96', 162]], hmc: [['7.83', 10_000]] }),
  );
  compare(
    'Table 2: the same',
    compareChains(cushings(), {
      gibbs: [
        ['-2.993', 434],
        ['0.087', 632],
        ['0.303', 780],
      ],
      hmc: [
        ['-3.278', 10_000],
        ['0.095', 10_000],
        ['0.322', 10_000],
      ],
    }),
    "Our ESS is the bulk ESS of Vehtari et al. (2021), and the paper's is that of coda. Gibbs is slow, but not biased.",
  );
}

function leukemia(): void {
  const data = design(readData(LEUKEMIA), { response: 'aml', scale: false });
  const { logPredictive, logPredictiveError, warnings } = fitProbit(data, PAPER).loo();
  const worst = logPredictive.indexOf(Math.min(...logPredictive));
  const least = Math.exp(logPredictive[worst]);
  const mixing = (
    [
      ['gibbs', 29, 1483],
      ['hmc', 8042, 10_000],
    ] as const
  ).flatMap(([method, ...paper]) => {
    const rows = fitProbit(data, { ...CHAIN, method }).draws.summary();
    const sizes = Float64Array.from(rows, ({ essBulk }) => Math.round(essBulk!)).sort();
    return [
      { quantity: `${method}, least ESS`, ours: sizes[0], paper: paper[0] },
      { quantity: `${method}, median ESS`, ours: sizes[sizes.length >> 1], paper: paper[1] },
    ];
  });
  compare(
    `Figure 4: leukemia, ${data.X.rows} × ${data.X.columns}, leaving one out`,
    [
      {
        quantity: 'classified correctly',
        ours: logPredictive.filter((x) => x > -Math.LN2).length,
        paper: 38,
      },
      {
        quantity: 'least probability of a true class',
        ours: least,
        error: least * logPredictiveError[worst],
        paper: 'above 0.5',
      },
      ...mixing,
    ],
    warnings.join('\n'),
  );
}

for (const part of [oneObservation, carcinoma, densities, chains, leukemia]) await unlessMissing(part);
