// The product of two 512 × 512 matrices, beside ml-matrix and OpenBLAS.
import { rowBlock } from '@finetti/core/internal';
import { matmul } from '@finetti/linalg';
import { Matrix as MlMatrix } from 'ml-matrix';
import { unlessMissing } from '../reproduce/support/data.js';
import { blasSettings, productInput } from './support/r.js';
import { checkAgreement, duration, printTable, verdict } from './support/report.js';
import { bestOf } from './support/timing.js';

const input = productInput();
const n = input.columns;
const [a, b] = [rowBlock(input, 0, n), rowBlock(input, n, 2 * n)];
const ours = bestOf(() => matmul(a, b));
const total = ours.result.data.reduce((sum, x) => sum + x);

function speed(name: string, seconds: number): object {
  return { name, time: duration(seconds), GFLOPS: ((2 * n ** 3) / seconds / 1e9).toFixed(1) };
}

const rows = [speed('finetti', ours.seconds)];
function addPeer(name: string, seconds: number, sum: number, target: number): void {
  checkAgreement(`the sum of the product, with ${name}`, sum - total, 1e-6);
  rows.push({ ...speed(name, seconds), ...verdict(seconds / ours.seconds, target) });
}

const [left, right] = [a, b].map((matrix) => new MlMatrix(matrix.to2DArray()));
const plain = bestOf(() => left.mmul(right));
addPeer('ml-matrix', plain.seconds, plain.result.sum(), 15);
await unlessMissing(() => {
  for (const { label, seconds, value } of blasSettings()) addPeer(label, seconds, value, 0.6);
});
printTable(`matmul, n = ${n}`, rows);
