// A user's module.
import { appendFileSync, existsSync } from 'node:fs';
import { InputError, NumericalError } from '@finetti/core';

const sleep = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

export const awkward = (i: number) => [
  Float64Array.of(i, -Infinity, -0),
  Int16Array.of(i),
  -Infinity,
  NaN,
  undefined,
];
export const echo = (_: number, input: unknown) => input;
export const size = (i: number, input: Float64Array) => input.length + i;

/** Later parts finish first. */
export const backwards = (i: number) => (sleep(20 - 2 * (i % 10)), i);

/** Logs that it began. From index `from` on, it then waits for the file `gate`, logging as it does if `noisy`. */
export function gated(
  i: number,
  { log, gate, from, noisy }: { log: string; gate: string; from: number; noisy?: boolean },
  report: (fraction: number) => void,
) {
  appendFileSync(log, `${i}\n`);
  while (i >= from && !existsSync(gate)) {
    sleep(10);
    report(0.5);
    if (noisy) appendFileSync(log, `${i}\n`);
  }
  return awkward(i);
}

export class Boom extends Error {
  constructor(readonly code: number) {
    super(`boom ${code}`);
  }
}

export function fail(i: number, kind: 'input' | 'numerical' | 'range' | 'own' | 'text') {
  if (i < 2) return i;
  // The first failure by index is the last to happen.
  if (i === 2) sleep(30);
  const message = `part ${i}`;
  throw {
    input: new InputError(message),
    numerical: new NumericalError(message),
    range: new RangeError(message),
    own: new Boom(i),
    text: message,
  }[kind];
}

export const crash = () => process.exit(3);

export class Line {
  #slope = 3;
  at(x: number) {
    return this.#slope * x;
  }
}
export const nested = { lines: [new Line()], onLine: (i: number, line: Line) => line.at(i) };
