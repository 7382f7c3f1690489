import { lazyKernel } from '@finetti/core/internal';
import { TABLES_END, installNormalTables } from '@finetti/dists/internal';
import type { VaryingPasses } from '../varying/passes.js';
import { PlainVaryingPasses } from '../varying/plain.js';
import { WASM } from '../wasm.generated.js';

/** Passes, and the memory that they work on, which is free from `start` on. */
export interface Workspace {
  readonly passes: VaryingPasses;
  readonly memory: Float64Array;
  readonly start: number;
}

const getKernel = /* @__PURE__ */ lazyKernel<VaryingPasses>(WASM, { initialize: installNormalTables });

/** Room for `doubles`, holding anything. Unless it is one's `own`, it is shared: the next call takes it over. */
export function workspace(doubles: number, own: boolean = false): Workspace {
  const kernel = own ? undefined : getKernel();
  if (kernel)
    return { passes: kernel.exports, memory: kernel.reserve(TABLES_END + doubles), start: TABLES_END };
  const memory = new Float64Array(doubles);
  return { passes: new PlainVaryingPasses(memory), memory, start: 0 };
}
