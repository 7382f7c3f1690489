// Independent posterior draws a second, beside Algorithm 1 of Durante (2019) in R on TruncatedNormal.
// Our time is the whole call, which also finds the evidence and the moments, and the reading of fit.draws.
import { type Design, design } from '@finetti/core';
import { formatNumber } from '@finetti/core/internal';
import { fitProbit } from '@finetti/sun';
import { cushings, readExample } from '../reproduce/support/probit-data.js';
import { labelled } from './support/problems.js';
import { needPackage, runR } from './support/r.js';
import { checkAgreement, duration, printTable, verdict } from './support/report.js';
import { QUICK, bestOf } from './support/timing.js';

function compare(name: string, data: Design, variance: number, draws: number, peerDraws: number): object {
  const peer = runR<{ seconds: number; mean: number[] }>('probit.R', labelled(data), variance, peerDraws);
  const options = { prior: { cov: variance }, method: 'exact', draws, progress: false } as const;
  const { result, seconds } = bestOf((seed) => fitProbit(data, { ...options, seed }).draws);

  const error = Math.sqrt(1 / draws + 1 / peerDraws);
  const z = Math.max(...result.mean.map((mean, j) => Math.abs(mean - peer.mean[j]) / (result.sd[j] * error)));
  checkAgreement(`the means of ${name}, in standard errors`, z, 4.5);
  const [rate, peerRate] = [draws / seconds, peerDraws / peer.seconds];
  return {
    data: `${name}, ${data.X.rows} × ${data.X.columns}`,
    z: z.toFixed(1),
    peer: `${peerDraws} in ${duration(peer.seconds)}`,
    'its rate': formatNumber(peerRate, 3),
    finetti: `${draws} in ${duration(seconds)}`,
    'our rate': formatNumber(rate, 3),
    ...verdict(rate / peerRate, 10),
  };
}

needPackage('TruncatedNormal');
const pima = design(readExample('pima.csv').slice(0, 200), { response: 'diabetes' });
printTable(
  "fitProbit beside the paper's algorithm, written by us in vectorised R on TruncatedNormal",
  [compare("Cushing's", cushings(), 100, 10_000, 10_000), compare('Pima', pima, 25, 4000, QUICK ? 50 : 250)],
  'Rates are independent draws a second. z is the largest gap between the two means of a coefficient, in errors.',
);
