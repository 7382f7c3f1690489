import { readFileSync } from 'node:fs';
import { InputError, design } from '@finetti/core';
import { withBackend } from '@finetti/core/internal';
import { createRng, normalCdf, normalQuantile } from '@finetti/dists';
import { gram, matmul } from '@finetti/linalg';
import { describe, expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import { ProbitFit, fitProbit } from '../index.js';
import { exampleRows, gridPosterior, problemOf, reference } from '../testing/cases.js';

// Errors have 11 degrees of freedom, so this many give a false alarm once in 11,000 comparisons.
const ERRORS = 6;

/** Within the stated errors, and the rounding of a truth that has `digits` digits. */
function expectEstimate(estimate, truth, error, digits = 6) {
  expectClose(estimate, truth, {
    absolute: Array.from(error, (e: number) => ERRORS * e),
    relative: 10 ** (1 - digits) / 2,
  });
}

/** Checks the first coefficients, both in the summaries and in the draws. */
function expectPosterior(fit: ProbitFit, { logEvidence, mean, sd }, digits = 6) {
  expect(fit.warnings).toEqual([]);
  expectEstimate(fit.logEvidence, logEvidence, [fit.logEvidenceError], digits);
  const own = fit.summary({ units: 'design' }).slice(0, mean.length);
  own.forEach((row, j) =>
    expectClose([fit.mean[j], fit.sd[j], fit.meanError[j]], [row.mean, row.sd, row.meanError], {
      absolute: 1e-9 * row.sd,
    }),
  );
  for (const rows of [own, fit.draws.summary().slice(0, mean.length)]) {
    expectEstimate(
      rows.map((row) => row.mean),
      mean,
      rows.map((row) => row.meanError),
      digits,
    );
    expectEstimate(
      rows.map((row) => row.sd),
      sd,
      rows.map((row) => row.sdError),
      digits,
    );
  }
}

const GOLDEN = JSON.parse(readFileSync(new URL('fixtures/golden-results.json', import.meta.url), 'utf8'));

const SMALL = [
  'probit-single',
  'probit-cushings',
  'probit-informative-prior',
  'probit-separated',
  'probit-prior-conflict',
  'probit-unscaled',
];

describe.each(['auto', 'hmc', 'metropolis'] as const)('%s', (method) => {
  test.each([
    ...SMALL,
    ...(method === 'hmc' ? [] : ['probit-no-events']),
    ...(method === 'metropolis' ? [] : ['probit-wide']),
  ])('%s', (id) => {
    const { data, prior, fresh } = problemOf(id);
    const {
      logEvidence,
      meanFirst4,
      sdFirst4,
      mean = meanFirst4,
      sd = sdFirst4,
      predictive,
      skewness,
    } = reference[id].expected;
    const fit = fitProbit(data, { prior, method, seed: 1 });
    if (method !== 'hmc') expect(fit.diagnostics.method).toBe(method === 'auto' ? 'exact' : method);
    expectPosterior(fit, { logEvidence, mean, sd });
    const { probability, probabilityError } = fit.predict(fresh);
    expectEstimate(probability, predictive, probabilityError);
    // The accuracy that the reference asks of the defaults.
    expectClose(fit.logEvidence, logEvidence, { absolute: 0.02 });
    expectClose(fit.mean.slice(0, mean.length), mean, { absolute: sd.map((x) => 0.03 * x) });
    expectClose(probability, predictive, { absolute: 0.005 });
    for (const [j, truth] of (skewness ?? []).entries()) {
      const [cube] = fit.draws.derive((beta) => ((beta[j] - mean[j]) / sd[j]) ** 3).summary();
      expectWithinError(cube.mean, truth, cube.meanError!);
    }
  });

  test('a pool gives the same bits', () => {
    const { data, prior } = problemOf('probit-informative-prior');
    const options = { prior, method, seed: 2, draws: 600, chains: 2, tolerance: 0.01 };
    expect(runScattered(fitProbit, data, options).toJSON()).toEqual(fitProbit(data, options).toJSON());
  });

  test('interval ends are those of the skew-normal', () => {
    // With one success at x = 1 and a vague prior, β/10⁴ is half-normal to four digits.
    const [row] = fitProbit({ X: [[1]], y: [1] }, { prior: { cov: 1e8 }, method, seed: 1 }).summary({
      level: 0.8,
    });
    expectEstimate(
      [row.lower, row.upper],
      [0.55, 0.95].map((p) => 1e4 * normalQuantile(p)),
      [row.lowerError, row.upperError],
      4,
    );
    expect(row.upperError).toBeLessThan(0.02 * row.sd);
  });
});

describe('probit-pima', () => {
  const rows = exampleRows('pima');
  const fit = fitProbit(design(rows, { response: 'diabetes' }), { seed: 1, draws: 1000 });

  test('matches the reference', () => {
    // The reference is itself Monte Carlo, so it is held to its own tolerances.
    const { logEvidence, mean, sd, predictive } = reference['probit-pima'].expected;
    expectClose(fit.logEvidence, logEvidence, { absolute: 0.02 });
    expectClose(fit.mean, mean, { absolute: sd.map((x) => 0.03 * x) });
    expectClose(fit.sd, sd, { relative: 0.03 });
    expectClose(fit.predict(rows.slice(0, 3)).probability, predictive, { absolute: 0.005 });
    expect(fit.diagnostics).toMatchObject({ method: 'exact', evidenceMethod: 'importance', converged: true });
    fit.draws.summary().forEach((row, j) => expectWithinError(row.mean, fit.mean[j], row.meanError!));
  });

  test('the summary speaks in the units of the table', () => {
    const summary = fit.summary();
    expect(summary.map((row) => row.parameter)).toEqual([
      '(Intercept)',
      'npreg',
      'glu',
      'bp',
      'skin',
      'bmi',
      'ped',
      'age',
    ]);
    const raw = summary.reduce((sum, { parameter, mean }) => sum + mean * (rows[0][parameter] ?? 1), 0);
    expectClose(raw, matmul(design(rows, { response: 'diabetes' }).X, fit.mean)[0], { relative: 1e-10 });
    expect(String(fit)).toContain('532 × 8: 1000 exact independent draws');
  });

  test('simulated labels and pointwise likelihoods average to the predictions', () => {
    const { probability } = fit.predict();
    const labels = fit.simulate(rows.slice(0, 3));
    const likelihoods = fit
      .pointwiseLogLikelihood()
      .derive((x) => x.slice(0, 3).map(Math.exp))
      .summary();
    for (const [i, p] of probability.slice(0, 3).entries()) {
      expectWithinError(
        labels.column(i).reduce((sum, label) => sum + label) / 1000,
        p,
        Math.sqrt((p * (1 - p)) / 1000),
      );
      expectWithinError(
        likelihoods[i].mean,
        rows[i].diabetes === 'Yes' ? p : 1 - p,
        likelihoods[i].meanError!,
      );
    }
  });
});

describe('hard input', () => {
  const x = [-1.4, -0.9, -0.3, 0.1, 0.4, 0.8, 1.3, 2.1, 0.4, -2];
  const y = [0, 1, 0, 0, 1, 0, 1, 1, 0, 0];
  const scaled = (scale: number) => x.map((value) => [1, value * scale]);
  const truthAt = (scale: number) =>
    gridPosterior(scaled(scale), y, [25, 25], [[-5, 5], scale > 1 ? [-4 / scale, 7 / scale] : [-40, 40]]);

  test.each([1e-8, 1e5, 1e8, 1e13, 1e30])('a predictor at scale %d beside an intercept', (scale) => {
    for (const method of ['auto', 'metropolis'] as const) {
      expectPosterior(fitProbit({ X: scaled(scale), y }, { method, seed: 1 }), truthAt(scale));
    }
  });

  test.each([1e3, 1e13])('the same at scale %d, with 30 empty columns and so p > n', (scale) => {
    const X = scaled(scale).map((row) => [...row, ...Array(30).fill(0)]);
    const fit = fitProbit({ X, y }, { seed: 1 });
    expectPosterior(fit, truthAt(scale));
    expectClose([fit.mean[31], fit.sd[31]], [0, 5], { absolute: 1e-12 });
  });

  test('separation at a huge scale leaves the half-normal prior', () => {
    const fit = fitProbit({ X: [[-2e13], [-1e13], [3e13]], y: [0, 0, 1] }, { seed: 1 });
    expectPosterior(
      fit,
      { logEvidence: -Math.LN2, mean: [5 * Math.sqrt(2 / Math.PI)], sd: [5 * Math.sqrt(1 - 2 / Math.PI)] },
      9,
    );
  });

  const halfNormal = { mean: [0, 5 * Math.sqrt(2 / Math.PI)], sd: [5, 5 * Math.sqrt(1 - 2 / Math.PI)] };

  test.each([1e8, 1e11, 1e13, 1e14, 1e20])(
    'separation at scale %d leaves the intercept its prior',
    (scale) => {
      const fit = fitProbit({ X: scaled(scale), y: x.map((value) => value > 0) }, { seed: 1 });
      expect(fit.warnings).toEqual([]);
      expectEstimate(fit.logEvidence, -Math.LN2, [fit.logEvidenceError]);
      expectEstimate(fit.mean, halfNormal.mean, fit.meanError);
      const rows = fit.summary();
      expectEstimate(
        rows.map((row) => row.sd),
        halfNormal.sd,
        rows.map((row) => row.sdError),
      );
    },
  );

  // The likelihood is the indicator of v·β > 0, so β is half-normal along v and keeps its prior across it.
  const collinear = (scale: number, padding = 0) => {
    const v = [0.3, 1.7, -0.9];
    const along = v.map((entry) => entry / Math.hypot(...v));
    return {
      data: {
        X: x.map((value) => [...v.map((entry) => scale * entry * value), ...Array(padding).fill(0)]),
        y: x.map((value) => value > 0),
      },
      truth: {
        logEvidence: -Math.LN2,
        mean: along.map((share) => 5 * share * Math.sqrt(2 / Math.PI)),
        sd: along.map((share) => 5 * Math.sqrt(1 - (2 * share * share) / Math.PI)),
      },
    };
  };

  test.each([
    [1e7, 0],
    [1e10, 0],
    [1e8, 12],
  ])('collinear columns that separate at scale %d, beside %d empty ones', (scale, padding) => {
    const { data, truth } = collinear(scale, padding);
    expectPosterior(fitProbit(data, { seed: 1 }), truth);
  });

  test('where neither space can hold the posterior, a warning says that the errors do not cover it', () => {
    const options = { seed: 1, method: 'metropolis', draws: 1, warmup: 1, maxSamples: 24000 } as const;
    expect(fitProbit(collinear(1e20, 12).data, options).warnings).toContainEqual(
      expect.stringContaining('No proposal fits'),
    );
  });

  test('Metropolis on a posterior that its proposal misses leaves the evidence and moments to tilting', () => {
    const { data, truth } = collinear(1e6, 12);
    const fit = fitProbit(data, { seed: 1, method: 'metropolis', draws: 20 });
    expect(fit.diagnostics).toMatchObject({ method: 'metropolis', evidenceMethod: 'tilting' });
    expectEstimate(fit.logEvidence, truth.logEvidence, [fit.logEvidenceError]);
    expectEstimate(fit.mean.slice(0, 3), truth.mean, fit.meanError.slice(0, 3));
  });

  test.each([1e7, 1e13])(
    'with p > n, a full prior and a predictor at scale %d, predictions hold',
    (scale) => {
      // Empty columns drop out, and leave the first and last coefficients their own prior.
      const p = 20;
      const cov = Array.from({ length: p }, (_, i) => Array.from({ length: p }, (_, j) => (i === j ? 4 : 2)));
      const X = scaled(scale).map(([one, value]) => [one, ...Array(p - 2).fill(0), value]);
      const wide = fitProbit({ X, y }, { prior: { cov }, seed: 1 }).predict();
      const pair = cov.slice(0, 2).map((row) => row.slice(0, 2));
      const tall = fitProbit({ X: scaled(scale), y }, { prior: { cov: pair }, seed: 2 }).predict();
      const errors = wide.probabilityError.map((error, i) => Math.hypot(error, tall.probabilityError[i]));
      expectEstimate(wide.probability, tall.probability, errors);
    },
  );

  test('a huge wide row that is seen with both labels has probability one half, or a warning', () => {
    const fitAt = (p: number) => {
      const row = Array.from({ length: p }, (_, j) => 1e8 * Math.cos(j));
      return fitProbit({ X: [row, row], y: [0, 1] }, { seed: 1, draws: 1 });
    };
    const { probability, probabilityError } = fitAt(10).predict();
    expectEstimate(probability, [0.5, 0.5], probabilityError);
    expect(fitAt(1100).warnings).toEqual([expect.stringContaining('Rounding may spoil predictions')]);
  });

  test('a new row whose variance would overflow is refused', () => {
    const fit = fitProbit({ X: scaled(1), y }, { seed: 1, tolerance: 0.02 });
    expect(() => fit.predict([[1, 1e200]])).toThrow('row 0 of X·β exceeds');
  });

  test('with p > n a huge separating predictor has no other route, and warns of its rounding', () => {
    const X = scaled(1e13).map((row) => [...row, ...Array(12).fill(0)]);
    const fit = fitProbit({ X, y: x.map((value) => value > 0) }, { seed: 1 });
    expect(fit.warnings).toEqual([expect.stringContaining('Rounding may move')]);
    expectEstimate(fit.mean.slice(0, 2), halfNormal.mean, fit.meanError.slice(0, 2));
  });

  test('a wide posterior that doubles cannot hold is refused', () => {
    const X = scaled(1e20).map((row) => [...row, ...Array(12).fill(0)]);
    expect(() => fitProbit({ X, y: x.map((value) => value > 0) }, { seed: 1 })).toThrow(
      'orders of magnitude',
    );
  });

  test('random designs at mixed scales, with a prior mean, give one answer in both spaces', () => {
    const rng = createRng(1);
    for (let trial = 0; trial < 12; trial++) {
      const scales = [1, 1e4, 1e13, 10 ** (13 * rng.uniform())];
      const X = Array.from({ length: 30 }, () => scales.map((scale, j) => (j ? scale * rng.normal() : 1)));
      const labels = X.map(() => rng.integer(2));
      const options = { prior: { mean: trial % 2 }, seed: trial, draws: 1, tolerance: 0.02 };
      const latent = fitProbit({ X: X.map((row) => [...row, ...Array(30).fill(0)]), y: labels }, options);
      const direct = fitProbit({ X, y: labels }, { ...options, method: 'metropolis' });
      const errors = [
        Math.hypot(latent.logEvidenceError, direct.logEvidenceError),
        ...direct.meanError.map((error, j) => Math.hypot(error, latent.meanError[j])),
      ];
      expectEstimate(
        [latent.logEvidence, ...latent.mean.slice(0, 4)],
        [direct.logEvidence, ...direct.mean],
        errors,
      );
    }
  });

  test('a repeated column splits its coefficient', () => {
    const truth = gridPosterior(
      scaled(1),
      y,
      [25, 50],
      [
        [-5, 5],
        [-4, 7],
      ],
    );
    const fit = fitProbit({ X: x.map((value) => [1, value, value]), y }, { seed: 1 });
    expectPosterior(fit, {
      ...truth,
      mean: [truth.mean[0], truth.mean[1] / 2],
      sd: [truth.sd[0], Math.sqrt(truth.sd[1] ** 2 / 4 + 12.5)],
    });
  });

  test('a wide fit with a full prior agrees with the tall fit that rows of zeros make of it', () => {
    const rng = createRng(1);
    const random = (rows: number, columns: number) =>
      Array.from({ length: rows }, () => Array.from({ length: columns }, () => rng.normal()));
    const [X, fresh] = [random(6, 9), random(2, 9)];
    const prior = { mean: random(1, 9)[0], cov: gram(random(12, 9)) };
    const labels = y.slice(0, 6);
    const wide = fitProbit({ X, y: labels }, { prior, seed: 1 });
    const tall = fitProbit(
      { X: [...X, ...Array(3).fill(Array(9).fill(0))], y: [...labels, 0, 1, 0] },
      { prior, seed: 2, tolerance: 3e-4 },
    );
    expectPosterior(wide, { ...tall, logEvidence: tall.logEvidence + 3 * Math.LN2 }, 4);
    const [ours, theirs] = [wide, tall].map((fit) => fit.predict(fresh));
    expectEstimate(
      ours.probability,
      theirs.probability,
      ours.probabilityError.map((error, i) => Math.hypot(error, theirs.probabilityError[i])),
    );
  });

  test('20,000 rows of one class take the coefficients route, and say so', () => {
    const n = 20000;
    const fit = fitProbit({ X: Array(n).fill([1]), y: Array(n).fill(1) }, { seed: 1 });
    const grid = Array.from({ length: 4000 }, (_, k) => (k + 0.5) / 100);
    const mass = grid.map(
      (b) => (normalCdf(b) ** n * Math.exp((-b * b) / 50)) / Math.sqrt(50 * Math.PI) / 100,
    );
    const [total, first, second] = [0, 1, 2].map((power) =>
      grid.reduce((sum, b, k) => sum + mass[k] * b ** power, 0),
    );
    expectPosterior(fit, {
      logEvidence: Math.log(total),
      mean: [first / total],
      sd: [Math.sqrt(second / total - (first / total) ** 2)],
    });
    expect(fit.diagnostics).toMatchObject({ method: 'metropolis', evidenceMethod: 'importance' });
  });

  test('without WebAssembly', () => {
    const fit = withBackend('javascript', () => fitProbit({ X: scaled(3), y }, { seed: 1, tolerance: 0.02 }));
    expectPosterior(fit, truthAt(3));
  });

  test('when the weights are too few, the summaries come from the draws, with a warning', () => {
    const fit = fitProbit({ X: scaled(3), y }, { seed: 1, maxSamples: 24 });
    expect(fit.diagnostics).toMatchObject({ summaryMethod: 'draws', converged: false });
    expect(fit.warnings).toHaveLength(2);
    expectEstimate(fit.mean, truthAt(3).mean, fit.meanError);
  });
});

test('bad input is named', () => {
  const X = [
    [1, 0],
    [1, 1],
  ];
  const refuses = (data, options, message) => {
    expect(() => fitProbit(data, options)).toThrow(InputError);
    expect(() => fitProbit(data, options)).toThrow(message);
  };
  refuses({ X, y: [0, 2] }, {}, 'y[1] is 2');
  refuses({ X, y: [0, NaN] }, {}, 'y[1]');
  refuses({ X: [[1, 0], [1]], y: [0, 1] }, {}, 'ragged');
  refuses(
    {
      X: [
        [1, 0],
        [1, NaN],
      ],
      y: [0, 1],
    },
    {},
    'row 1, column 1',
  );
  refuses({ X: [], y: [] }, {}, 'empty');
  refuses(
    { X, y: [0, 1] },
    {
      prior: {
        cov: [
          [1, 2],
          [2, 1],
        ],
      },
    },
    'prior.cov must be positive definite',
  );
  refuses({ X, y: [0, 1] }, { prior: { cov: [1, 0] } }, 'prior.cov[1]');
  refuses({ X, y: [0, 1] }, { prior: { mean: [1, 2, 3] } }, 'prior.mean must have length 2');
  refuses({ X, y: [0, 1] }, { draw: 5 }, "did you mean 'draws'");
  refuses({ X, y: [0, 1] }, { draws: 1e10 }, 'GiB');
  refuses(design(exampleRows('cushings'), { response: 'Type' }), {}, 'two levels, but has 4');
});

describe('saved fits', () => {
  const rows = exampleRows('cushings').map((row) => ({ ...row, Type: row.Type === 'c' }));
  const options = { seed: 1, draws: 12, maxSamples: 48 };
  const wide = {
    X: [
      [1, 2, 0, 1e9],
      [1, -1, 3, -2e9],
      [1, 0, 1, 1e9],
    ],
    y: [1, 0, 0],
  };

  test.each([
    ['tall', () => fitProbit(design(rows, { response: 'Type' }), options), rows.slice(0, 2)],
    ['wide', () => fitProbit(wide, options), wide.X],
  ])('%s', (name, make, fresh) => {
    const fit = make();
    const copy = ProbitFit.fromJSON(JSON.stringify(fit));
    expect([copy.summary(), copy.predict(fresh), copy.draws.data]).toEqual([
      fit.summary(),
      fit.predict(fresh),
      fit.draws.data,
    ]);
    const golden = expectSavedForm(
      ProbitFit,
      fit,
      new URL(`fixtures/probit-${name}-1.json`, import.meta.url),
    );
    // What the file gave when it was written.
    expectClose([...golden.mean, ...golden.sd, ...golden.predict(fresh).probability], GOLDEN[name], {
      relative: 1e-9,
    });
    expect(() => ProbitFit.fromJSON({ ...fit.toJSON(), names: ['a'] })).toThrow('damaged');
  });
});
