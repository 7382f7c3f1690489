// What every kind of pool must do.
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { InputError, Matrix, NumericalError } from '@finetti/core';
import { expect, test, vi } from 'vitest';
import { PoolError } from '../pool/error.js';
import type { Pool } from '../pool/pool.js';
import type * as Model from './model.js';
import type * as Jobs from './probe.js';

export const until = (check: () => unknown) => vi.waitUntil(check, { timeout: 60_000, interval: 20 });

/** The files through which a test watches and releases `model.gated`. */
export function gate(folder: string, from: number, noisy = false) {
  const place = mkdtempSync(join(folder, 'gate-'));
  const input = { log: join(place, 'log'), gate: join(place, 'open'), from, noisy };
  return {
    input,
    begun: () =>
      existsSync(input.log) ? readFileSync(input.log, 'utf8').trim().split('\n').map(Number) : [],
    open: () => writeFileSync(input.gate, ''),
  };
}

/** Waits until the parts at a noisy gate, which log every 10 ms, have fallen silent. */
const silence = (begun: () => number[]) =>
  until(async () => begun().length === (await delay(300), begun().length));

/** @param pool - Has two workers. The last test closes it. */
export function testBehaviour(pool: Pool, { probe }: typeof Jobs, model: typeof Model, folder: string) {
  test('folds in order, over rounds, and with several runs at once', async () => {
    const inputs = [7, 12, 1].map((parts) => ({ parts, rounds: 2, work: model.backwards }));
    const results = await Promise.all(inputs.map((input) => pool.run(probe, input, { seed: 1 })));
    expect(results).toEqual(inputs.map((input) => probe(input, { seed: 1 })));
  });

  test('typed arrays, infinities, −0 and shared buffers survive both ways', async () => {
    const whole = Float32Array.of(1, 2, 3);
    const input = {
      values: model.awkward(4),
      map: new Map([[1, -Infinity]]),
      views: [whole, whole.subarray(1)],
    };
    const [back] = (await pool.run(probe, { parts: 1, work: model.echo, input })).results as (typeof input)[];
    expect(back).toEqual(input);
    expect(back.views[0].buffer).toBe(back.views[1].buffer);
    const matrix = Matrix.from([[1, 2]]);
    expect((await pool.run(probe, { parts: 1, work: model.echo, input: matrix })).results).toEqual([matrix]);
  });

  test('exported objects travel with their methods and private fields', async () => {
    const { results } = await pool.run(probe, {
      parts: 3,
      work: model.nested.onLine,
      input: model.nested.lines[0],
    });
    expect(results).toEqual([0, 3, 6]);
  });

  test('a closure or an instance that is not exported is named, with the cure', async () => {
    const closure = pool.run(probe, { parts: 1, work: (i) => i });
    await expect(closure).rejects.toThrow(InputError);
    await expect(closure).rejects.toThrow(
      /^data\.work is a function.*export const work = .*modules: \{ model/s,
    );
    await expect(pool.run(probe, { parts: 1, work: model.echo, input: [new model.Line()] })).rejects.toThrow(
      'data.input.0 is an instance of Line',
    );
    await expect(pool.run(probe, { parts: 1, work: model.echo, input: Symbol('x') })).rejects.toThrow(
      InputError,
    );
  });

  test('the first error by index reaches the caller with its class, message and stack', async () => {
    const failure = (input: string) => pool.run(probe, { parts: 6, work: model.fail, input }).catch((e) => e);
    for (const [kind, Class] of Object.entries({
      input: InputError,
      numerical: NumericalError,
      range: RangeError,
    })) {
      const error = await failure(kind);
      expect(error).toBeInstanceOf(Class);
      expect([error.name, error.message]).toEqual([Class.name, 'part 2']);
      expect(error.stack).toMatch(/at .*fail/);
    }
    const own = await failure('own');
    expect(own).toBeInstanceOf(model.Boom);
    expect([own.message, own.code]).toEqual(['boom 2', 2]);
    expect(await failure('text')).toBe('part 2');
  });

  test('progress merges the parts in flight, never falls, and ends at 1', async () => {
    const { input, open } = gate(folder, 0);
    const seen: number[] = [];
    const progress = ({ fraction }: { fraction: number }) => void seen.push(fraction);
    const run = pool.run(probe, { parts: 4, work: model.gated, input }, { progress });
    // Two parts of four are half done.
    await until(() => seen.includes(0.25));
    open();
    await run;
    expect(seen).toEqual([...seen].sort((a, b) => a - b));
    expect([seen[0], seen.indexOf(1)]).toEqual([0, seen.length - 1]);
  });

  test('throwing from the progress callback abandons the run', async () => {
    const progress = ({ fraction }: { fraction: number }) => {
      if (fraction > 0) throw new Error('enough');
    };
    await expect(pool.run(probe, { parts: 9, work: model.backwards }, { progress })).rejects.toThrow(
      'enough',
    );
  });

  test('a signal stops the parts in flight, and the pool goes on', async () => {
    const { input, begun } = gate(folder, 0, true);
    const controller = new AbortController();
    const run = pool.run(probe, { parts: 20, work: model.gated, input }, {}, { signal: controller.signal });
    await until(() => begun().length > 0);
    const next = pool.run(probe, { parts: 3, work: model.backwards });
    controller.abort();
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
    await silence(begun);
    expect((await next).results).toEqual([0, 1, 2]);
    const signal = AbortSignal.abort('too late');
    await expect(pool.run(probe, { parts: 0, work: model.echo }, {}, { signal })).rejects.toBe('too late');
  });

  test('refuses what is not a job, and unknown options', async () => {
    const input = { parts: 1, work: model.echo };
    await expect(pool.run((data: typeof input) => probe(data), input)).rejects.toThrow(
      "one of finetti's own fits",
    );
    await expect(pool.run(probe, input, {}, { singal: 1 } as never)).rejects.toThrow(
      "did you mean 'signal'?",
    );
    await expect(pool.run(probe, input, {}, { signal: new AbortController() } as never)).rejects.toThrow(
      'AbortSignal',
    );
  });

  test('close rejects the runs, stops their parts, and refuses more', async () => {
    const { input, begun } = gate(folder, 0, true);
    const run = pool.run(probe, { parts: 20, work: model.gated, input }).catch((error) => error);
    await until(() => begun().length > 0);
    await Promise.all([pool.close(), pool.close()]);
    expect(await run).toBeInstanceOf(PoolError);
    await silence(begun);
    await expect(pool.run(probe, { parts: 1, work: model.echo })).rejects.toThrow('this pool is closed');
  });
}
