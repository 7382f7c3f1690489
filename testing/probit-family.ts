// The reference problems of the probit family, which sun and variational both test.
import { standardCdf } from '@finetti/dists/internal';
import { rbf } from '@finetti/linalg';
import cases from './fixtures/probit-family.json';

const small = cases['gp-small'];

export const gpSmall = {
  data: { X: small.input.x, y: small.input.y },
  model: {
    kernel: rbf({ variance: 4, lengthScales: 1 / Math.sqrt(18) }),
    mean: (x: Float64Array) => 0.5 - x[0],
  },
  points: small.input.xNew,
  expected: small.expected,
};

/** The recipe of the case 'gp-grid', at any side. */
export function gpGrid(side = 15) {
  const X = Array.from({ length: side * side }, (_, i) => [
    (Math.floor(i / side) + 1) / side,
    ((i % side) + 1) / side,
  ]);
  const y = X.map(
    ([a, b], i) =>
      standardCdf(1.5 * Math.sin(7 * a) * Math.cos(5 * b)) > (((i + 1) * (Math.sqrt(5) - 1)) / 2) % 1,
  );
  const { input, expected } = cases['gp-grid'];
  return {
    data: { X, y },
    model: { kernel: rbf({ lengthScales: 1 / Math.sqrt(60) }) },
    points: input.Xnew,
    expected,
  };
}

const { input: series, expected } = cases['dynamic-small'];

export const dynamicSmall = {
  data: { y: series.y, X: series.F },
  model: {
    transition: series.G,
    stateNoise: series.W,
    noise: series.V,
    prior: { mean: series.a0, cov: series.P0 },
  },
  expected,
};

export function multinomialCase<Id extends keyof typeof cases & `multinomial${string}`>(id: Id) {
  const { input, expected } = cases[id];
  const model = (
    {
      'multinomial-attributes': 'attributes',
      'multinomial-class-effects': 'classEffects',
      'multinomial-sequential': 'sequential',
    } as const
  )[id];
  return {
    data: { X: input.X, y: input.y },
    model: {
      model,
      prior: { mean: input.priorMean, cov: input.priorCov },
      ...('Sigma' in input && { noise: input.Sigma }),
    },
    units: model === 'attributes' ? [input.Xnew] : input.Xnew,
    expected: expected as (typeof cases)[Id]['expected'],
  };
}
