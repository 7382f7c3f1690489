import { InputError, design } from '@finetti/core';
import { createRng } from '@finetti/dists';
import { describe, expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { runScattered } from '#testing/jobs';
import { expectSavedForm } from '#testing/saved';
import { fitProbit } from '../probit/fit.js';
import { dynamicSmall } from '#testing/probit-family';
import { DynamicProbitFit, ProbitParticleFilter, fitDynamicProbit, probitParticleFilter } from './index.js';

const { data, model, expected } = dynamicSmall;
const fit = fitDynamicProbit(data, { ...model, seed: 1, tolerance: 0.002, draws: 4000 });
const hypot = (a: ArrayLike<number>, b: ArrayLike<number>) => Array.from(a, (x, i) => Math.hypot(x, b[i]));

describe("'dynamic-small'", () => {
  test('the smoother, the likelihood and the forecast', () => {
    expectWithinError(fit.logEvidence, expected.logLikelihood, fit.logEvidenceError);
    expectWithinError(fit.mean.data, expected.smoothMean, fit.meanError.data);
    expectClose(fit.sd.data, expected.smoothSd, { absolute: 0.015 });
    const { mean, sd } = fit.predict();
    expectClose([mean.get(0, 0), sd.get(0, 0)], expected.forecastMeanSd, { absolute: 0.015 });
    expect(fit.summary()[2]).toMatchObject({
      time: 2,
      parameter: 'x0',
      mean: expect.closeTo(fit.mean.get(2, 0), 10),
    });
  });

  test('the exact filter and forecast, as distributions', () => {
    const laws = [fit.stateDistribution(2), fit.stateDistribution(), fit.stateDistribution(6)];
    const means = laws.map((law) => law.sample(20_000, createRng(1)).data.reduce((a, b) => a + b) / 20_000);
    const truth = [expected.filterMean[2], expected.smoothMean[5], expected.forecastMeanSd[0]];
    expectWithinError(
      means,
      truth,
      [0.66, 0.69, 0.84].map((sd) => sd / Math.sqrt(20_000)),
    );
  });

  test.each(['raoBlackwellized', 'optimal', 'bootstrap'] as const)('the %s filter', (method) => {
    const found = fit.filter({ method, particles: 48_000 });
    expectWithinError(
      found.probability,
      expected.oneStep,
      found.probabilityError.map((error) => error + 1e-6),
    );
    expectWithinError(found.mean.data, expected.filterMean, found.meanError.data);
    expectClose(found.sd.data, expected.filterSd, { absolute: 0.015 });
  });

  test('a filter started from a fit goes on as if it had seen the series', () => {
    const start = fitDynamicProbit(
      { ...data, y: data.y.slice(0, 4) },
      { ...model, seed: 2, tolerance: 0.002 },
    );
    const first = start.particleFilter({ particles: 24_000 });
    const ahead = [first.predict({ X: data.X }).probability, start.predict().probability.data];
    expectClose(ahead[0], ahead[1], { absolute: 0.003 });
    const last = data.y.slice(4).reduce((filter, y) => filter.update({ y, X: data.X }), first);
    expect([first.time, last.time]).toEqual([4, 6]);
    expectClose([last.logEvidence, last.mean[0]], [expected.logLikelihood, expected.filterMean[5]], {
      absolute: 0.015,
    });
  });
});

describe('two states with matrices that vary, and missing outcomes', () => {
  const y = [
    [1, null],
    [null, null],
    [0, 1],
    [1, 1],
    [null, 0],
  ];
  const X = y.map((_, t) => [
    [1, t / 2],
    [-0.5, 1],
  ]);
  const system = {
    transition: y.map((_, t) => [
      [0.9, 0.3 * t],
      [-0.2, 0.7],
    ]),
    stateNoise: y.map((_, t) =>
      t === 2
        ? [
            [0.3, 0.3],
            [0.3, 0.3],
          ]
        : [
            [0.5, 0.1],
            [0.1, 0.2],
          ],
    ),
    noise: y.map((_, t) => [
      [1, 0.2 * t - 0.5],
      [0.2 * t - 0.5, 1.5],
    ]),
  };
  const prior = {
    mean: [0.4, -0.3],
    cov: [
      [1, 0.3],
      [0.3, 0.5],
    ],
  };
  const varying = fitDynamicProbit({ X, y }, { ...system, prior, seed: 1, draws: 8000, tolerance: 0.002 });

  // The oracle simulates the model, and keeps the paths that give these outcomes.
  const rng = createRng(5);
  const noisy = ([u, v]: number[], [[a, b], [, c]]: number[][]) => {
    const first = rng.normal();
    return [
      u + Math.sqrt(a) * first,
      v + (b / Math.sqrt(a)) * first + Math.sqrt(Math.max(c - (b * b) / a, 0)) * rng.normal(),
    ];
  };
  const apply = (m: number[][], x: number[]) => m.map((row) => row[0] * x[0] + row[1] * x[1]);
  const [tries, kept] = [300_000, [] as number[][]];
  for (let k = 0; k < tries; k++) {
    let [state, path] = [noisy(prior.mean, prior.cov), [] as number[]];
    const agrees = y.every((seen, t) => {
      state = noisy(apply(system.transition[t], state), system.stateNoise[t]);
      path = [...path, ...state];
      return noisy(apply(X[t], state), system.noise[t]).every(
        (z, i) => seen[i] === null || z > 0 === !!seen[i],
      );
    });
    if (agrees) kept.push(path);
  }
  const average = (rows: number[][], f: (path: number[]) => number) => {
    const values = rows.map(f);
    const mean = values.reduce((a, b) => a + b) / rows.length;
    return { mean, error: Math.hypot(...values.map((value) => value - mean)) / rows.length };
  };

  test('the likelihood and the smoothed means match simulation', () => {
    expectWithinError(varying.logEvidence, Math.log(kept.length / tries), 1 / Math.sqrt(kept.length));
    const truth = Array.from({ length: 10 }, (_, j) => average(kept, (path) => path[j]));
    expectWithinError(
      varying.mean.data,
      truth.map(({ mean }) => mean),
      truth.map(({ error }) => error),
    );
  });

  test('whole paths match it, across times too', () => {
    const paths = varying.draws.to2DArray();
    for (const f of [(p) => p[0], (p) => p[3] ** 2, (p) => p[0] * p[8], (p) => (p[2] - p[5]) ** 2] as ((
      p: number[],
    ) => number)[]) {
      const [ours, truth] = [average(paths, f), average(kept, f)];
      expectWithinError(ours.mean, truth.mean, Math.hypot(ours.error, truth.error));
    }
    // The step into time 2 has singular noise: both states move alike.
    for (const p of paths.slice(0, 5))
      expect(p[4] - 0.9 * p[2] - 0.6 * p[3]).toBeCloseTo(p[5] + 0.2 * p[2] - 0.7 * p[3], 6);
  });

  test('simulated outcomes repeat the data as often as the pointwise likelihoods say', () => {
    const [again, logs] = [varying.simulate().to2DArray(), varying.pointwiseLogLikelihood()];
    expect(logs.names).toEqual(['y[0]', 'y[2]', 'y[3]', 'y[4]']);
    [0, 2, 3, 4].forEach((t, column) => {
      const same = average(again, (row) =>
        Number(y[t].every((seen, i) => seen === null || seen === row[2 * t + i])),
      );
      expectWithinError(
        same.mean,
        average(logs.to2DArray(), (row) => Math.exp(row[column])).mean,
        same.error,
      );
    });
  });

  test('the filter at the end is the smoother there', () => {
    const { mean, meanError } = varying.filter();
    expectWithinError(mean.row(4), varying.mean.row(4), hypot(meanError.row(4), varying.meanError.row(4)));
  });
});

test('with no state noise it is probit regression, on raw rows too', () => {
  const trial = design(
    { dose: [1, 2, 3, 4, 5, 6, 7, 8], cured: [0, 0, 1, 0, 1, 0, 1, 1] },
    { response: 'cured' },
  );
  const [ours, theirs] = [fitDynamicProbit(trial, { stateNoise: 0, seed: 1 }), fitProbit(trial, { seed: 2 })];
  expectWithinError(
    ours.logEvidence,
    theirs.logEvidence,
    Math.hypot(ours.logEvidenceError, theirs.logEvidenceError),
  );
  expectWithinError(ours.mean.row(0), theirs.mean, hypot(ours.meanError.row(0), theirs.meanError));
  const rows = [{ dose: 2 }, { dose: 9 }];
  const [a, b] = [ours.predict(rows), theirs.predict(rows)];
  expectWithinError(a.probability.data, b.probability, hypot(a.probabilityError.data, b.probabilityError));
});

test('the estimate of the state noise beats its neighbours, and can be 0', () => {
  const y = Array.from({ length: 60 }, (_, t) => Math.sin(t / 5) > (((t * 0.618) % 1) - 0.5) * 2.5);
  const found = runScattered(fitDynamicProbit, { y }, { seed: 1, draws: 12 });
  for (const factor of [1 / 3, 3]) {
    const other = fitDynamicProbit(
      { y },
      { stateNoise: factor * found.stateNoise.get(0, 0), seed: 1, draws: 12 },
    );
    expect(other.logEvidence).toBeLessThan(found.logEvidence);
  }
  expect(fitDynamicProbit({ y: y.map((_, t) => t % 2) }, { seed: 1, draws: 12 }).stateNoise.get(0, 0)).toBe(
    0,
  );
  expect(fitDynamicProbit({ y: [1] }, { seed: 1, draws: 12 }).logEvidence).toBeCloseTo(Math.log(0.5), 12);
});

test('the extended Kalman filter takes one Newton step', () => {
  const filter = probitParticleFilter(
    { states: 1, stateNoise: 1, prior: { cov: 1 } },
    { method: 'extendedKalman' },
  ).update({ y: 1 });
  // At 0, log Φ has the slope √(2/π) and the curvature 2/π.
  const variance = 1 / (1 / 2 + 2 / Math.PI);
  expectClose(
    [filter.mean[0], filter.sd[0] ** 2, filter.probability],
    [variance * Math.sqrt(2 / Math.PI), variance, 0.5],
    { relative: 1e-9 },
  );
  expect(filter.update({ y: null }).sd[0] ** 2).toBeCloseTo(variance + 1, 9);
});

test('collapsed particles warn with their effective size, unless Rao-Blackwellised', () => {
  const run = (method: 'optimal' | 'raoBlackwellized') =>
    Array.from({ length: 150 }).reduce<ProbitParticleFilter>(
      (filter, _, t) => filter.update({ y: t % 3 > 0 }),
      probitParticleFilter({ states: 1, stateNoise: 0 }, { method, particles: 600, seed: 1 }),
    );
  expect(run('optimal').warnings.join()).toMatch(
    /At time \d+ the 600 particles had an effective size of only \d/,
  );
  expect(run('raoBlackwellized').warnings).toEqual([]);
});

test('a fit and a filter are saved, and a filter goes on with the same bits', () => {
  const small = fitDynamicProbit(data, { ...model, seed: 1, draws: 12, maxSamples: 48 });
  const golden = expectSavedForm(
    DynamicProbitFit,
    small,
    new URL('./fixtures/dynamic-probit-1.json', import.meta.url),
  );
  expectClose(golden.mean.data, expected.smoothMean, { absolute: 0.3 });
  const filter = small.particleFilter({ particles: 24 });
  const saved = expectSavedForm(
    ProbitParticleFilter,
    filter,
    new URL('./fixtures/probit-particle-filter-1.json', import.meta.url),
  );
  const next = { y: [1, null], X: data.X };
  expect(saved.update(next).time).toBe(7);
  expect(ProbitParticleFilter.fromBytes(filter.toBytes()).update(next).toJSON()).toEqual(
    filter.update(next).toJSON(),
  );
});

const y = [0, 1, 1];
test.each([
  [{ y: [] }, {}, 'y must have'],
  [{ y: [0, NaN] }, {}, 'y[1] must be 0, 1, or null'],
  [{ y: [[0, 1], [1]] }, {}, 'y[1] has 1 outcomes'],
  [{ y: [null] }, {}, 'no outcome'],
  [{ y, X: [[1], [1]] }, {}, 'X must be 3 × 1, got 2 × 1'],
  [{ y, X: [[[1]], [[1, 2]], [[1]]] }, {}, 'X[1] must be 1 × 1, got 1 × 2'],
  [{ y }, { transition: [[[1]], [[1]], [[1], [2]]] }, 'transition[2] must be 1 × 1, got 2 × 1'],
  [{ y }, { stateNoise: [[[1]], [[1]]] }, 'each of the 3 times, got 2'],
  [
    { y, X: [[1, 1]] },
    {
      stateNoise: [
        [1, 2],
        [2, 1],
      ],
    },
    'negative eigenvalue',
  ],
  [{ y }, { noise: [[[1]], [[0]], [[1]]] }, 'noise[1]'],
])('refuses bad input %#', (given, options, message) => {
  expect(() => fitDynamicProbit(given, options)).toThrow(InputError);
  expect(() => fitDynamicProbit(given, options)).toThrow(message);
});

test('a filter names the time of a matrix of the wrong shape', () => {
  const filter = probitParticleFilter(
    { states: ['level', 'slope'], stateNoise: 0.1 },
    { particles: 12 },
  ).update({ y: 1, X: [1, 2] });
  expect(() => filter.update({ y: 1, X: [1, 2, 3] })).toThrow('X at time 1 must be 1 × 2');
  expect(() => filter.update({ y: 1, X: [1, 2], transition: [[1]] })).toThrow(
    'transition at time 1 must be 2 × 2',
  );
  expect(() => filter.update({ y: 1 })).toThrow('X at time 1 is needed');
});

describe('a transition that makes the state grow', () => {
  const y = Array.from({ length: 100 }, (_, t) => Math.sin(1.7 * t) > 0);

  test.each([0.1, 'estimate'] as const)('sends a fit with the stateNoise %s to the filter', (stateNoise) => {
    for (const transition of [1.2, 1000])
      expect(() => fitDynamicProbit({ y }, { transition, stateNoise })).toThrow(
        /by time \d+.*probitParticleFilter/,
      );
  });

  test('leaves the filter as exact as the fit, while that lasts', () => {
    const system = { transition: 1.2, stateNoise: 0.1, prior: { cov: 1 } };
    const exact = fitDynamicProbit({ y: y.slice(0, 30) }, { ...system, draws: 12, seed: 1 });
    let filter = probitParticleFilter({ states: 1, ...system }, { particles: 1200, seed: 1 });
    const filters = y.map((outcome) => (filter = filter.update({ y: outcome })));
    const error = Math.hypot(exact.logEvidenceError, filters[29].logEvidenceError);
    expectWithinError(filters[29].logEvidence, exact.logEvidence, error);
    expect(filter.warnings).toEqual([]);
  });

  test.each(['raoBlackwellized', 'optimal', 'bootstrap', 'extendedKalman'] as const)(
    'stops the %s filter before it overflows',
    (method) => {
      const start = probitParticleFilter(
        { states: 2, stateNoise: 0.1, transition: [1, 1e4] },
        { method, particles: 12, seed: 1 },
      );
      expect(() => y.reduce((filter, each) => filter.update({ y: each, X: [1, 0] }), start)).toThrow(
        'the state overflows',
      );
    },
  );
});

describe('a fit to a design', () => {
  const rows = Array.from({ length: 12 }, (_, t) => ({
    age: 20 + ((7 * t) % 40),
    ill: t % 3 ? 'yes' : 'no',
  }));
  const data = design(rows, { response: 'ill' });
  const fit = fitDynamicProbit(data, { stateNoise: 0, draws: 12, seed: 1 });
  const [predict, fixed] = [fit.predict([{ age: 30 }]), fitProbit(data, { draws: 12, seed: 1 })];

  test('is summarised in the units of the table, and so is its filter', () => {
    const filter = fit.particleFilter();
    for (const units of [undefined, 'design'] as const) {
      for (const found of [fit.summary({ units }).slice(6, 8), filter.summary({ units })]) {
        fixed.summary({ units }).forEach((row, j) => {
          expectWithinError(
            found[j].mean,
            row.mean,
            Math.hypot(found[j].meanError, row.meanError, fit.summary({ units })[j].meanError),
          );
          expectClose(found[j].sd, row.sd, { relative: 0.02 });
        });
      }
    }
  });

  test('has a filter that takes raw rows and labels, also once saved', () => {
    const filter = ProbitParticleFilter.fromJSON(JSON.stringify(fit.particleFilter({ particles: 1200 })));
    const { probability, probabilityError } = filter.predict({ X: { age: 30 } });
    expectWithinError(
      probability,
      predict.probability.data,
      hypot(probabilityError, predict.probabilityError.data),
    );
    expect(filter.update({ X: { age: 30 }, y: 'no' }).probability).toBeCloseTo(1 - probability[0], 9);
    expect(() => filter.update({ X: { age: 30 }, y: 'maybe' })).toThrow(/y at time 12.*no, yes/);
  });

  test('forecasts no rows, and one given as a vector', () => {
    const { probability, mean } = fit.predict([]);
    expect([probability.rows, probability.columns, mean.columns]).toEqual([0, 1, 2]);
    expect(fit.predict(Float64Array.of(1, 0.5))).toEqual(fit.predict([[1, 0.5]]));
  });
});

test('a single column may be a vector', () => {
  const [a, b] = [
    [1, 2, 3],
    [[1], [2], [3]],
  ].map((X) => fitDynamicProbit({ y, X }, { stateNoise: 1, draws: 12, maxSamples: 48, seed: 1 }));
  expect(a.predict([4, 5])).toEqual(b.predict([[4], [5]]));
});

test("a filter keeps its fit's warnings", () => {
  const rough = fitDynamicProbit(
    { y },
    { stateNoise: 1, tolerance: 1e-6, maxSamples: 48, draws: 12, seed: 1 },
  );
  expect(rough.warnings.join()).toContain('maxSamples');
  expect(rough.particleFilter({ particles: 120 }).update({ y: 1 }).warnings).toEqual(rough.warnings);
  expect(rough.filter({ particles: 120 }).warnings).toEqual([]);
});

test('a state with no density, and a misspelt estimate, are explained', () => {
  const flat = fitDynamicProbit({ y }, { transition: 0, stateNoise: 0, draws: 12, seed: 1 });
  expect(() => flat.stateDistribution(1)).toThrow('state at time 1 with no density');
  expect(() => fitDynamicProbit({ y }, { stateNoise: 'estimated' as never })).toThrow("'estimate'");
});
