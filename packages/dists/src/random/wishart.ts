import { Matrix } from '@finetti/core';
import { sampleChiSquare } from './gamma.js';
import type { Rng } from './rng.js';

/** The lower triangular A of Bartlett (1933), for df > size − 1: LAAᵀLᵀ is Wishart with scale LLᵀ. */
export function sampleBartlettFactor(df: number, size: number, rng: Rng): Matrix {
  const a = new Matrix(size, size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) a.data[i * size + j] = rng.normal();
    a.data[i * (size + 1)] = Math.sqrt(sampleChiSquare(df - i, rng));
  }
  return a;
}
