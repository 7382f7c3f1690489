/** Whether to try the harness out, with fewer sizes and repeats. */
export const QUICK: boolean = process.argv.includes('--quick');

/** Both sides repeat their work at least this many times, and for at least this many seconds. */
export const EFFORT = QUICK ? { repeats: 1, seconds: 0.3 } : { repeats: 3, seconds: 1.5 };

export interface Timed<T> {
  result: T;
  seconds: number;
}

export function timed<T>(action: () => T): Timed<T> {
  const start = performance.now();
  const result = action();
  return { result, seconds: (performance.now() - start) / 1000 };
}

/** The least time of several runs after a warm-up, and the last result. Each run gets its number, as a seed. */
export function bestOf<T>(action: (run: number) => T): Timed<T> {
  let result = action(0);
  let seconds = Infinity;
  for (let run = 1, spent = 0; run <= EFFORT.repeats || spent < EFFORT.seconds; run++) {
    const latest = timed(() => action(run));
    result = latest.result;
    seconds = Math.min(seconds, latest.seconds);
    spent += latest.seconds;
  }
  return { result, seconds };
}
