// One order of the copula recursion at a fixed ρ, beside the same in vectorised numpy; and the cost of its gradient.
// With --full, the gradient is also taken at 10,000 rows.
import { fitCopulaDensity } from '@finetti/copula-updates';
import type { Measured } from './children/copula-gradient.js';
import { runChild } from './support/memory.js';
import { findPython, runPeer } from './support/peers.js';
import { gaussianMatrix } from './support/problems.js';
import { checkAgreement, duration, printTable, verdict } from './support/report.js';
import { QUICK, bestOf } from './support/timing.js';

const rho = 0.8;
const data = gaussianMatrix(1000, 10);
const peer = runPeer<{ seconds: number; logLikelihood: number }>(findPython(), 'copula.py', data, [
  rho,
]).output;
const ours = bestOf(() =>
  fitCopulaDensity(data, { rho, permutations: 0, standardize: false, progress: false }),
);

checkAgreement('the log likelihood, relatively', ours.result.logLikelihood / peer.logLikelihood - 1, 1e-6);
printTable(`fitCopulaDensity, ${data.rows} × ${data.columns}, ρ = ${rho}, one order`, [
  { name: 'finetti', time: duration(ours.seconds), 'log likelihood': ours.result.logLikelihood.toFixed(4) },
  {
    name: "the paper's recursion in numpy",
    time: duration(peer.seconds),
    'log likelihood': peer.logLikelihood.toFixed(4),
    ...verdict(peer.seconds / ours.seconds, 15),
  },
]);

const MOST_FITS = 5;
const MODELS = ['constant', 'rbf', 'rationalQuadratic', 'network', 'regression', 'classifier'];
const sizes = MODELS.map((model): [string, number] => [model, 1000]);
if (!QUICK) sizes.push(['rbf', 3000]);
if (process.argv.includes('--full')) sizes.push(['rbf', 10_000]);
printTable(
  `One order of n × 10 values with its gradient, which is to cost at most ${MOST_FITS} fits`,
  sizes.map(([model, rows]) => {
    const { fit, gradient, bytes } = runChild<Measured>('copula-gradient.ts', model, rows);
    return {
      model,
      n: String(rows),
      fit: duration(fit),
      'with gradient': duration(gradient),
      fits: (gradient / fit).toFixed(1),
      target: gradient <= MOST_FITS * fit ? 'met' : 'missed',
      memory: `${Math.round(bytes / 2 ** 20)} MB`,
    };
  }),
);
