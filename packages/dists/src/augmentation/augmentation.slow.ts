import { test } from 'vitest';
import { createRng } from '../random/rng.js';
import { expectDistributed } from '../testing/frequencies.js';
import { expectPolyaGammaTransform, expectStableTransform } from '../testing/laplace-transforms.js';
import { polyaGamma } from './polya-gamma.js';

test.each([0.01, 0.5, 1, 2.7, 30])('Pólya-gamma draws of shape %f', (shape) => {
  for (const tilt of [0, 2, -9, 800, 1e6]) {
    expectPolyaGammaTransform(shape, tilt, 200_000);
    const d = polyaGamma({ shape, tilt });
    expectDistributed(d.sample(shape < 5 ? 2e6 : 2e5, createRng(2).split(String(d))), d.quantile);
  }
});

test.each([0.001, 0.02, 0.3, 0.5, 0.9, 0.999])('tilted stable draws of index %f', (index) => {
  for (const mass of [0.3, 1.49, 1.51, 6, 300, 1e5, 1e14]) expectStableTransform(index, 1, mass, 200_000);
});
