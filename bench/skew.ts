// The skew-normal and skew-t beside R's sn, in the body of the distribution, where sn is accurate.
import { Matrix } from '@finetti/core';
import { formatNumber } from '@finetti/core/internal';
import { createRng, fitSkewT, skewT, uniform } from '@finetti/dists';
import { numericColumns } from '../reproduce/support/data.js';
import { readExample } from '../reproduce/support/probit-data.js';
import { needPackage, runR } from './support/r.js';
import { checkAgreement, duration, printTable, verdict } from './support/report.js';
import { bestOf } from './support/timing.js';

const SHAPE = 3;
const COUNT = 2000;

function compare(name: 'cdf' | 'quantile', df: number, target?: number): object {
  const parameters = { shape: SHAPE, df };
  const input = (name === 'cdf' ? skewT(parameters) : uniform()).sample(COUNT, createRng(1));
  const argument = df === Infinity ? 'Inf' : df;
  const peer = runR<{ seconds: number; values: number[] }>(
    'skew.R',
    new Matrix(COUNT, 1, input),
    name,
    SHAPE,
    argument,
  );
  const { result, seconds } = bestOf(() => input.map(skewT(parameters)[name]));
  const gap = Math.max(...result.map((value, i) => Math.abs(value - peer.values[i]) / (1 + Math.abs(value))));
  checkAgreement(`the ${name} at df ${df}`, gap, 1e-3);
  const each = (time: number): string => `${formatNumber((1e6 * time) / COUNT, 3)} µs`;
  return {
    function: `${df === Infinity ? 'skew-normal' : `skew-t, df ${df},`} ${name}`,
    'largest gap': formatNumber(gap, 1),
    sn: each(peer.seconds),
    finetti: each(seconds),
    ...verdict(peer.seconds / seconds, target),
  };
}

needPackage('sn');
const cases: [df: number, target: number][] = [
  [Infinity, 20],
  [4.5, 10],
  [5, 10],
];
printTable(
  `Time for each of ${COUNT} values, at shape ${SHAPE}`,
  cases.flatMap(([df, target]) => [compare('cdf', df, target), compare('quantile', df, target)]),
  'For a small whole df, sn has a short recursion, which has no relative accuracy in the tails.',
);

const wines = numericColumns(readExample('grignolino.csv'));
const peer = runR<{ seconds: number; logLikelihood: number }>('selm.R', wines);
const ours = bestOf(() => {
  const fit = fitSkewT(wines, { progress: false });
  fit.summary();
  return fit.logLikelihood;
});
checkAgreement('the log likelihood', ours.result - peer.logLikelihood, 1e-4);
printTable('A trivariate skew-t for the 71 Grignolino wines, with standard errors', [
  { name: 'fitSkewT', time: duration(ours.seconds), 'log likelihood': ours.result.toFixed(5) },
  {
    name: 'selm',
    time: duration(peer.seconds),
    'log likelihood': peer.logLikelihood.toFixed(5),
    ...verdict(peer.seconds / ours.seconds, 10),
  },
]);
