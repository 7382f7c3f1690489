// Partition estimates beside R's mcclust. Its candidates are scored by the same losses as ours.
import { Matrix } from '@finetti/core';
import { createRng } from '@finetti/dists';
import { binderDistance, estimatePartition, variationOfInformation } from '@finetti/stick-breaking';
import { needPackage, runR } from './support/r.js';
import { checkAgreement, duration, printTable, verdict } from './support/report.js';
import { QUICK, timed } from './support/timing.js';

/** Items on a line, cut into six overlapping clusters whose borders move from draw to draw. */
function labelDraws(count: number, n: number): Matrix {
  const [rng, draws] = [createRng(1), new Matrix(count, n)];
  for (let b = 0; b < count; b++) {
    const shift = 0.15 * rng.normal();
    for (let i = 0; i < n; i++) {
      draws.data[b * n + i] =
        1 + Math.max(0, Math.min(5, Math.floor((6 * i) / n + shift + 0.25 * rng.normal())));
    }
  }
  return draws;
}

printTable(
  'The VI estimate from 300 draws',
  (QUICK ? [1000] : [10_000, 100_000]).map((n) => {
    const draws = labelDraws(300, n);
    const { result, seconds } = timed(() => estimatePartition(draws, { seed: 1, progress: false }));
    return {
      items: n,
      starts: result.diagnostics.starts,
      clusters: result.clusters,
      time: duration(seconds),
    };
  }),
);

needPackage('mcclust');
const N = 100;
const draws = labelDraws(500, N);
const rows = draws.to2DArray();
const peer = runR<{ seconds: number; labels: number[] }>('partitions.R', draws);
const candidates = new Matrix(peer.labels.length / N, N, Float64Array.from(peer.labels)).to2DArray();
printTable(
  `Expected loss over 500 draws of ${N} items`,
  (['vi', 'binder'] as const).map((loss) => {
    const distance = loss === 'vi' ? variationOfInformation : binderDistance;
    const theirs = Math.min(
      ...candidates.map((a) => rows.reduce((sum, b) => sum + distance(a, b), 0) / rows.length),
    );
    const { result, seconds } = timed(() => estimatePartition(draws, { loss, seed: 1, progress: false }));
    checkAgreement(`the excess ${loss} loss`, Math.max(0, result.expectedLoss - theirs), 1e-9);
    return {
      loss,
      finetti: result.expectedLoss.toFixed(5),
      mcclust: theirs.toFixed(5),
      time: duration(seconds),
      'its time': duration(peer.seconds),
      ...verdict(peer.seconds / seconds),
    };
  }),
  "mcclust has no search for the VI, so that row takes the best of its four methods' Binder estimates.",
);
