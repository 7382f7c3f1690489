// Keeps the atoms of the signed measure, when they are asked for.
import { Matrix } from '@finetti/core';
import { checkAllocation } from '@finetti/core/internal';
import type { MeasureData } from './signed-measure.js';

/** The atoms of one batch, with integer weights. */
export interface Atoms<List = Float64Array> {
  readonly values: List;
  readonly weights: List;
  readonly ends: List;
}

/** A chain that stays where it is adds to the weight of its last atom. */
export function addAtom(
  { values, weights, ends }: Atoms<number[]>,
  atom: Float64Array,
  weight: number,
): void {
  const previous = values.length - atom.length;
  let repeated = weights.length > (ends.at(-1) ?? 0);
  for (let j = 0; repeated && j < atom.length; j++) repeated = values[previous + j] === atom[j];
  if (repeated) {
    weights[weights.length - 1] += weight;
    return;
  }
  weights.push(weight);
  for (let j = 0; j < atom.length; j++) values.push(atom[j]);
}

export function checkAtomCount(atoms: number, size: number): void {
  const cure = 'ask for fewer replicates or draws, or let h return fewer values';
  checkAllocation(`a signed measure of ${atoms} atoms`, atoms * (size + 1), cure);
}

export function poolAtoms(batches: readonly Atoms[], size: number, draws: number): MeasureData {
  const count = (key: keyof Atoms): number => batches.reduce((sum, batch) => sum + batch[key].length, 0);
  const [rows, replicates] = [count('weights'), count('ends')];
  checkAtomCount(rows, size);
  const pooled = {
    atoms: new Matrix(rows, size),
    weights: new Float64Array(rows),
    ends: new Float64Array(replicates),
  };
  let [row, replicate] = [0, 0];
  for (const { values, weights, ends } of batches) {
    pooled.atoms.data.set(values, row * size);
    for (const end of ends) pooled.ends[replicate++] = row + end;
    for (const weight of weights) pooled.weights[row++] = weight / (draws * replicates);
  }
  return pooled;
}
