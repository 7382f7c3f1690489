import { InputError, Matrix, design } from '@finetti/core';
import { normalCdf, skewNormal } from '@finetti/dists';
import { fitProbit } from '@finetti/sun';
import { describe, expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import { VariationalProbitFit, meanField, partiallyFactorized } from '../index.js';
import { padded, problemOf, randomData, reference } from '../testing/cases.js';

const METHODS = { pfm: partiallyFactorized(), mf: meanField() };

describe.each(['pfm', 'mf'] as const)('%s', (name) => {
  const method = METHODS[name];

  test.each(['probit-vb-tall', 'probit-vb-wide'])('%s', (id) => {
    const { data, prior } = problemOf(id);
    const { elbo, mean, sd } = reference[id].expected[name];
    const fit = fitProbit(data, { prior, method, seed: 1 });
    expectClose([fit.elbo, ...fit.mean, ...fit.sd], [elbo, ...mean, ...sd], { absolute: 1e-6 });
    expect(fit.diagnostics).toMatchObject({ method: method.type, converged: true });
    const [rows, drawn] = [fit.summary(), fit.draws.summary()];
    expectClose(
      rows.flatMap((row) => [row.mean, row.sd]),
      mean.flatMap((x, j) => [x, sd[j]]),
      { absolute: 1e-6 },
    );
    drawn.forEach((row, j) => {
      expectWithinError(row.mean, mean[j], row.meanError!);
      expectWithinError(row.sd, sd[j], row.sdError!);
      const below = fit.draws.column(j).filter((x) => x < rows[j].lower).length;
      expectWithinError(below, 100, Math.sqrt(4000 * 0.025 * 0.975));
    });
    const [first] = fit.draws
      .derive((beta) => normalCdf(data.X[0].reduce((sum, x, j) => sum + x * beta[j], 0)))
      .summary();
    expectWithinError(first.mean, fit.predict().probability[0], first.meanError!);
  });

  test.each([1e-8, 1, 15, 150, 1e4, 1e8, 1e13])(
    'tall and wide forms agree with a predictor at scale %d',
    (scale) => {
      const { X, y } = randomData(12, 3);
      const data = { X: X.map(([a, b, c]) => [a, b, scale * c]), y };
      for (const prior of [{}, { mean: 0.5, cov: 2 }]) {
        const [tall, wide] = [data, padded(data, 20)].map((each) => fitProbit(each, { method, prior }));
        expectClose(wide.elbo, tall.elbo, { absolute: 1e-6 });
        const absolute = Array.from(tall.sd, (sd) => 1e-6 * sd);
        expectClose(wide.mean.slice(0, 3), tall.mean, { absolute });
        expectClose(wide.sd.slice(0, 3), tall.sd, { absolute });
        expect([tall.diagnostics.converged, wide.diagnostics.converged]).toEqual([true, true]);
      }
    },
  );

  test('so they do with a row that has a huge column to itself, separation, ties and one class', () => {
    const { X, y } = randomData(10, 2);
    for (const data of [
      { X: X.map((row, i) => [...row, i === 0 ? 1e7 : 0]), y },
      { X: X.map(([a, b]) => [a, 1e3 * b]), y: X.map((row) => row[1] > 0) },
      { X: [...X, ...X].map((row) => [...row, 1]), y: [...y, ...y] },
      { X, y: y.map(() => 0) },
      { X: [[2]], y: [1] },
    ]) {
      const [tall, wide] = [data, padded(data, 30)].map((each) => fitProbit(each, { method }));
      expectClose(wide.elbo, tall.elbo, { absolute: 1e-6 });
      expectClose(wide.mean.slice(0, 1), tall.mean.slice(0, 1), { absolute: 1e-5 * tall.sd[0] });
      expect(tall.warnings.filter((warning) => !warning.includes('separate'))).toEqual([]);
    }
  });

  test.each([3, 12, 40])('the ELBO never falls with %d columns, and stopping early warns', (p) => {
    const data = randomData(10, p);
    const last = fitProbit(data, { method });
    const fits = Array.from({ length: last.diagnostics.iterations }, (_, k) =>
      fitProbit(data, { method, maxIterations: k + 1 }),
    );
    fits.slice(1).forEach((fit, k) => expect(fit.elbo).toBeGreaterThan(fits[k].elbo - 1e-11));
    expect(fits[0].elbo).toBeLessThan(last.elbo);
    expect(fits[0].diagnostics).toMatchObject({ iterations: 1, converged: false });
    expect(fits[0].warnings[0]).toContain('raise maxIterations');
  });

  test('the method crosses threads and JSON', () => {
    const { data } = problemOf('probit-vb-tall');
    const expected = fitProbit(data, { method, seed: 1 }).toJSON();
    for (const copy of [structuredClone(method), JSON.parse(JSON.stringify(method))])
      expect(runScattered(fitProbit, data, { method: copy, seed: 1 }).toJSON()).toEqual(expected);
  });

  test.each(['tall', 'wide'])('a saved %s fit', (shape) => {
    const { data, prior } = problemOf(`probit-vb-${shape}`);
    const fit = fitProbit(data, { prior, method, seed: 1, draws: 5 });
    const copy = VariationalProbitFit.fromJSON(JSON.stringify(fit));
    const all = (each) => [each.mean, each.sd, each.predict(), each.draws.data];
    expect(all(copy)).toEqual(all(fit));
    const golden = expectSavedForm(
      VariationalProbitFit,
      fit,
      new URL(`fixtures/${name}-${shape}-1.json`, import.meta.url),
    );
    const { elbo, mean, sd } = reference[`probit-vb-${shape}`].expected[name];
    expectClose([golden.elbo, ...golden.mean, ...golden.sd], [elbo, ...mean, ...sd], { absolute: 1e-6 });
    expect(() => VariationalProbitFit.fromJSON({ ...fit.toJSON(), latent: {} })).toThrow('damaged');
    expect(String(fit)).toContain('Approximate');
  });
});

test.each([
  [30, 4],
  [10, 10],
  [8, 50],
])('MF ≤ PFM ≤ log evidence at %d × %d', (n, p) => {
  const data = randomData(n, p);
  const exact = fitProbit(data, { seed: 1, draws: 1, tolerance: 0.01 });
  const [pfm, mf] = Object.values(METHODS).map((method) => fitProbit(data, { method }));
  expect(mf.elbo).toBeLessThan(pfm.elbo);
  expect(pfm.elbo).toBeLessThan(exact.logEvidence);
  expect([pfm.warnings, mf.warnings]).toEqual([
    [],
    p > n ? [expect.stringContaining('use partiallyFactorized()')] : [],
  ]);
});

test.each([1e3, 1e7, 1e13])('separation at scale %d warns, and overlap does not', (scale) => {
  const { X, y } = randomData(30, 3);
  const scaled = X.map(([a, b, c]) => [a, b, scale * c]);
  const cases = [
    [{ X: scaled, y: X.map((row) => row[2] > 0) }, true],
    [{ X: X.map(([a, b, c]) => [a, scale * b, scale * c]), y: X.map(([, b, c]) => b > c) }, true],
    [{ X: X.map((row, i) => [...row, i < 12 && y[i] ? scale : 0]), y }, true],
    [{ X: scaled, y }, false],
  ] as const;
  for (const [data, warns] of cases) {
    const fits = [
      fitProbit(data, { method: METHODS.mf }),
      fitProbit(data, { method: METHODS.pfm }),
      fitProbit(padded(data, 40), { method: METHODS.pfm }),
      fitProbit(data, { method: partiallyFactorized({ blocks: [[0, 1]] }) }),
    ];
    for (const { warnings } of fits) expect(warnings.join().includes('separate')).toBe(warns);
  }
});

test('with orthogonal rows PFM is exact: each coefficient is skew-normal', () => {
  const fit = fitProbit(
    {
      X: [
        [2, 0],
        [0, 1],
      ],
      y: [1, 0],
    },
    { method: METHODS.pfm, seed: 1 },
  );
  const law = skewNormal({ location: 0, scale: 5, shape: 10 });
  expectClose([fit.elbo, fit.mean[0], fit.sd[0] ** 2], [-2 * Math.LN2, law.mean, law.variance], {
    absolute: 1e-10,
  });
  const [{ pdf, pdfError }] = fit.marginal(0, { at: 3 });
  expectWithinError(pdf, law.pdf(3), pdfError);
});

test('a prior in conflict with the data leaves the draws finite and centred', () => {
  const fit = fitProbit(
    { X: [[1], [1]], y: [0, 0] },
    { method: METHODS.pfm, prior: { mean: 300, cov: 0.1 }, seed: 1 },
  );
  const [{ mean, meanError }] = fit.draws.summary();
  // So far out, the latent values are pinned at 0.
  expectClose(fit.mean[0], 300 / 1.2, { absolute: 0.01 });
  expectWithinError(mean, fit.mean[0], meanError!);
});

test('60,000 rows need no n × n matrix, and lumping their latent values keeps the moments', () => {
  // With an intercept alone and balanced labels, each z is half-normal with σ² = 1/(1 − v), where v = Var(β | z).
  const n = 60_000;
  const data = {
    X: new Matrix(n, 1, new Float64Array(n).fill(1)),
    y: Array.from({ length: n }, (_, i) => i % 2),
  };
  const v = 1 / (n + 1 / 25);
  const sd = Math.sqrt(v + (n * v * v * (1 - 2 / Math.PI)) / (1 - v));
  const fit = fitProbit(data, { method: METHODS.pfm, seed: 1 });
  expectClose(fit.sd[0], sd, { relative: 1e-4 });
  const [row] = fit.draws.summary();
  expectWithinError(row.sd, sd, row.sdError!);
  expectWithinError(row.mean, 0, row.meanError!);
});

test('lumping some rows and keeping others leaves the mean at its fixed point', () => {
  // The mean-field mean is the mode, from which PFM differs by O(1/n).
  const data = randomData(2600, 3);
  const [pfm, mf] = Object.values(METHODS).map((method) => fitProbit(data, { method, seed: 1, draws: 400 }));
  expectClose(pfm.mean, mf.mean, { absolute: 5 / 2600 });
  pfm.draws.summary().forEach((row, j) => {
    expectWithinError(row.mean, pfm.mean[j], row.meanError!);
    expectWithinError(row.sd, pfm.sd[j], row.sdError!);
  });
});

test('a design is replayed, and 30,000 columns need no p × p matrix', () => {
  const table = { dose: [1, 2, 3, 4, 5, 6], cured: [0, 0, 1, 0, 1, 1] };
  const fit = fitProbit(design(table, { response: 'cured' }), { method: METHODS.pfm, seed: 1 });
  expectClose(fit.predict([{ dose: 1 }]).probability[0], fit.predict().probability[0], { absolute: 1e-12 });
  const wide = fitProbit(padded(randomData(3, 2), 30_000), { method: METHODS.pfm, draws: 2 });
  expect([wide.sd.at(-1), wide.draws.columns]).toEqual([5, 30_002]);
});

test('bad input is named', () => {
  const { data } = problemOf('probit-vb-tall');
  const refuses = (options, message) => {
    expect(() => fitProbit(data, { method: METHODS.pfm, ...options })).toThrow(InputError);
    expect(() => fitProbit(data, { method: METHODS.pfm, ...options })).toThrow(message);
  };
  refuses({ chains: 2 }, "no option 'chains'");
  refuses({ tolerance: 0 }, 'tolerance');
  refuses({ maxIterations: 0.5 }, 'maxIterations');
  refuses({ draws: 1e10 }, 'GiB');
  refuses({ method: {} }, 'made by partiallyFactorized()');
  refuses({ method: { type: 'other', module: 'elsewhere' } }, 'call other() of elsewhere');
  refuses({ method: 'pfm' }, '@finetti/variational');
  refuses({ method: meanField }, '@finetti/variational');
  expect(() => partiallyFactorized({ block: 2 } as never)).toThrow("did you mean 'blocks'");
});
