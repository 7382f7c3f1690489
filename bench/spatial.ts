// Spatial orthants in 2500 dimensions, beside R's tlrmvnmvt, which does not tilt.
import { formatEstimate, formatNumber } from '@finetti/core/internal';
import { mvnProbability } from '@finetti/truncnorm';
import { type Field, boxOfField, positiveField, probitField } from './support/fields.js';
import { needPackage, runR } from './support/r.js';
import { checkAgreement, duration, printTable, verdict } from './support/report.js';
import { bestOf } from './support/timing.js';

const TOLERANCE = 0.2;

function compare(name: string, field: Field): object {
  const box = boxOfField(field);
  const truth = mvnProbability(box, { approximation: 'none', maxSamples: 40_000, seed: 1, progress: false });
  const peer = runR<{ seconds: number; values: number[] }>(
    'spatial.R',
    field.sites,
    field.kernel,
    field.lengthScale,
    field.nugget,
  );
  const misses: number[] = [];
  const { seconds } = bestOf((seed) => {
    const { logProbability } = mvnProbability(box, { tolerance: TOLERANCE, seed, progress: false });
    misses.push(logProbability - truth.logProbability);
  });
  const error = (values: number[]): number => Math.hypot(...values) / Math.sqrt(values.length);
  checkAgreement(`the log probability of the ${name}`, error(misses), 3 * TOLERANCE);
  return {
    problem: name,
    'log P': formatEstimate(truth.logProbability, truth.relativeError),
    tlrmvnmvt: duration(peer.seconds),
    'its error': formatNumber(error(peer.values.map((value) => value - truth.logProbability)), 2),
    finetti: duration(seconds),
    'our error': formatNumber(error(misses), 2),
    ...verdict(peer.seconds / seconds, 3),
  };
}

needPackage('tlrmvnmvt');
printTable(
  'mvnProbability by tile-low-rank at d = 2500, beside tlrmvnmvt with its default 9980 samples',
  [compare('probit evidence', probitField(50)), compare('positive field', positiveField(2500))],
  'log P is from the formed matrix. Errors are root mean squares against it, and the ratio is of time alone.',
);
