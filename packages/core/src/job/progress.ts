import { InputError } from '../errors.js';
import { describeValue } from '../format.js';

/** How far a computation has come. */
export interface Progress {
  /** What is being done, such as `'sampling'`. */
  stage: string;
  /** The share of this stage that is done, from 0 to 1. */
  fraction: number;
}

/** A callback, or `false` for silence. By default, a bar appears on a terminal after two seconds. */
export type ProgressOption = ((progress: Progress) => void) | boolean;

export interface Reporter {
  report(progress: Progress): void;
  close(): void;
}

interface Terminal {
  isTTY?: boolean;
  write(text: string): unknown;
}

const DELAY_MS = 2000;
const REDRAW_MS = 100;
const WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

function duration(seconds: number): string {
  if (seconds < 600) return `${seconds} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

function terminalBar(terminal: Terminal): Reporter {
  let nextDraw = Date.now() + DELAY_MS;
  let drawn = false;
  let current = { stage: '', since: 0 };
  return {
    report({ stage, fraction }) {
      const now = Date.now();
      if (stage !== current.stage || fraction === 0) current = { stage, since: now };
      if (now < nextDraw) return;
      nextDraw = now + REDRAW_MS;
      const bar = '█'.repeat(Math.round(WIDTH * fraction)).padEnd(WIDTH, '░');
      const seconds = Math.ceil(((now - current.since) * (1 - fraction)) / fraction / 1000);
      const left = fraction > 0 ? `, about ${duration(seconds)} left` : '';
      terminal.write(`${CLEAR_LINE}${stage} ${bar} ${Math.floor(100 * fraction)}%${left}`);
      drawn = true;
    },
    close() {
      if (drawn) terminal.write(CLEAR_LINE);
    },
  };
}

export function createReporter(option: ProgressOption = true): Reporter {
  if (typeof option === 'function') return { report: option, close() {} };
  if (typeof option !== 'boolean') {
    throw new InputError(`progress must be a function or false, got ${describeValue(option)}`);
  }
  const terminal = (globalThis as { process?: { stderr?: Terminal } }).process?.stderr;
  return option && terminal?.isTTY ? terminalBar(terminal) : { report() {}, close() {} };
}
