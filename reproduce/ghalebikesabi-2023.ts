// Ghalebikesabi, Holmes, Fong and Lehmann (2023), Quasi-Bayesian nonparametric density estimation via
// autoregressive predictive updates: the rows of Table 1 without an autoregressive kernel.
import { type CopulaDensityOptions, fitCopulaDensity } from '@finetti/copula-updates';
import type { Matrix } from '@finetti/core';
import { meanAndSd, range, selectRows } from '@finetti/core/internal';
import { createRng } from '@finetti/dists';
import { shuffle } from '@finetti/dists/internal';
import { type Comparison, compare } from './support/compare.js';
import { type DataSet, numericColumns, readData, unlessMissing } from './support/data.js';

interface Study extends DataSet {
  name: string;
  /** Labels and discrete columns. */
  drop: string[];
  size: string;
  shared: string;
  perColumn: string;
}

const STUDIES: Study[] = [
  {
    name: 'Wine',
    file: 'uci-wine.csv',
    source: 'the UCI repository, Wine; name the class cultivar and the fifth measurement magnesium',
    drop: ['cultivar', 'magnesium'],
    size: '89 × 12',
    shared: '13.57 ± 0.04',
    perColumn: '13.32 ± 0.01',
  },
  {
    name: 'Parkinsons',
    file: 'uci-parkinsons.csv',
    source: 'the UCI repository, Parkinsons (Little et al. 2007), without the column name',
    drop: ['status'],
    size: '97 × 16',
    shared: '9.15 ± 0.04',
    perColumn: '7.52 ± 0.05',
  },
  {
    name: 'Ionosphere',
    file: 'ionosphere.csv',
    source: 'the UCI repository, Ionosphere (Sigillito et al. 1989), as the class y, V1 and V3 to V34',
    drop: ['y', 'V1'],
    size: '175 × 30',
    shared: '21.15 ± 0.04',
    perColumn: '19.82 ± 0.08',
  },
];
const SPLITS = 5;

/** Supplement C.1: drop any column that correlates above 0.98 with an earlier one. */
function prepare(study: Study): Matrix {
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

/** The negative log density of held-out rows, in standardised units, over random half splits. */
function testLoss(data: Matrix, options: CopulaDensityOptions): Pick<Comparison, 'ours' | 'error'> {
  const losses = Array.from({ length: SPLITS }, (_, seed) => {
    const order = shuffle(range(data.rows), createRng(seed));
    const train = selectRows(data, order.subarray(0, data.rows >> 1));
    const logPdf = fitCopulaDensity(train, { ...options, seed }).logPdf(
      selectRows(data, order.subarray(train.rows)),
    );
    const logScale = range(data.columns).reduce((sum, j) => sum + Math.log(meanAndSd(train.column(j)).sd), 0);
    return -meanAndSd(logPdf).mean - logScale;
  });
  const { mean, sd } = meanAndSd(losses);
  return { ours: mean, error: sd / Math.sqrt(SPLITS) };
}

for (const study of STUDIES) {
  await unlessMissing(() => {
    const data = prepare(study);
    const orders = { columnPermutations: 10, permutations: 10 };
    compare(`Table 1, ${study.name}: negative log density of held-out rows`, [
      { quantity: 'training size', ours: `${data.rows >> 1} × ${data.columns}`, paper: study.size },
      { quantity: 'R-BP, columns as given', ...testLoss(data, {}) },
      { quantity: 'R-BP', ...testLoss(data, orders), paper: study.shared },
      { quantity: 'Rd-BP', ...testLoss(data, { ...orders, rho: 'perColumn' }), paper: study.perColumn },
    ]);
  });
}
console.log(
  "\nOur errors are across splits. The paper's are too small for that, so its runs probably share one split.",
);
