import { fromBase64 } from './base64.js';
import { NumericalError } from './errors.js';

export type Backend = 'wasm' | 'javascript';

/** An instantiated kernel module. Callers lay out its memory and pass byte addresses. */
export interface Kernel<Exports> {
  readonly exports: Exports;
  /** All of the memory, grown to hold at least `doubles`. Growth detaches every earlier view. */
  reserve(doubles: number): Float64Array;
}

export interface KernelSetup<Exports> {
  /** Functions that the module declares, by the name of the AssemblyScript file that declares them. */
  imports?: Record<string, Record<string, (...values: number[]) => number | void>>;
  /** Runs once, to write tables. */
  initialize?(kernel: Kernel<Exports>): void;
}

const PAGE = 65536;
let preferred: Backend = 'wasm';

/** Runs `action` on one back end, for tests and benchmarks of the twins. */
export function withBackend<T>(backend: Backend, action: () => T): T {
  const before = preferred;
  preferred = backend;
  try {
    return action();
  } finally {
    preferred = before;
  }
}

function instantiate<Exports>(base64: string, setup: KernelSetup<Exports>): Kernel<Exports> | null {
  let module: WebAssembly.Module;
  try {
    module = new WebAssembly.Module(fromBase64(base64));
  } catch {
    // Absent, forbidden by a content security policy, or without SIMD: the twins take over.
    return null;
  }
  const { exports } = new WebAssembly.Instance(module, setup.imports);
  const memory = exports.memory as WebAssembly.Memory;
  let view = new Float64Array(memory.buffer);
  const kernel: Kernel<Exports> = {
    exports: exports as Exports,
    reserve(doubles) {
      if (doubles > view.length) {
        try {
          memory.grow(Math.ceil((8 * (doubles - view.length)) / PAGE));
        } catch (cause) {
          throw new NumericalError('WebAssembly ran out of memory; try a smaller problem', { cause });
        }
        view = new Float64Array(memory.buffer);
      }
      return view;
    },
  };
  setup.initialize?.(kernel);
  return kernel;
}

/** A getter that instantiates a module on first use. It gives undefined when the plain twin must run. */
export function lazyKernel<Exports>(
  base64: string,
  setup: KernelSetup<Exports> = {},
): () => Kernel<Exports> | undefined {
  let kernel: Kernel<Exports> | null | undefined;
  return () => {
    if (preferred !== 'wasm') return undefined;
    if (kernel === undefined) kernel = instantiate(base64, setup);
    return kernel ?? undefined;
  };
}
