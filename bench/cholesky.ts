// The Cholesky factor of a 1000 × 1000 matrix, beside ml-matrix and OpenBLAS.
import { cholesky } from '@finetti/linalg';
import { CholeskyDecomposition, Matrix as MlMatrix } from 'ml-matrix';
import { unlessMissing } from '../reproduce/support/data.js';
import { randomCorrelation } from './support/problems.js';
import { type DenseRun, blasSettings, runR } from './support/r.js';
import { checkAgreement, duration, printTable, verdict } from './support/report.js';
import { bestOf } from './support/timing.js';

const a = randomCorrelation(1000);
const ours = bestOf(() => cholesky(a));

const rows = [{ name: 'finetti', time: duration(ours.seconds) }];
function addPeer(name: string, { seconds, value }: DenseRun, target?: number): void {
  checkAgreement(`the log determinant, with ${name}`, value - ours.result.logDet, 1e-8);
  rows.push({ name, time: duration(seconds), ...verdict(seconds / ours.seconds, target) });
}

const copy = new MlMatrix(a.to2DArray());
const { result, seconds } = bestOf(() => new CholeskyDecomposition(copy));
const value = result.lowerTriangularMatrix.diag().reduce((sum, x) => sum + 2 * Math.log(x), 0);
addPeer('ml-matrix', { seconds, value }, 10);
await unlessMissing(() => addPeer(blasSettings()[0].label, runR('dense.R', a, 'cholesky')));
printTable(`cholesky, n = ${a.rows}`, rows);
