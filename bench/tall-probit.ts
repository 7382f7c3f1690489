// Effective draws a second with many rows, beside bayesm. Our time is the whole call, with its pilot, warm-up and
// evidence. The peer's warm-up is free.
import { Matrix } from '@finetti/core';
import { formatNumber } from '@finetti/core/internal';
import { Draws } from '@finetti/dists';
import { fitProbit } from '@finetti/sun';
import { labelled, probitData } from './support/problems.js';
import { needPackage, runR } from './support/r.js';
import { checkAgreement, duration, printTable, verdict } from './support/report.js';
import { QUICK, timed } from './support/timing.js';

const COLUMNS = 20;
const WARMUP = 100;
const KEPT = QUICK ? 500 : 2000;

function compare(rows: number): object {
  const data = probitData(rows, COLUMNS);
  const { result, seconds } = timed(() => fitProbit(data, { seed: 1, progress: false }).draws);
  const peer = runR<{ seconds: number; draws: number[] }>('bayesm.R', labelled(data), 25, WARMUP + KEPT);
  const kept = new Draws(new Matrix(KEPT, COLUMNS, Float64Array.from(peer.draws.slice(WARMUP * COLUMNS))));
  const [ours, theirs] = [result.summary(), kept.summary()];
  const gaps = ours.map(
    ({ mean, meanError }, j) =>
      Math.abs(mean - theirs[j].mean) / Math.hypot(meanError!, theirs[j].meanError!),
  );
  checkAgreement(`the means with ${rows} rows, in standard errors`, Math.max(...gaps), 4.5);
  const [size, peerSize] = [ours, theirs].map(
    (table) => table.reduce((sum, row) => sum + row.essBulk!, 0) / COLUMNS,
  );
  const [rate, peerRate] = [size / seconds, peerSize / ((peer.seconds * KEPT) / (WARMUP + KEPT))];
  return {
    rows,
    'its rate': formatNumber(peerRate, 3),
    finetti: duration(seconds),
    'µs a row': formatNumber((1e6 * seconds) / rows, 2),
    'our rate': formatNumber(rate, 3),
    ...verdict(rate / peerRate, rows === 100_000 ? 20 : undefined),
  };
}

needPackage('bayesm');
fitProbit(probitData(6000, COLUMNS), { seed: 1, progress: false });
printTable(
  `fitProbit with ${COLUMNS} columns, beside bayesm::rbprobitGibbs`,
  (QUICK ? [10_000] : [10_000, 100_000]).map(compare),
  'Rates are bulk effective draws a second, averaged over the coefficients, from one run each.',
);
