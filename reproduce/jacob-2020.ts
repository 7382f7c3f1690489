// Jacob, O'Leary and Atchadé (2020), Unbiased Markov chain Monte Carlo methods with couplings. The figures beside
// ours are from runs of the authors' R package, unbiasedmcmc 0.3.0, or from quadrature.
import { meanAndSd } from '@finetti/core/internal';
import { integrate } from '@finetti/linalg';
import {
  asymptoticVariance,
  randomWalkKernel,
  sampleMeetingTimes,
  unbiasedEstimate,
} from '@finetti/mcmc-coupling';
import { compare } from './support/compare.js';
import { FAILURES, HOURS, PRIOR_SHAPE, PUMP, PUMP_RUN, SHAPE } from './support/pump.js';

const REPLICATES = 10_000;

/** The posterior of β, with each λ integrated out, up to a constant. */
function logMarginal(beta: number): number {
  const prior = (PRIOR_SHAPE + 10 * SHAPE - 1) * Math.log(beta) - beta;
  return FAILURES.reduce((sum, count, i) => sum - (SHAPE + count) * Math.log(beta + HOURS[i]), prior);
}
const moment = (power: number): number =>
  integrate((beta) => beta ** power * Math.exp(logMarginal(beta) - logMarginal(2)), { lower: 0, upper: 30 })
    .value;

const common = { init: PUMP_RUN.init, h: (x: Float64Array) => x[10], replicates: REPLICATES, seed: 1 };
const fixed = unbiasedEstimate(PUMP, { ...common, ...PUMP_RUN });
const tuned = unbiasedEstimate(PUMP, common);
const variance = asymptoticVariance(PUMP, common);
const meetings = meanAndSd(fixed.meetingTimes);
compare(
  `The pump model, over ${REPLICATES} replicates`,
  [
    {
      quantity: 'mean meeting time',
      ours: meetings.mean,
      error: meetings.sd / Math.sqrt(REPLICATES),
      paper: '2.92 ± 0.02',
    },
    {
      quantity: 'β, with k = 7 and m = 70',
      ours: fixed.estimate[0],
      error: fixed.standardError[0],
      paper: '2.472 ± 0.004',
    },
    { quantity: 'sd of one replicate', ours: fixed.standardError[0] * Math.sqrt(REPLICATES), paper: '0.119' },
    { quantity: 'β, tuned by a pilot', ours: tuned.estimate[0], error: tuned.standardError[0] },
    { quantity: 'β, by quadrature', ours: moment(1) / moment(0) },
    { quantity: 'cost × variance, with k = 7', ours: fixed.diagnostics.inefficiency![0] },
    { quantity: 'that of a plain Gibbs chain', ours: variance.estimate[0], error: variance.standardError[0] },
  ],
  'The last two rows are the price of having no bias.',
);

compare(
  'Mean meeting times of random walks on N(0, I), from N(1, I)',
  (
    [
      [10, '34.3 ± 1.2'],
      [50, '318 ± 19'],
    ] as const
  ).map(([dimension, paper]) => {
    const { mean, meanError } = sampleMeetingTimes(
      { dimension, logDensity: (x) => x.reduce((sum, value) => sum - (value * value) / 2, 0) },
      {
        kernel: randomWalkKernel({ scale: 2.38 / Math.sqrt(dimension) }),
        init: (rng) => Array.from({ length: dimension }, () => 1 + rng.normal()),
        replicates: 2000,
        seed: 1,
      },
    );
    return { quantity: `d = ${dimension}`, ours: mean!, error: meanError, paper };
  }),
);
