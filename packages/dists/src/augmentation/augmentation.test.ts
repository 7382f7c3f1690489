import { describe, expect, test } from 'vitest';
import { inverseGaussian } from '../distributions/inverse-gaussian.js';
import { CELLS_PER_UNIT, JUMP_CEILING, jumpBounds, jumpWeight } from '../random/polya-gamma.js';
import { createRng } from '../random/rng.js';
import { errorsAt } from '../testing/accuracy.js';
import { testDistribution } from '../testing/battery.js';
import { expectDistributed } from '../testing/frequencies.js';
import { expectPolyaGammaTransform, expectStableTransform } from '../testing/laplace-transforms.js';
import curves from './fixtures/polya-gamma.json' with { type: 'json' };
import reference from './fixtures/sampler-cdfs.json' with { type: 'json' };
import { polyaGamma, samplePolyaGamma } from './polya-gamma.js';
import { tiltedStable } from './tilted-stable.js';

test('sampler-cdfs', () => {
  const n = 200_000;
  const rng = createRng(1);
  for (const row of [...reference.polyaGamma, ...reference.tiltedStable]) {
    const d =
      'b' in row
        ? polyaGamma({ shape: row.b, tilt: row.c })
        : tiltedStable({ index: row.sigma, tilt: 1, mass: row.a });
    expect(d.mean / row.mean).toBeCloseTo(1, 7);
    expect(d.variance / row.variance).toBeCloseTo(1, 7);
    const draws = d.sample(n, rng);
    row.cdf.forEach((p, k) => {
      let below = 0;
      for (let i = 0; i < n; i++) below += +(draws[i] <= row.x[k]);
      expect(Math.abs(below / n - p), String(d)).toBeLessThan(4 * Math.sqrt((p * (1 - p)) / n));
    });
  }
});

describe('Pólya-gamma', () => {
  testDistribution(polyaGamma({ shape: 2.5, tilt: 0.8 }));

  test('has the curves that mpmath gives', () => {
    for (const [shape, tilt, ...point] of curves) {
      const error = Math.max(...Object.values(errorsAt(polyaGamma({ shape, tilt }), point)));
      expect(error, `${shape}, ${tilt} at ${point[0]}`).toBeLessThan(1e-10);
    }
  });

  test('bounds the weight of every jump', () => {
    const bounds = jumpBounds();
    for (let x = 1e-4; x < 20; x += 1e-3) {
      const cell = Math.min(2 * Math.floor(x * CELLS_PER_UNIT), bounds.length - 2);
      const r = jumpWeight(x);
      if (!(r >= bounds[cell] && r <= Math.min(bounds[cell + 1], JUMP_CEILING))) expect.fail(`at ${x}`);
    }
    // The two series meet.
    expect(jumpWeight(0.8)).toBeCloseTo(jumpWeight(0.8 + 1e-15), 14);
  });

  test.each([
    [0.05, 0],
    [0.5, -3],
    [7.3, 1],
    [300, 0],
    [1e9, 1e9],
  ])('has the Laplace transform at shape %f and tilt %f', (shape, tilt) => {
    expectPolyaGammaTransform(shape, tilt, 5000);
  });

  test('draws for each tilt in turn', () => {
    const rng = createRng(3);
    const expected = [polyaGamma({ shape: 2, tilt: -1 }), polyaGamma({ shape: 0.5, tilt: 4 })].map(
      (d) => d.sample(1, rng)[0],
    );
    expect([...samplePolyaGamma([2, 0.5, 0], [-1, 4, 1], createRng(3))]).toEqual([...expected, 0]);
    expect(samplePolyaGamma(2, [-1], createRng(3))[0]).toBe(expected[0]);
  });

  test('survives extremes, and refuses what is hopeless', () => {
    for (const shape of [5e-324, 1e-200, 1]) {
      const draws = samplePolyaGamma(shape, [0, 1e-300, 1e150, -1.7e308], createRng(1));
      expect(draws.every((x) => x >= 0 && x < Infinity)).toBe(true);
    }
    expect(() => polyaGamma({ shape: 1e12 }).sample(1)).toThrow('use a normal draw');
    expect(() => polyaGamma({ shape: 1e12 }).cdf(1)).toThrow('need a shape from');
    expect(() => samplePolyaGamma(1, [0, NaN])).toThrow('tilts[1]');
    expect(() => samplePolyaGamma([1], [0, 1])).toThrow('length 2');
    expect(() => polyaGamma({ shape: 0 })).toThrow('shape');
  });
});

describe('tilted stable', () => {
  test.each([0.2, 50, 1e16])('is inverse Gaussian at index ½ and mass %f', (mass) => {
    const draws = tiltedStable({ index: 0.5, tilt: 4, mass }).sample(10_000, createRng(1));
    expectDistributed(draws, inverseGaussian({ mean: mass / 4, shape: mass ** 2 / 2 }).quantile);
  });

  test.each([
    [0.3, 0, 2],
    [0.8, 1e-3, 900],
    [1e-12, 5, 3e12],
    [0.05, 1e8, 4],
  ])('has the Laplace transform at index %f, tilt %f and mass %f', (index, tilt, mass) =>
    expectStableTransform(index, tilt, mass, 10_000),
  );

  test('has finite logs at every extreme', () => {
    const sizes = [5e-324, 1e-20, 1, 2, 1e30, 1e102, 1.7e308];
    for (const index of [1e-100, 1e-9, 0.5, 1 - 2 ** -53]) {
      for (const tilt of [0, ...sizes]) {
        for (const mass of sizes) {
          const d = tiltedStable({ index, tilt, mass });
          expect(d.sampleLog(20, createRng(1)).every(Number.isFinite), String(d)).toBe(true);
          expect(d.mean + d.variance).not.toBeNaN();
        }
      }
    }
    expect(() => tiltedStable({ index: 1 })).toThrow('index');
  });
});
