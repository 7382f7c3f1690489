// Ghalebikesabi, Holmes, Fong and Lehmann (2023), Quasi-Bayesian nonparametric density estimation via
// autoregressive predictive updates: Figure 1 and Tables 1 and 2. By default it takes one order of the columns
// and three splits, or one of the larger sets. With --full it takes the paper's ten orders and five splits, and hours.
import {
  type CopulaKernel,
  fitCopulaClassifier,
  fitCopulaDensity,
  fitCopulaRegression,
} from '@finetti/copula-updates';
import { Matrix } from '@finetti/core';
import { meanAndSd, range, select, selectRows, standardError } from '@finetti/core/internal';
import { createRng } from '@finetti/dists';
import { shuffle } from '@finetti/dists/internal';
import { type Comparison, compare } from './support/compare.js';
import { type DataSet, numericColumns, readData, unlessMissing } from './support/data.js';

const FULL = process.argv.includes('--full');
// By default, a set with more values than this is split once.
const LARGE = 5000;

const METHODS: { name: string; rho: 'shared' | 'perColumn'; kernel?: CopulaKernel }[] = [
  { name: 'R-BP', rho: 'shared' },
  { name: 'Rd-BP', rho: 'perColumn' },
  { name: 'AR-BP', rho: 'shared', kernel: { type: 'rbf' } },
  { name: 'ARd-BP', rho: 'perColumn', kernel: { type: 'rbf' } },
  { name: 'ARnet-BP', rho: 'shared', kernel: { type: 'network' } },
];
type Method = (typeof METHODS)[number];

const WINE = {
  file: 'uci-wine.csv',
  source: 'the UCI repository, Wine; name the class cultivar and the fifth measurement magnesium',
};
const PARKINSONS = {
  file: 'uci-parkinsons.csv',
  source: 'the UCI repository, Parkinsons (Little et al. 2007), without the column name',
};
const IONOSPHERE = {
  file: 'ionosphere.csv',
  source: 'the UCI repository, Ionosphere (Sigillito et al. 1989), as the class y, V1 and V3 to V34',
};
const BOSTON = { file: 'boston-housing.csv', source: "R's MASS::Boston (Harrison and Rubinfeld 1978)" };
const CONCRETE = { file: 'uci-concrete.csv', source: "R's modeldata::concrete (Yeh 1998)" };
const DIABETES = {
  file: 'diabetes-progression.csv',
  source: "scikit-learn's unscaled diabetes data (Efron et al. 2004), with the target last",
};

interface Study extends DataSet {
  name: string;
  /** The figure of each method, as printed. */
  paper: string;
}

/** `drop` are labels and discrete columns. */
const DENSITIES: (Study & { drop: string[]; size: string })[] = [
  {
    name: 'Wine',
    ...WINE,
    drop: ['cultivar', 'magnesium'],
    size: '89 × 12',
    paper: '13.57 ± 0.04, 13.32 ± 0.01, 13.45 ± 0.05, 13.22 ± 0.04, 14.41 ± 0.11',
  },
  {
    name: 'Parkinsons',
    ...PARKINSONS,
    drop: ['status'],
    size: '97 × 16',
    paper: '9.15 ± 0.04, 7.52 ± 0.05, 8.29 ± 0.11, 7.21 ± 0.12, 8.29 ± 0.17',
  },
  {
    name: 'Ionosphere',
    ...IONOSPHERE,
    drop: ['y', 'V1'],
    size: '175 × 30',
    paper: '21.15 ± 0.04, 19.82 ± 0.08, 17.16 ± 0.25, 16.48 ± 0.26, 15.32 ± 0.35',
  },
  {
    name: 'Boston',
    ...BOSTON,
    drop: ['chas'],
    size: '506 × 13, before the split',
    paper: '4.56 ± 0.04, −13.50 ± 0.59, −0.45 ± 0.77, −14.75 ± 0.89, −5.71 ± 0.62',
  },
];

/** `label` names the class of a classifier. The response of a regression is the last column. */
const SUPERVISED: (Study & { label?: string })[] = [
  { name: 'Boston', ...BOSTON, paper: '0.76 ± 0.09, 0.40 ± 0.03, 0.52 ± 0.13, 0.37 ± 0.10, 0.45 ± 0.11' },
  {
    name: 'Concrete',
    ...CONCRETE,
    paper: '0.87 ± 0.03, 0.42 ± 0.00, 0.42 ± 0.01, 0.39 ± 0.01, −0.03 ± 0.00',
  },
  { name: 'Diabetes', ...DIABETES, paper: '1.05 ± 0.03, 1.00 ± 0.02, 1.06 ± 0.02, 0.99 ± 0.02, 1.41 ± 0.07' },
  {
    name: 'Ionosphere',
    ...IONOSPHERE,
    label: 'y',
    paper: '0.26 ± 0.01, 0.34 ± 0.02, 0.21 ± 0.02, 0.20 ± 0.02, 0.24 ± 0.04',
  },
  {
    name: 'Parkinsons',
    ...PARKINSONS,
    label: 'status',
    paper: '0.37 ± 0.01, 0.27 ± 0.03, 0.29 ± 0.02, 0.28 ± 0.03, 0.26 ± 0.04',
  },
];

/** Supplement C.1: drop any column that correlates above 0.98 with an earlier one. */
function prepare(study: DataSet & { drop: string[] }): Matrix {
  const rows = readData(study);
  const names = Object.keys(rows[0]).filter((name) => !study.drop.includes(name));
  const scores = names.map((name) => {
    const values = numericColumns(rows, [name]).data;
    const { mean, sd } = meanAndSd(values);
    return values.map((x) => (x - mean) / sd);
  });
  const correlation = (a: Float64Array, b: Float64Array): number =>
    a.reduce((sum, x, i) => sum + x * b[i], 0) / (a.length - 1);
  const kept = names.filter((_, j) =>
    scores.slice(0, j).every((z) => Math.abs(correlation(z, scores[j])) <= 0.98),
  );
  return numericColumns(rows, kept);
}

type Loss = (method: Method, train: Int32Array, test: Int32Array, seed: number) => number;

/** The loss of each method over random half splits of the rows. */
function losses({ rows, data }: Matrix, loss: Loss, paper?: string): Comparison[] {
  const splits = FULL ? 5 : data.length > LARGE ? 1 : 3;
  return METHODS.map((method, m) => {
    const each = Array.from({ length: splits }, (_, seed) => {
      const order = shuffle(range(rows), createRng(seed));
      return loss(method, order.subarray(0, rows >> 1), order.subarray(rows >> 1), seed);
    });
    return {
      quantity: method.name,
      ours: meanAndSd(each).mean,
      error: splits > 1 ? standardError(each) : undefined,
      paper: paper?.split(', ')[m],
    };
  });
}

const logSd = (values: Float64Array): number => Math.log(meanAndSd(values).sd);

/** The negative log density of held-out rows, in standardised units. */
function densityLoss(data: Matrix): Loss {
  return ({ rho, kernel }, train, test, seed) => {
    const seen = selectRows(data, train);
    const fit = fitCopulaDensity(seen, { rho, kernel, columnPermutations: FULL ? 10 : 0, seed });
    const logScale = range(data.columns).reduce((sum, j) => sum + logSd(seen.column(j)), 0);
    return -meanAndSd(fit.logPdf(selectRows(data, test))).mean - logScale;
  };
}

function supervisedLoss(X: Matrix, y: Float64Array, isLabel: boolean): Loss {
  const cases = (rows: Int32Array): { X: Matrix; y: Float64Array } => ({
    X: selectRows(X, rows),
    y: select(y, rows),
  });
  return ({ rho, kernel }, train, test, seed) => {
    const fit = (isLabel ? fitCopulaClassifier : fitCopulaRegression)(cases(train), {
      rhoX: rho,
      kernel,
      seed,
    });
    return -meanAndSd(fit.logPdf(cases(test))).mean - (isLabel ? 0 : logSd(select(y, train)));
  };
}

/** Uniform on the dark squares of a 4 × 4 board. */
function chessboard(rows: number): Matrix {
  const rng = createRng(1);
  return Matrix.from(
    Array.from({ length: rows }, () => {
      const x = 4 * rng.uniform();
      return [x, rng.uniform() + 2 * Math.floor(2 * rng.uniform()) + (Math.floor(x) % 2)];
    }),
  );
}

const board = chessboard(1200);
compare(
  'Figure 1, 600 rows from a chessboard: negative log density of held-out rows',
  losses(board, densityLoss(board)),
  'The paper says that AR-BP and ARnet-BP beat R-BP. The true density gives log 6 = 1.79.',
);
for (const study of DENSITIES) {
  await unlessMissing(() => {
    const data = prepare(study);
    compare(`Table 1, ${study.name}: negative log density of held-out rows`, [
      { quantity: 'training size', ours: `${data.rows >> 1} × ${data.columns}`, paper: study.size },
      ...losses(data, densityLoss(data), study.paper),
    ]);
  });
}
for (const study of SUPERVISED) {
  await unlessMissing(() => {
    const rows = readData(study);
    const names = Object.keys(rows[0]);
    const response = study.label ?? names[names.length - 1];
    const X = numericColumns(
      rows,
      names.filter((name) => name !== response),
    );
    const loss = supervisedLoss(X, numericColumns(rows, [response]).data, study.label !== undefined);
    compare(
      `Table 2, ${study.name}: negative log likelihood of held-out responses`,
      losses(X, loss, study.paper),
    );
  });
}
console.log(
  '\nOur errors are across splits. Those of Table 1 are too small for that, so its runs probably share one split.' +
    '\nBoston has heavy ties, so its density is a row of spikes whose height depends on the bound of ρ.',
);
