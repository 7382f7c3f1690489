import { lazyKernel } from '@finetti/core/internal';
import { TABLES_END, installNormalTables } from '@finetti/dists/internal';
import { WASM } from '../wasm.generated.js';
import type { Passes } from './passes.js';
import { PlainPasses } from './plain.js';

/** Passes, and the memory that they work on, which is free from `start` on. */
export interface Workspace {
  readonly passes: Passes;
  readonly memory: Float64Array;
  readonly start: number;
}

const getKernel = /* @__PURE__ */ lazyKernel<Passes>(WASM, { initialize: installNormalTables });

/** Room for `doubles`, holding anything. It is shared: the next call takes it over. */
export function workspace(doubles: number): Workspace {
  const kernel = getKernel();
  if (kernel)
    return { passes: kernel.exports, memory: kernel.reserve(TABLES_END + doubles), start: TABLES_END };
  const memory = new Float64Array(doubles);
  return { passes: new PlainPasses(memory), memory, start: 0 };
}
