// Partially factorised variational Bayes on the Alzheimer data, beside the printed algorithm in R; and its growth with n.
import { formatNumber } from '@finetti/core/internal';
import { rowGram } from '@finetti/linalg/internal';
import { fitProbit } from '@finetti/sun';
import { partiallyFactorized } from '@finetti/variational';
import { alzheimer } from '../reproduce/support/probit-data.js';
import { labelled, probitData } from './support/problems.js';
import { runR } from './support/r.js';
import { checkAgreement, duration, printTable, verdict } from './support/report.js';
import { QUICK, bestOf } from './support/timing.js';

interface Peer {
  meanSeconds: number;
  seconds: number;
  productSeconds: number;
  mean: number[];
  sd: number[];
}

const TOLERANCE = 1e-8;
const options = { method: partiallyFactorized(), tolerance: TOLERANCE };

printTable(
  'partiallyFactorized() on tall data, with 20 columns',
  (QUICK ? [10_000] : [10_000, 100_000]).map((rows) => {
    const data = probitData(rows, 20);
    const { seconds } = bestOf(() => fitProbit(data, options).sd);
    return { rows, time: duration(seconds), 'µs a row': formatNumber((1e6 * seconds) / rows, 2) };
  }),
);

const { train } = alzheimer();
const peer = runR<Peer>('variational-probit.R', labelled(train), 25, TOLERANCE);
const means = bestOf(() => fitProbit(train, options).mean);
const both = bestOf(() => fitProbit(train, options).sd);
const product = bestOf(() => rowGram(train.X));
const gap = (ours: Float64Array, theirs: number[]): number =>
  ours.reduce((most, x, j) => Math.max(most, Math.abs(x - theirs[j])), 0);
checkAgreement('the means', gap(means.result, peer.mean), 1e-6);
checkAgreement('the sds', gap(both.result, peer.sd), 1e-6);
const row = (task: string, theirs: number, ours: number, target?: number): object => ({
  task,
  peer: duration(theirs),
  finetti: duration(ours),
  ...verdict(theirs / ours, target),
});
printTable(
  `partiallyFactorized() on the Alzheimer data, ${train.X.rows} × ${train.X.columns}, beside the thesis's algorithm, written by us in vectorised R`,
  [
    row('means', peer.meanSeconds, means.seconds, 3),
    row('means and sds', peer.seconds, both.seconds, 3),
    row('XXᵀ alone', peer.productSeconds, product.seconds),
  ],
  'We need n²p/2 multiplications for the means and as many again for the sds; the printed algorithm needs 3n²p/2.',
  'The last row is the limit: 128-bit SIMD without fused multiply-add, against the widest that OpenBLAS finds.',
);
