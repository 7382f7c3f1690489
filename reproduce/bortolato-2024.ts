// Bortolato (2024), Advancements in Distribution Sampling for Statistical Inference, chapters 4 and 5.
import type { Rng } from '@finetti/dists';
import {
  type Kernel,
  type ManifoldOptions,
  type ManifoldTarget,
  contourKernel,
  gammaGoodnessOfFit,
  graphKernel,
  hmcKernel,
  manifoldKernel,
  randomWalkKernel,
  sampleManifold,
  sampleMeetingTimes,
  sampleTarget,
} from '@finetti/mcmc-coupling';
import { type Comparison, compare } from './support/compare.js';

const seed = 1;

/** The mean number of coupled steps until a pair meets. */
function meeting(...call: Parameters<typeof sampleMeetingTimes>): Pick<Comparison, 'ours' | 'error'> {
  const { mean, meanError, diagnostics } = sampleMeetingTimes(call[0], { seed, ...call[1] });
  if (mean === undefined) return { ours: `${diagnostics.unmet} of ${diagnostics.replicates} had not met` };
  return { ours: mean - diagnostics.lag, error: meanError };
}

compare(
  'Figure 4.4: meeting times on the unit sphere of dimension d',
  [5, 10, 15, 20].flatMap((d) => {
    const sphere: ManifoldTarget = {
      dimension: d + 1,
      logDensity: () => 0,
      constraint: (x) => x.reduce((sum, value) => sum + value * value, -1),
      measure: 'surface',
    };
    const init = Array.from({ length: d + 1 }, (_, j) => +(j === 0));
    const couplings: [string, ManifoldOptions, string?][] = [
      ['Algorithm 19', { coupling: 'independent' }, 'linear in d'],
      ['with reflection when far', { coupling: 'independent', threshold: d ** -0.25 }, 'constant'],
      ['our default', {}],
    ];
    return couplings.map(([name, options, paper]) => {
      const kernel = manifoldKernel({ scale: 1 / Math.sqrt(d), ...options });
      return { quantity: `d = ${d}, ${name}`, ...meeting(sphere, { kernel, init, lag: 50 }), paper };
    });
  }),
  'Our default is maximal at every step, and reflects the noise of proposals that differ.',
);

// The thesis does not print its 20 points. Ten each of these two have their sum and product.
const [SUM, LOG_PRODUCT] = [34.8, Math.log(2199.4)];
const half = Math.sqrt((SUM / 20) ** 2 - Math.exp(LOG_PRODUCT / 10));
const observed = Array.from({ length: 20 }, (_, i) => SUM / 20 + (i % 2 ? half : -half));

function gaps(x: Float64Array): number[] {
  let [sum, product] = [0, 1];
  for (const value of x) {
    sum += value;
    product *= value > 0 ? value : NaN;
  }
  return [sum - SUM, Math.log(product) - LOG_PRODUCT];
}
const gammas: ManifoldTarget = {
  dimension: 20,
  logDensity: () => 0,
  constraint: gaps,
  jacobian: (x) => [x.map(() => 1), x.map((value) => 1 / value)],
  measure: 'conditional',
};
// Equation 4.14: all but two of the points walk freely, and those two are solved for.
const eliminated = {
  dimension: 18,
  logDensity(x: Float64Array): number {
    const [excess, logExcess] = gaps(x);
    return excess < 0 ? -logExcess - Math.log(excess ** 2 - 4 * Math.exp(-logExcess)) / 2 : -Infinity;
  },
};
const walk = { scale: 0.5, init: observed, chains: 1, warmup: 0, draws: 10_000, thin: 1, seed };
const { counts, acceptance } = sampleManifold(gammas, walk).diagnostics;
const pairs = { init: observed, lag: 1000, replicates: 100 };
const test = gammaGoodnessOfFit(observed, { seed });
compare(
  'Section 4.3.5: 20 gammas given their sum and product, with steps of 0.5',
  [
    { quantity: 'acceptance', ours: acceptance!, paper: 'about 0.5' },
    { quantity: 'projections that fail', ours: counts!.projectionFailures / counts!.proposed },
    {
      quantity: 'rejected by the density',
      ours: counts!.densityRejections / counts!.proposed,
      paper: 'about 0.2',
    },
    { quantity: 'reverse projections that fail', ours: counts!.reversalFailures / counts!.proposed },
    {
      quantity: 'meeting time, the coupling of the thesis',
      ...meeting(gammas, {
        ...pairs,
        kernel: manifoldKernel({ scale: 0.5, coupling: 'independent', threshold: Math.SQRT1_2 }),
      }),
      paper: 'about 500 to converge',
    },
    { quantity: 'meeting time, our default', ...meeting(gammas, pairs) },
    {
      quantity: 'meeting time, by equation 4.14',
      ...meeting(eliminated, {
        kernel: randomWalkKernel({ scale: Math.sqrt(0.7) }),
        init: observed.slice(2),
        lag: 100_000,
        replicates: 10,
        maxIterations: 2e6,
      }),
      paper: 'about 150,000 to converge',
    },
    { quantity: 'p-value of these points', ours: test.pValue, error: test.pValueError },
  ],
  'We take the log of the product, so a step that leaves x > 0 fails to project. Two repeated values are no gamma sample.\n' +
    'Our walk by equation 4.14 is coupled by reflection at every step, and a mean meeting time is less than the time for a bound to fall.',
);

const banana = {
  dimension: 2,
  logDensity: (x: Float64Array) => -((1 - x[0]) ** 2) - 10 * (x[1] - x[0] ** 2) ** 2,
  gradient: (x: Float64Array) => [2 * (1 - x[0]) + 40 * x[0] * (x[1] - x[0] ** 2), -20 * (x[1] - x[0] ** 2)],
};
const path = { steps: 500, stepSize: 1 / 500 };
const square = {
  init: (rng: Rng) => [10 * rng.uniform() - 5, 10 * rng.uniform() - 5],
  lag: 20,
  replicates: 100,
};
compare(
  'Section 4.4.2: meeting times of HMC on the banana',
  [
    {
      quantity: 'shooting',
      ...meeting(banana, { ...square, kernel: hmcKernel({ ...path, coupling: 'shooting' }) }),
      paper: 19,
    },
    {
      quantity: 'mixed with a walk',
      ...meeting(banana, { ...square, kernel: hmcKernel({ ...path, walkScale: 0.01 }) }),
      paper: 158,
    },
  ],
  'The thesis takes paths to be one to one in the momentum, which these are not; we share only those that can be found again.',
);

const funnel = {
  dimension: 2,
  logDensity: (x: Float64Array) => -(x[1] ** 2 / 9 + x[0] ** 2 * Math.exp(-x[1]) + x[1]) / 2,
  gradient: (x: Float64Array) => [-x[0] * Math.exp(-x[1]), (x[0] ** 2 * Math.exp(-x[1]) - 1) / 2 - x[1] / 9],
};
const CHAINS = 8;
const kernels: [string, Kernel, number, number][] = [
  ['random walk, 0.05 as a deviation', randomWalkKernel({ scale: 0.05 }), 0.8, 555],
  ['random walk, 0.05 as a variance', randomWalkKernel({ scale: Math.sqrt(0.05) }), 0.8, 555],
  ['HMC', hmcKernel({ stepSize: 0.05, steps: 10, walkProbability: 0 }), 0.99, 607],
  ['contour walk', contourKernel(), 0.35, 1662],
  ['graph walk, 2.5 as a deviation', graphKernel({ scale: 2.5 }), 0.42, 2500],
  ['graph walk, 2.5 as a variance', graphKernel({ scale: Math.sqrt(2.5) }), 0.42, 2500],
];
compare(
  `Section 5.3.2: the funnel, in ${CHAINS} chains of 50,000 steps`,
  kernels.flatMap(([name, kernel, rate, size]) => {
    const { draws, diagnostics } = sampleTarget(funnel, { kernel, chains: CHAINS, draws: 50_000, seed });
    const [neck] = draws.derive((x) => [+(x[1] < -5)]).summary();
    return [
      { quantity: `${name}: acceptance`, ours: diagnostics.acceptance!, paper: rate },
      { quantity: `${name}: least ESS of a chain`, ours: diagnostics.essBulk! / CHAINS, paper: size },
      { quantity: `${name}: P(x₂ < −5), which is 0.0478`, ours: neck.mean, error: neck.meanError },
    ];
  }),
  'Our ESS is rank-normalised, compares chains, and is that of the worse coordinate. The thesis does not define its own.\n' +
    'It cannot be that of x₂, whose range a walk with such short steps crosses only a few times. We tune the contour walk.',
);
