import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../errors.js';
import { Matrix } from '../matrix.js';
import { stateFromBytes, stateFromJSON, stateToBytes, stateToJSON } from './codec.js';
import { Fit, checkFitState, checkShape } from './fit.js';

const anything = { model: 'any', migrations: [], check() {} };
const toy = {
  model: 'toy',
  migrations: [
    ({ mu, ...rest }) => ({ ...rest, mean: mu }),
    (old) => ({ ...old, mean: Float64Array.of(old.mean) }),
  ],
  check(state) {
    checkFitState(state);
    checkShape('mean', state.mean, [1]);
  },
};
const state = { seed: 7, warnings: ['too few draws'], mean: Float64Array.of(1.5) };
// Written by hand: 1.5 is 3FF8 0000 0000 0000.
const header = (bytes) =>
  `{"format":"finetti/toy","version":3,"seed":7,"warnings":["too few draws"],"mean":{"$":"Float64Array","bytes":${bytes}}}`;
const json = header('"AAAAAAAA+D8="');
const bytes = Buffer.concat([
  Buffer.from('finetti\0'),
  Buffer.of(header('[0,8]').length, 0, 0, 0),
  Buffer.from(header('[0,8]')),
  Buffer.of(0, 0, 0, 0, 0, 0, 0xf8, 0x3f),
]);

class ToyFit extends Fit {
  constructor() {
    super(toy, state);
  }
  describe() {
    return 'A toy';
  }
}

test('a fit writes the documented formats, and prints its warnings', () => {
  expect(JSON.stringify(new ToyFit())).toBe(json);
  expect(Buffer.from(new ToyFit().toBytes())).toEqual(bytes);
  expect(inspect(new ToyFit())).toBe('A toy\nwarning: too few draws');
});

test('opens text, parsed text, a Buffer and an ArrayBuffer, into memory of its own', () => {
  for (const input of [json, `\uFEFF${json}\n`, JSON.parse(json)])
    expect(stateFromJSON(toy, input)).toEqual(state);
  expect(stateFromBytes(toy, new Uint8Array(bytes).buffer)).toEqual(state);
  const unaligned = Buffer.concat([Buffer.of(1), bytes]).subarray(1);
  const opened = stateFromBytes(toy, unaligned);
  unaligned.fill(0);
  expect(opened).toEqual(state);
});

function expectRoundTrip(value) {
  expect(stateFromJSON(anything, JSON.stringify(stateToJSON(anything, { value })))).toEqual({ value });
  expect(stateFromBytes(anything, stateToBytes(anything, { value }))).toEqual({ value });
}

test('any plain data makes the round trip in both forms', () => {
  const key = fc.oneof(fc.string(), fc.constantFrom('$', '__proto__', 'bytes', 'entries', 'format'));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, undefined, true, -0, NaN, Infinity, -Infinity, 'Matrix', '\ud800'),
      fc.double(),
      fc.string({ unit: 'binary' }),
      fc.float64Array().map((array) => array.subarray(1)),
      fc.int32Array(),
      fc.uint32Array(),
      fc.uint8Array(),
      fc.float64Array().map((data) => new Matrix(data.length, 1, data)),
      fc.array(tie('value')),
      fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    ),
  }));
  fc.assert(fc.property(value, expectRoundTrip), { seed: 1, numRuns: 300 });
});

test('keeps long arrays, and the other fields of an object that looks like a matrix', () => {
  expectRoundTrip(Float64Array.from({ length: 5000 }, (_, i) => Math.sin(i)));
  expectRoundTrip({ rows: 1, columns: 1, data: Float64Array.of(1), names: ['a'] });
});

test('refuses to save what it would lose', () => {
  for (const value of [new Map(), new Date(0), new Float32Array(1), () => 1, 1n]) {
    expect(() => stateToJSON(anything, { value })).toThrow('cannot save');
  }
  expect(() => stateToJSON(anything, { version: 2 })).toThrow('version');
});

test('migrates from each earlier version', () => {
  const common = { format: 'finetti/toy', seed: 7, warnings: ['too few draws'] };
  expect(stateFromJSON(toy, { ...common, version: 1, mu: 1.5 })).toEqual(state);
  expect(stateFromJSON(toy, { ...common, version: 2, mean: 1.5 })).toEqual(state);
});

describe('a file that cannot be opened', () => {
  test.each([
    [{ version: 4 }, 'upgrade finetti'],
    [{ version: 0 }, 'damaged: version'],
    [{ format: 'finetti/probit' }, "got 'finetti/probit'"],
    [{ seed: undefined }, 'damaged: seed'],
    [{ mean: [1.5] }, 'damaged: mean'],
    [{ mean: { $: 'Float64Array', bytes: 'AAAA' } }, 'damaged'],
    [{ mean: { $: 'Float64Array', bytes: 'AAAAAAAA+H8=' } }, 'NaN'],
    [{ other: { $: 'Uint8Array', bytes: null } }, 'damaged'],
    [{ other: { $: 'number', value: 'many' } }, 'damaged'],
    [{ other: { $: 'constructor' } }, 'damaged'],
    [{ other: { $: 'Matrix', rows: 2, columns: 2 } }, 'damaged'],
  ])('says why (%j)', (change, message) => {
    expect(() => stateFromJSON(toy, { ...JSON.parse(json), ...change })).toThrow(message);
  });

  test('is an InputError wherever it is cut', () => {
    for (let n = 0; n < bytes.length; n++)
      expect(() => stateFromBytes(toy, bytes.subarray(0, n))).toThrow(InputError);
    for (let n = 0; n < json.length; n++)
      expect(() => stateFromJSON(toy, json.slice(0, n))).toThrow(InputError);
  });

  test('points to the right loader', () => {
    expect(() => stateFromJSON(toy, bytes)).toThrow('fromBytes');
    expect(() => stateFromBytes(toy, Buffer.from(json))).toThrow('fromJSON');
    expect(() => stateFromBytes(toy, json)).toThrow('fromJSON');
  });
});
