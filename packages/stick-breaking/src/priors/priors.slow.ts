import { meanAndSd } from '@finetti/core/internal';
import { it } from 'vitest';
import { expectClose, expectWithinError } from '#testing/close';
import {
  clusterCountPmf,
  gnedin,
  ngg,
  pitmanYor,
  pitmanYorMultinomial,
  quasiBernoulli,
  samplePartitions,
  truncatedSticks,
} from './index.js';
import { momentsOf } from './law.js';

it.each([
  pitmanYor({ discount: 0.5 }),
  ngg({ discount: 0.3 }),
  gnedin({ gamma: 0.2 }),
  quasiBernoulli(),
  truncatedSticks({ components: 15 }),
  pitmanYorMultinomial({ components: 50 }),
])('$type draws 100,000 items by its law of the count', (prior) => {
  const pmf = clusterCountPmf(prior, 1e5);
  const { mean, sd } = momentsOf(pmf);
  expectClose(
    pmf.reduce((a, b) => a + b),
    1,
    { absolute: 1e-10 },
  );
  expectWithinError(
    meanAndSd(samplePartitions(prior, 1e5, { draws: 64, seed: 1 }).clusters).mean,
    mean,
    sd / 8,
  );
});
