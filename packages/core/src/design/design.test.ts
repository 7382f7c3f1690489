import { expectClose } from '#testing/close';
import { describe, expect, test } from 'vitest';
import { Matrix } from '../matrix.js';
import { design } from './design.js';
import { checkEncoding, designMatrix, originalUnits } from './encoding.js';
import { data, matrices } from './fixtures/model-matrix.json';
import { toNewRows, toRegression } from './regression.js';

const arm = { categorical: ['arm'] };
const formulas = Object.entries({
  'age + dose + site + arm': arm,
  '0 + age + site + arm': { ...arm, predictors: ['age', 'site', 'arm'], intercept: false },
  'site * arm': { ...arm, predictors: [], interactions: [['site', 'arm']] },
  '0 + site * arm': { ...arm, predictors: [], interactions: [['site', 'arm']], intercept: false },
  '0 + age * site': { predictors: ['age'], interactions: [['site', 'age']], intercept: false },
  'age * dose * site': { predictors: [], interactions: [['age', 'dose', 'site']] },
  '(age + dose + site + arm)^2': { ...arm, interactions: 'pairs' },
  "age + relevel(site, 'north')": { predictors: ['age', 'site'], reference: { site: 'north' } },
});
const times = (rows, beta) => rows.map((row) => row.reduce((sum, x, j) => sum + x * beta[j], 0));
const patients = [
  { ill: 'Yes', age: 60, sex: 'f' },
  { ill: 'no', age: 40, sex: 'm' },
  { ill: 'no', age: 50, sex: 'f' },
];

describe('design', () => {
  test.each(formulas)("is R's model.matrix(~ %s)", (formula, options) => {
    const { X } = design(data, { response: 'y', scale: false, ...options });
    expectClose(X.data, matrices[formula].flat(), { relative: 1e-14 });
  });

  test('names its columns, scales to sd 0.5 and codes the response in alphabetical order', () => {
    const { X, y, names } = design(patients, { response: 'ill', interactions: [['age', 'sex']] });
    expect(names).toEqual(['(Intercept)', 'age', 'sex[m]', 'age:sex[m]']);
    expectClose(X.data, [1, 0.5, 0, 0, 1, -0.5, 1, -0.5, 1, 0, 0, 0], { absolute: 1e-15 });
    expect([...y]).toEqual([1, 0, 0]);
    expect([...design(patients, { response: 'ill', reference: { ill: 'Yes' } }).y]).toEqual([0, 1, 1]);
  });

  test('takes columns as it takes rows', () => {
    const columns = { ill: ['Yes', 'no', 'no'], age: Int32Array.of(60, 40, 50), sex: ['f', 'm', 'f'] };
    expect(design(columns, { response: 'ill' })).toEqual(design(patients, { response: 'ill' }));
  });

  test.each([1e-200, 1e200])('scales a column in units of %d, and leaves a constant one alone', (unit) => {
    const { X } = design(
      { y: [true, false, true], x: [unit, 2 * unit, 3 * unit], c: [7, 7, 7] },
      { response: 'y' },
    );
    expectClose(X.data, [1, -0.5, 7, 1, 0, 7, 1, 0.5, 7], { absolute: 1e-15 });
  });

  test('drops incomplete rows on request, before it finds levels and scales', () => {
    const rows = [{ ill: 'no', age: NaN, sex: 'x' }, ...patients, { age: 1, sex: 'f' }];
    expect(design(rows, { response: 'ill', missing: 'drop' })).toEqual({
      ...design(patients, { response: 'ill' }),
      droppedRows: [0, 4],
    });
  });

  test.each([
    [{ age: null }, {}, "row 3, column 'age' is missing"],
    [{ age: Infinity }, {}, "row 3, column 'age' must be a finite number"],
    [{ age: 'old' }, {}, "row 3, column 'age' is the text 'old'"],
    [{ age: new Date(0) }, {}, "row 3, column 'age' must be a number, text or a boolean"],
    [{}, { response: 'Ill' }, "did you mean 'ill'"],
    [{}, { predictor: ['age'] }, "did you mean 'predictors'"],
    [{}, { predictors: ['age', 'age'] }, "lists 'age' twice"],
    [{}, { predictors: ['ill'] }, 'both the response and a predictor'],
    [{}, { reference: { sex: 'x' } }, 'which has f, m'],
    [{}, { categorical: ['aeg'] }, "'aeg', which is not in the design"],
    [{}, { interactions: ['age', 'sex'] }, "as in [['age', 'sex']]"],
    [{}, { interactions: [['sex', 'sex']] }, 'cannot interact with itself'],
  ])('refuses the row %j with the options %j', (change, options, message) => {
    expect(() =>
      design([...patients, { ...patients[0], ...change }], { response: 'ill', ...options }),
    ).toThrow(message);
  });

  test('refuses tables that would give a meaningless design', () => {
    const named = Array.from({ length: 30 }, (_, i) => ({ y: i % 2, name: `p${i}` }));
    expect(() => design(named, { response: 'y' })).toThrow("'name' has a different label in every row");
    expect(design(named, { response: 'y', categorical: ['name'] }).X.columns).toBe(30);
    expect(() => design({ y: [0, 1], x: ['1.5', '2'] }, { response: 'y' })).toThrow("is the text '1.5'");
    expect(() => design({ y: [0, 1], x: [1] }, { response: 'y' })).toThrow("'x' has 1 values");
    expect(() => design({ y: ['No', 'No'] }, { response: 'y' })).toThrow('in every row');
    expect(() => design([], { response: 'y' })).toThrow('no rows');
  });
});

describe('an encoding', () => {
  test.each(formulas)('replays %s on one row, after a trip through JSON', (_, options) => {
    const { X, encoding } = design(data, { response: 'y', ...options });
    const replayed = designMatrix(
      [{ ...data[5], y: undefined, extra: 1 }],
      JSON.parse(JSON.stringify(encoding)),
    );
    expect(replayed.data).toEqual(X.row(5));
  });

  const cubic = {
    predictors: ['site'],
    interactions: [
      ['age', 'age', 'age'],
      ['age', 'dose'],
    ],
  };
  test.each([...formulas, ['a cubic', cubic]])(
    'gives coefficients in original units for %s',
    (_, options) => {
      const scaled = design(data, { response: 'y', ...options });
      const raw = design(data, { response: 'y', ...options, scale: false });
      const beta = scaled.names.map((_, j) => Math.cos(j));
      const combinations = originalUnits(scaled.encoding);
      const original = combinations.map(
        ({ indices, weights }) =>
          times(
            [weights],
            indices.map((j) => beta[j]),
          )[0],
      );
      expectClose(times(raw.X.to2DArray(), original), times(scaled.X.to2DArray(), beta), { absolute: 1e-12 });
      for (const { indices } of combinations) expect(new Set(indices).size).toBe(indices.length);
    },
  );

  const { encoding } = design(patients, { response: 'ill' });
  test('names what it cannot replay', () => {
    expect(() => designMatrix([patients[0], { age: 1, sex: 'x' }], encoding)).toThrow(
      "row 1, column 'sex' has the unseen level 'x'",
    );
    expect(() => designMatrix([{ age: '1', sex: 'f' }], encoding)).toThrow("row 0, column 'age'");
    expect(() => designMatrix([{ sex: 'f' }], encoding)).toThrow("no column 'age'");
  });

  test.each([
    null,
    {},
    { ...encoding, variables: [] },
    { ...encoding, columns: [[{ variable: 1, level: 2 }]] },
    { ...encoding, response: undefined },
  ])('is checked (%#)', (broken) => expect(() => checkEncoding(broken)).toThrow('encoding must be'));
});

describe('regression data', () => {
  test('is copied, with default names and booleans as numbers', () => {
    const X = Matrix.from([[1], [2]]);
    const kept = toRegression('fit', { X, y: [true, false] });
    X.data.fill(0);
    expect(kept).toEqual({ X: Matrix.from([[1], [2]]), y: Float64Array.of(1, 0), names: ['x0'] });
  });

  test('is checked', () => {
    const { encoding } = design(patients, { response: 'ill' });
    expect(() => toRegression('fit', patients)).toThrow('design(rows');
    expect(() => toRegression('fit', { x: [[1]], y: [1] })).toThrow("did you mean 'X'");
    expect(() => toRegression('fit', { X: [[1]], y: [1, 0] })).toThrow('y has 2 values');
    expect(() => toRegression('fit', { X: [[1]], y: [1], encoding })).toThrow('the 1 columns');
  });

  test('new rows may be raw, even with columns called length or rows', () => {
    const fish = [0, 1, 2].map((i) => ({ y: i, length: i, rows: i * i, columns: 5 - i }));
    const { X, encoding } = design(fish, { response: 'y' });
    fish.forEach((row, i) => expect(toNewRows([row], 4, encoding).data).toEqual(X.row(i)));
    expect(toNewRows(X.to2DArray(), 4, encoding)).toEqual(X);
    expect(toNewRows([], 4, encoding)).toEqual(new Matrix(0, 4));
    expect(() => toNewRows(patients[0], 4, encoding)).toThrow('wrap a single row');
    expect(() => toNewRows(fish, 4)).toThrow('plain X');
    expect(() => toNewRows([[1]], 4)).toThrow('the 4 columns');
  });
});
