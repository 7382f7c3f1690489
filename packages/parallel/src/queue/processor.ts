import { hostname } from 'node:os';
import { PoolError } from '../pool/error.js';
import { type AnyJob, findTask } from '../pool/jobs.js';
import { fromBytes, inSharedMemory } from '../threads/bytes.js';
import { locateJob } from '../threads/modules.js';
import type { Threads } from '../threads/threads.js';
import { type Outcome, toFailure } from '../travel/outcome.js';
import { toStoredBytes } from './size.js';
import type { Store, Ticket } from './store.js';

interface OpenRound {
  ticket: Ticket;
  shared: Promise<Uint8Array | null>;
  stop: AbortController;
}

// A part that takes its worker down with it must not be passed on for ever.
const MAX_ATTEMPTS = 5;

function isTicket(data: Partial<Ticket> | null): data is Ticket {
  const { job, release, task, part, run, round, key } = data ?? {};
  return (
    [job, release, task, part].every((text) => typeof text === 'string') &&
    [run, round, key].every((name) => typeof name === 'string' && /^[0-9a-f]{32}$/.test(name))
  );
}

/** Turns a queue's tickets into outcomes. It takes names and data from the queue, and code only from `jobs`. */
export class Processor {
  private readonly rounds = new Map<string, OpenRound>();
  private readonly files: Map<string, string>;
  private closed = false;

  constructor(
    private readonly jobs: ReadonlyMap<string, AnyJob>,
    private readonly threads: Threads,
    private readonly store: Store,
  ) {
    this.files = new Map([...jobs].map(([id, job]) => [id, locateJob(job)]));
  }

  async process(ticket: Partial<Ticket> | null): Promise<void> {
    if (!isTicket(ticket) || this.closed) return;
    const attempts = await this.store.attempt(ticket, 1);
    if (attempts === 0) return;
    let outcome: Outcome | undefined;
    let bytes: Buffer;
    try {
      outcome = await this.compute(ticket, attempts);
      bytes = toStoredBytes('the result of a part', outcome);
    } catch (error) {
      bytes = toStoredBytes('an error', (outcome = toFailure(error)));
    }
    // A part that is given up is not at fault. If it is still wanted, its client sends it again.
    if (!outcome) return void (await this.store.attempt(ticket, -1));
    await this.store.deliver(ticket, bytes, !('result' in outcome));
  }

  /** Stops the parts of rounds that have ended, and frees their data. */
  async sweep(): Promise<void> {
    for (const [name, round] of [...this.rounds]) {
      if (!(await this.store.isWanted(round.ticket.run, round.ticket.round))) this.forget(name, round);
    }
  }

  close(): void {
    this.closed = true;
    for (const [name, round] of this.rounds) this.forget(name, round);
  }

  private forget(name: string, round: OpenRound): void {
    round.stop.abort();
    if (this.rounds.get(name) === round) this.rounds.delete(name);
  }

  /** Undefined if the part was given up. */
  private async compute(ticket: Ticket, attempts: number): Promise<Outcome | undefined> {
    const { job, release, task } = ticket;
    const host = `on ${hostname()}`;
    try {
      findTask(this.jobs.get(job), ticket);
    } catch (error) {
      throw new PoolError(`${host}, ${(error as Error).message}`);
    }
    if (attempts > MAX_ATTEMPTS) {
      throw new PoolError(
        `${MAX_ATTEMPTS} workers died in one part of ${job}; they may be running out of memory`,
      );
    }
    if (this.closed) return undefined;
    const name = `${ticket.run}-${ticket.round}`;
    const round = this.rounds.get(name) ?? {
      ticket,
      shared: this.store.getShared(ticket.run, ticket.round).then((bytes) => bytes && inSharedMemory(bytes)),
      stop: new AbortController(),
    };
    this.rounds.set(name, round);
    const shared = await round.shared;
    if (!shared) return void this.forget(name, round);
    const part = fromBytes(Buffer.from(ticket.part, 'base64'));
    const [file, live] = [this.files.get(job)!, [...this.rounds.keys()]];
    const report = (fraction: number): void => void this.store.report(ticket, fraction).catch(() => {});
    try {
      const assignment = { job, release, task, round: name, live, file, shared, part };
      return await this.threads.run(assignment, report, round.stop.signal);
    } catch (error) {
      if (round.stop.signal.aborted) return undefined;
      throw error;
    }
  }
}
