// Lagrange interpolation on evenly spaced nodes. Sixteen points allow a far coarser grid than eight for the same error.

/** The nodes that an interpolation reads. */
export const STENCIL = 16;
/** The nodes that a grid needs beyond each end of the range that it serves. */
export const SPARE = STENCIL / 2;

// The error midway between two nodes, over the 16th difference: (½·³⁄₂·…·¹⁵⁄₂)²/16!.
const ERROR_CONSTANT = 3e-6;

function barycentricWeights(): Float64Array {
  const weights = new Float64Array(STENCIL).fill(1);
  for (let k = 1; k < STENCIL; k++) weights[k] = (-weights[k - 1] * (STENCIL - k)) / k;
  return weights;
}
const WEIGHTS = /* @__PURE__ */ barycentricWeights();

/** The first node that is read at a position, which is counted in nodes. */
export function firstNode(position: number): number {
  return Math.floor(position) - (SPARE - 1);
}

/** Interpolates two tables at a position. It writes the first to `scores[at]`, and adds the second to `logs[at]`. */
export function interpolate(
  position: number,
  scoreTable: Float64Array,
  logTable: Float64Array,
  scores: Float64Array,
  logs: Float64Array,
  at: number,
): void {
  const first = firstNode(position);
  // A position on a node would divide by 0.
  const x = Math.max(position - first, SPARE - 1 + 1e-15);
  let total = 0;
  let score = 0;
  let log = 0;
  for (let k = 0; k < STENCIL; k++) {
    const weight = WEIGHTS[k] / (x - k);
    total += weight;
    score += weight * scoreTable[first + k];
    log += weight * logTable[first + k];
  }
  scores[at] = score / total;
  logs[at] += log / total;
}

/** An estimate of the largest error of interpolation in a table. It is NaN if the table holds one. */
export function interpolationError(table: Float64Array): number {
  let largest = 0;
  let previous = 0;
  for (let first = 0; first + STENCIL <= table.length; first++) {
    let difference = 0;
    for (let k = 0; k < STENCIL; k++) difference += WEIGHTS[k] * table[first + k];
    if (first > 0) largest = Math.max(largest, Math.abs(difference - previous));
    previous = difference;
  }
  return ERROR_CONSTANT * largest;
}
