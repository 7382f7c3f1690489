// One order of the copula recursion at a fixed ρ, beside the same in vectorised numpy.
import { fitCopulaDensity } from '@finetti/copula-updates';
import { findPython, runPeer } from './support/peers.js';
import { gaussianMatrix } from './support/problems.js';
import { checkAgreement, duration, printTable, verdict } from './support/report.js';
import { bestOf } from './support/timing.js';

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
    ...verdict(peer.seconds / ours.seconds, 10),
  },
]);
