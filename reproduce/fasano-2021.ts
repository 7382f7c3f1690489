// Fasano (2021), Advances in Bayesian inference for binary and categorical data, section 2.3: the Alzheimer study.
// The thesis does not say which 33 patients it holds out; we take the last.
import { formatNumber, formatTable } from '@finetti/core/internal';
import { type ProbitFit, type VariationalProbitFit, fitProbit } from '@finetti/sun';
import { meanField, partiallyFactorized } from '@finetti/variational';
import { type Comparison, compare, largestGap } from './support/compare.js';
import { alzheimer } from './support/probit-data.js';

const { train, test } = alzheimer();
const p = train.X.columns;
const EVERY = 200;

// The reference case 'probit-alzheimer', from numpy: Newton solutions of the two variational problems, and 40,000 tilted
// importance draws for the exact figures. Means are of the first four coefficients, and predictions of rows 301 to 305.
const REFERENCE = {
  exact: { logEvidence: -163.76569, predictive: [0.22341233, 0.1738962, 0.20446341, 0.38048729, 0.24102078] },
  PFM: {
    elbo: -170.36072,
    mean: [-8.3341765, -1.9290753, 0.6944195, -0.51310832],
    predictive: [0.23491298, 0.18308277, 0.20828916, 0.38470765, 0.24288945],
  },
  MF: {
    elbo: -1359.9938,
    mean: [-0.42155931, -0.10387376, 0.028563434, -0.042654731],
    predictive: [0.49146749, 0.49083678, 0.4829405, 0.49609833, 0.48571957],
  },
};
const checks: { quantity: string; 'largest gap': string; tolerance: string; agrees: string }[] = [];

function check(quantity: string, ours: ArrayLike<number>, expected: number[], tolerance: number): void {
  const gap = largestGap(Float64Array.from(expected), ours);
  const agrees = gap <= tolerance;
  checks.push({
    quantity,
    'largest gap': formatNumber(gap, 2),
    tolerance: String(tolerance),
    agrees: agrees ? 'yes' : 'NO',
  });
  if (!agrees) process.exitCode = 1;
}

/** The slope of `a` on `b` through the origin. */
function slope(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, x, j) => sum + x * b[j], 0) / b.reduce((sum, x) => sum + x * x, 0);
}

/** The median Wasserstein distance between marginals, which is the area between their cdfs. */
function medianDistance(exact: ProbitFit, fit: VariationalProbitFit): number {
  const distances = Float64Array.from({ length: Math.ceil(p / EVERY) }, (_, k) => {
    const truth = exact.marginal(k * EVERY);
    const ours = fit.marginal(k * EVERY, { at: truth.map(({ x }) => x) });
    return (
      ours.reduce((sum, { cdf }, i) => sum + Math.abs(cdf - truth[i].cdf), 0) * (truth[1].x - truth[0].x)
    );
  });
  return distances.sort()[distances.length >> 1];
}

for (const [label, cov] of [
  ['25', 25],
  ['25·100/p', 2500 / p],
  ['25·10/p', 250 / p],
] as const) {
  const options = { prior: { cov }, seed: 1 };
  const exact = fitProbit(train, { ...options, draws: 1 });
  const truth = exact.predict(test.X).probability;
  const first = cov === 25;
  if (first) {
    check('log evidence', [exact.logEvidence], [REFERENCE.exact.logEvidence], 0.05);
    check('exact predictions', truth, REFERENCE.exact.predictive, 0.01);
  }
  const rows = (['PFM', 'MF'] as const).flatMap((name): Comparison[] => {
    const pfm = name === 'PFM';
    const fit = fitProbit(train, { ...options, method: pfm ? partiallyFactorized() : meanField() });
    const { probability } = fit.predict(test.X);
    if (first) {
      check(`${name} ELBO`, [fit.elbo], [REFERENCE[name].elbo], 1e-4);
      check(`${name} means`, fit.mean, REFERENCE[name].mean, 1e-4);
      check(`${name} predictions`, probability, REFERENCE[name].predictive, pfm ? 0.01 : 1e-4);
    }
    const [close, shrunk] = ['on the diagonal', 'shrunk'];
    return [
      { quantity: `${name} ELBO`, ours: fit.elbo.toFixed(2) },
      {
        quantity: `${name} iterations`,
        ours: fit.diagnostics.iterations,
        paper: first ? (pfm ? 7 : 212) : undefined,
      },
      {
        quantity: `${name} means, slope on exact`,
        ours: slope(fit.mean, exact.mean),
        paper: pfm ? close : shrunk,
      },
      { quantity: `${name} sds, largest relative gap`, ours: largestGap(fit.sd, exact.sd, exact.sd) },
      {
        quantity: `${name} predictions, largest gap`,
        ours: largestGap(probability, truth),
        paper: pfm ? close : undefined,
      },
      {
        quantity: `${name} predictions, range`,
        ours: [Math.min(...probability), Math.max(...probability)]
          .map((x) => formatNumber(x, 2))
          .join(' to '),
        paper: pfm ? undefined : 'shrunk to 0.5',
      },
      ...(first
        ? [
            {
              quantity: `${name} median Wasserstein distance`,
              ours: medianDistance(exact, fit),
              paper: pfm ? 'Monte Carlo error' : 'far above it',
            },
          ]
        : []),
    ];
  });
  compare(
    `Figures 2.1 and 2.3: ${train.X.rows} × ${p}, prior variance ${label}`,
    [
      { quantity: 'log evidence', ours: exact.logEvidence, error: exact.logEvidenceError },
      {
        quantity: 'exact: classified correctly, of 33',
        ours: truth.filter((x, i) => x > 0.5 === (test.y[i] === 1)).length,
      },
      ...rows,
    ],
    first
      ? [
          'The thesis stops when the ELBO gains under 0.01; we go on until the parameters settle to 1e-8, and take Newton steps',
          `for mean field. Distances are of every ${EVERY}th coefficient, from cdfs and not from draws.`,
        ].join('\n')
      : undefined,
  );
}

console.log(`\nAgainst an independent computation (probit-alzheimer)\n${formatTable(checks, Infinity)}`);
