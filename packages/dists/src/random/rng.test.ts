import { describe, expect, test } from 'vitest';
import { expectWithinError } from '#testing/close';
import { standardQuantile } from '../special/normal-quantile.js';
import { expectDistributed, expectFrequencies } from '../testing/frequencies.js';
import golden from './fixtures/stream.json';
import { Stream, createRng, resolveRng, shuffle } from './rng.js';

const repeat = (n, draw) => new Float64Array(n).map((_, i) => draw(i));

function tally(cells, n, draw) {
  const counts = new Float64Array(cells);
  for (let i = 0; i < n; i++) counts[draw(i)]++;
  return counts;
}

test('is xoshiro128**', () => {
  // By hand: rotl(5·s₁, 7)·9, where s₁ is 2, then 0, then 1029.
  const rng = new Stream(Int32Array.of(1, 2, 3, 4, 0, 0, 0, 0));
  expect([rng.bits(), rng.bits(), rng.bits()]).toEqual([11520, 0, 5927040]);
});

test.each(golden)('the raw stream of $path never changes', ({ path: [seed, ...keys], bits, uniforms }) => {
  const [first, second] = [0, 1].map(() => keys.reduce((rng, key) => rng.split(key), createRng(seed)));
  expect(bits.map(() => first.bits() >>> 0)).toEqual(bits);
  const drawn = repeat(1000, () => second.uniform());
  expect([drawn[0], drawn[1], drawn[999]]).toEqual(uniforms);
});

test('a uniform is never 0 or 1', () => {
  for (const word of [0, -1]) {
    const u = Object.assign(Stream.fromSeed(1), { bits: () => word }).uniform();
    expect(Math.min(u, 1 - u)).toBe(2 ** -53);
  }
});

test('a saved stream goes on with the same draws and splits', () => {
  const rng = Stream.fromSeed(3);
  const child = rng.split('a').uniform();
  rng.fillNormal(new Float64Array(7));
  const copy = new Stream(structuredClone(rng.save()));
  expect(copy.fillNormal(new Float64Array(3000))).toEqual(repeat(3000, () => rng.normal()));
  expect(copy.split('a').uniform()).toBe(child);
});

describe('related streams are independent', () => {
  const root = createRng(7);
  test.each([
    ['near seeds', (i) => [createRng(2 * i), createRng(2 * i + 1)]],
    ['seeds that differ in a high bit', (i) => [createRng(i), createRng(i + 2 ** 40)]],
    ['siblings', (i) => [root.split(2 * i), root.split(2 * i + 1)]],
    ['parent and child', (i) => [root.split(i), root.split(i).split(0)]],
    ['keys in another order', (i) => [root.split(-1).split(i), root.split(i).split(-1)]],
    ['a seed and a key swapped', (i) => [createRng(-1).split(i), createRng(i).split(-1)]],
    ['a number and its digits', (i) => [root.split(i), root.split(String(i))]],
    ['a string and its pieces', (i) => [root.split(`a${i}`), root.split('a').split(`${i}`)]],
  ])('%s', (_, pair) => {
    const words = Array.from({ length: 5000 }, (_, i) => pair(i).map((rng) => rng.bits()));
    for (const shift of [0, 28]) {
      const cell = (i) => 16 * ((words[i][0] >>> shift) & 15) + ((words[i][1] >>> shift) & 15);
      expectFrequencies(tally(256, words.length, cell));
    }
  });
});

describe('ziggurat draws', () => {
  // The cells reach past the last layer, which begins at a tail probability of 1e-4 and 5e-4.
  const N = 3e6;

  test('normal', () => {
    const z = Stream.fromSeed(1).fillNormal(new Float64Array(N));
    expectDistributed(z, standardQuantile, 500);
    const lagged = (f) => z.reduce((sum, x, i) => sum + f(x) * f(z[i - 1] ?? 0), 0) / N;
    expectWithinError([lagged((x) => x), lagged((x) => (x * x - 1) / Math.SQRT2)], [0, 0], N ** -0.5);
  });

  test('exponential', () => {
    const rng = createRng(1);
    expectDistributed(
      repeat(N, () => rng.exponential()),
      (p) => -Math.log1p(-p),
      500,
    );
  });

  test('beyond the last layer', () => {
    // Random low bits choose the layer, so clearing them in the first word leads to the base, and often the tail.
    const rng = Stream.fromSeed(2);
    const bits = rng.bits.bind(rng);
    let first;
    rng.bits = () => (first ? ((first = false), bits() & ~255) : bits());
    const beyond = (edge, draw) => repeat(200_000, () => ((first = true), draw())).filter((x) => x > edge);
    const tail = 1e-4;
    const normals = beyond(-standardQuantile(tail), () => Math.abs(rng.normal()));
    expectDistributed(normals, (p) => -standardQuantile(tail * (1 - p)));
    expectDistributed(
      beyond(8, () => rng.exponential()),
      (p) => 8 - Math.log1p(-p),
    );
  });
});

test('integers and shuffles are uniform', () => {
  const rng = createRng(4);
  expectFrequencies(tally(7, 20_000, () => rng.integer(7)));
  // Taking a remainder alone would make the lowest third twice as likely.
  expectFrequencies(tally(6, 20_000, () => Math.floor(rng.integer(3 * 2 ** 50) / 2 ** 49)));
  const orders = ['012', '021', '102', '120', '201', '210'];
  expectFrequencies(tally(6, 20_000, () => orders.indexOf(shuffle([0, 1, 2], rng).join(''))));
});

test('bad input is named', () => {
  expect(() => createRng(0.5)).toThrow('seed');
  expect(() => createRng(1).split(0.5)).toThrow('key');
  expect(() => createRng(1).integer(0)).toThrow('count');
  expect(() => resolveRng(Math.random)).toThrow('createRng(seed)');
  expect(createRng().uniform()).not.toBe(createRng().uniform());
});
