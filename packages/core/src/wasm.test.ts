import { expect, test, vi } from 'vitest';
import { NumericalError } from './errors.js';
import { lazyKernel, withBackend } from './wasm.js';

// (module (memory (export "memory") 0 2))
const MODULE = btoa('\0asm\x01\0\0\0\x05\x04\x01\x01\0\x02\x07\x0a\x01\x06memory\x02\0');

test('instantiates once, on first use, and keeps its contents as it grows', () => {
  const initialize = vi.fn((kernel) => (kernel.reserve(1)[0] = 7));
  const load = lazyKernel(MODULE, { initialize });
  expect(initialize).not.toHaveBeenCalled();
  expect(load()).toBe(load());
  expect(initialize).toHaveBeenCalledTimes(1);
  const memory = load().reserve(8193);
  expect([memory.length, memory[0]]).toEqual([16384, 7]);
  expect(() => load().reserve(16385)).toThrow(NumericalError);
});

test('gives way to the twin on request, or without WebAssembly', () => {
  const load = lazyKernel(MODULE);
  expect(withBackend('javascript', load)).toBeUndefined();
  expect(load()).toBeDefined();
  vi.stubGlobal('WebAssembly', undefined);
  const kernel = lazyKernel(MODULE)();
  vi.unstubAllGlobals();
  expect(kernel).toBeUndefined();
});
