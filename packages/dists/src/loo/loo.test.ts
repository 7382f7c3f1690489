import { meanAndSd } from '@finetti/core/internal';
import { expect, test } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import { normal } from '../distributions/normal.js';
import { Draws } from '../draws/draws.js';
import { createRng } from '../random/rng.js';
import r from './fixtures/loo.json';
import { compareModels, loo, psis } from './index.js';

const logsOf = ({ mu, sd }, y: number[] = r.y) => mu.map((mean) => y.map(normal({ mean, sd }).logPdf));
const asInR = (model) => loo(logsOf(model), { relativeEfficiency: model.efficiency });

test.each(Object.entries(r.weights))(
  "smooths %s weights as R's loo does",
  (_, { logWeights, efficiency, k, ess, largest }) => {
    const result = psis(logWeights, { relativeEfficiency: efficiency });
    if (k === null) expect(result.paretoK).toBeUndefined();
    else expectClose(result.paretoK!, k, { absolute: 1e-9 });
    expectClose(result.ess, ess, { relative: 1e-9 });
    expectClose(result.logWeights.slice().sort().reverse().subarray(0, 70), largest, { absolute: 1e-9 });
    expectClose(result.weights, result.logWeights.map(Math.exp), { relative: 1e-12 });
  },
);

test('warns of heavy tails, few draws and collapsed weights, but not of equal ones', () => {
  const { light, heavy, few, constant } = r.weights;
  expect(psis(light.logWeights)).toMatchObject({ warnings: [], threshold: 1 - 1 / Math.log10(300) });
  expect(psis(constant.logWeights).warnings).toEqual([]);
  expect(psis(heavy.logWeights).warnings[0]).toContain('Pareto k is');
  expect(psis(few.logWeights).warnings[0]).toContain('21 draws');
  expect(psis([50, ...constant.logWeights]).warnings[0]).toContain('about 1 draws');
  expect(psis(light.logWeights.map((x) => 1e8 * x))).toMatchObject({ paretoK: Infinity, ess: 1 });
});

test('a weight of 0 stays 0, and changes nothing else', () => {
  const { logWeights } = r.weights.light;
  const padded = psis([...logWeights, ...new Array(5000).fill(-Infinity)]);
  expect(padded.weights).toEqual(Float64Array.of(...psis(logWeights).weights, ...new Array(5000).fill(0)));
});

test.each(Object.entries(r.models))("scores the %s model as R's loo does", (_, model) => {
  const result = asInR(model);
  expectClose(result.logPredictive, model.logPredictive, { absolute: 1e-9 });
  expectClose(result.paretoK as number[], model.k, { absolute: 1e-9 });
  expectClose(result.ess, model.ess, { relative: 1e-9 });
  expectClose(
    [result.elpd, result.standardError, result.effectiveParameters],
    model.estimates.flat().slice(0, 3),
    { relative: 1e-10 },
  );
  expect(result.unreliable).toEqual(model.k.flatMap((k, i) => (k > result.threshold ? [i] : [])));
  expect(result.warnings.length).toBe(Number(result.unreliable.length > 0));
  // R takes the log of a normal where we take the delta method; they differ by a share of about 1.25·error².
  const small = (_: number, i: number) => model.errors[i] < 0.1;
  expectClose(result.logPredictiveError.filter(small), model.errors.filter(small), { relative: 0.02 });
});

test("compares and stacks models as R's loo does", () => {
  const rows = compareModels(
    Object.fromEntries(Object.entries(r.models).map(([name, model]) => [name, asInR(model)])),
  );
  expect(rows.map((row) => row.model)).toEqual(r.comparison.map((row) => row.model));
  rows.forEach((row, k) => {
    const { difference, standardError, weight } = r.comparison[k];
    expectClose([row.difference, row.differenceStandardError], [difference, standardError], {
      absolute: 1e-9,
    });
    // R's barrier method stops short of a weight of 0.
    expectClose(row.weight, weight, { absolute: 1e-3 });
  });
});

test('stacking shares a weight between copies, and gives none to a model that is worse everywhere', () => {
  const a = asInR(r.models.wide);
  const rows = compareModels({
    worse: { ...a, logPredictive: a.logPredictive.map((x) => x - 1000) },
    a,
    b: a,
  });
  expectClose(
    rows.map((row) => row.weight),
    [0.5, 0.5, 0],
    { absolute: 1e-12 },
  );
  expect(compareModels({ a })).toMatchObject([{ weight: 1, difference: 0, reliable: true }]);
});

test('on autocorrelated chains, it finds the exact score, and its errors match the spread over runs', () => {
  const y = r.y.slice(0, 11);
  const [n, mean] = [y.length, meanAndSd(y).mean];
  // With a flat prior on the mean, each point given the others is normal.
  const exact = y.map((x) =>
    normal({ mean: (n * mean - x) / (n - 1), sd: Math.sqrt(n / (n - 1)) }).logPdf(x),
  );
  const rng = createRng(1);
  let z = 0;
  const runs = Array.from({ length: 60 }, () => {
    const mu = Array.from({ length: 1000 }, () => mean + (z = 0.6 * z + 0.8 * rng.normal()) / Math.sqrt(n));
    const logs = mu.map((m) => y.map((x) => -0.5 * (x - m) ** 2 - 0.5 * Math.log(2 * Math.PI)));
    return loo({ pointwiseLogLikelihood: () => Draws.from(logs, { chains: 2 }) });
  });
  const check = (values: number[], errors: number[], truth: number) => {
    const { mean, sd } = meanAndSd(values);
    expectWithinError(mean, truth, sd / Math.sqrt(60));
    expectWithinError(Math.log(meanAndSd(errors).mean / sd), 0, 1 / Math.sqrt(2 * 59), 3.5);
  };
  check(
    runs.map((run) => run.elpd),
    runs.map((run) => run.elpdError),
    exact.reduce((a, b) => a + b),
  );
  check(
    runs.map((run) => run.logPredictive[0]),
    runs.map((run) => run.logPredictiveError[0]),
    exact[0],
  );
});

test('a constant column, one draw and one observation give no NaN', () => {
  const constant = loo(
    r.models.wide.mu.map(() => [-1e8]),
    { chains: 2 },
  );
  expect(constant).toMatchObject({ standardError: 0, paretoK: [undefined], warnings: [] });
  expectClose([constant.elpd, constant.elpdError], [-1e8, 0], { absolute: 1e-7 });
  expect(loo([[-1, -2]])).toMatchObject({ elpd: -3, elpdError: 0, unreliable: [0, 1] });
});

test('names what is wrong', () => {
  expect(() => psis([0, NaN])).toThrow('logWeights[1]');
  expect(() => psis([-Infinity])).toThrow('one finite');
  expect(() => loo([[0, -Infinity]])).toThrow('row 0, column 1');
  expect(() => loo([])).toThrow('empty');
  expect(() => loo({ summary() {} })).toThrow('pointwiseLogLikelihood');
  expect(() => loo([[0], [0], [0]], { chains: 2 })).toThrow('2 chains');
  expect(() => compareModels({ a: loo([[0]]), b: loo([[0, 0]]) })).toThrow('a has 1 and b has 2');
  expect(() => compareModels({ a: {} })).toThrow('a is not a leave-one-out result');
});
