// Yule-Simon fits at a usual size and ten times that, beside VGAM. It finds the maximum likelihood estimate alone,
// and our time is that of the whole posterior with its summary.
import { Matrix } from '@finetti/core';
import { fitYuleSimon, fitYuleSimonRegression } from '@finetti/dists';
import { unlessMissing } from '../reproduce/support/data.js';
import { countData } from './support/counts.js';
import { runChild } from './support/memory.js';
import { MissingPeer, succeeds } from './support/peers.js';
import { runR } from './support/r.js';
import { checkAgreement, duration, megabytes, printTable, verdict } from './support/report.js';
import { QUICK, bestOf } from './support/timing.js';

const SIZES = [
  [20_000, 0],
  [1000, 5],
].flatMap(([n, p]) =>
  QUICK
    ? [[n, p]]
    : [
        [n, p],
        [10 * n, p],
      ],
);
const label = (n: number, p: number): string => (p ? `regression, ${n} × ${p}` : `${n} counts`);

function row(
  name: string,
  input: number[][],
  ours: (seed: number) => { last: number; limit: number },
): object {
  const peer = runR<{ seconds: number; last: number }>('yule-simon.R', Matrix.from(input));
  const { result, seconds } = bestOf(ours);
  checkAgreement(`the last coefficient of ${name}`, result.last - peer.last, result.limit);
  return {
    data: name,
    VGAM: duration(peer.seconds),
    finetti: duration(seconds),
    ...verdict(peer.seconds / seconds),
  };
}

function compare(n: number, p: number): object {
  const { X, y } = countData(n, p || 1);
  if (p) {
    return row(
      label(n, p),
      X.to2DArray().map((x, i) => [y[i], 1, ...x]),
      (seed) => {
        const { mean, sd } = fitYuleSimonRegression({ X, y }, { seed, progress: false }).summary()[p - 1];
        // The posterior mean is not the mode of the likelihood, but at this size it is near.
        return { last: mean, limit: sd / 4 };
      },
    );
  }
  const seen = new Map<number, number>();
  for (const k of y) seen.set(k, (seen.get(k) ?? 0) + 1);
  const table = { values: [...seen.keys()], frequencies: [...seen.values()] };
  return row(
    `${label(n, p)}, as a table of ${seen.size}`,
    Array.from(seen, (entry) => [...entry, 1]),
    () => {
      const fit = fitYuleSimon(table);
      return { last: Math.log(fit.mle.shape), limit: fit.summary()[0].sd! / 10 };
    },
  );
}

printTable(
  'A first call in a new process',
  SIZES.map(([n, p]) => {
    const { seconds, peak } = runChild<{ seconds: number; peak: number }>('yule-simon.ts', n, p);
    return { data: label(n, p), time: duration(seconds), 'peak memory': megabytes(peak) };
  }),
);
await unlessMissing(() => {
  if (!succeeds('Rscript', ['-e', 'library(VGAM)'])) throw new MissingPeer("R's VGAM");
  printTable(
    "\nThe posterior, beside VGAM's maximum likelihood estimate",
    SIZES.map(([n, p]) => compare(n, p)),
    'A table is the quicker input for VGAM. Our regression makes 4000 draws and finds the evidence.',
  );
});
