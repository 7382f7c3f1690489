import { randomUUID } from 'node:crypto';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { abortable } from '../pool/abort.js';
import { PoolError, messageOf } from '../pool/error.js';
import type { TaskName } from '../pool/jobs.js';
import type { Session } from '../pool/pool.js';
import type { Send } from '../pool/round.js';
import { fromBytes } from '../threads/bytes.js';
import type { Outcome } from '../travel/outcome.js';
import { type QueueOptions, addressOf, connect, unreachable, within } from './connection.js';
import { digest } from './digest.js';
import { toStoredBytes } from './size.js';
import { PREFIX, Store, type Ticket, jobId } from './store.js';

export interface QueueSettings extends Required<QueueOptions> {
  outageTimeout: number;
}

interface Pending {
  ticket: Ticket;
  report(fraction: number): void;
  resolve(outcome: Outcome): void;
}

const TICK_MS = 500;
const TIDY_MS = 2000;
// How long Redis keeps what a vanished client left, with a run id and without.
const [NAMED_LIFE_MS, UNNAMED_LIFE_MS] = [7 * 86_400_000, 600_000];

/**
 * One run on a queue, with its own connections. Workers announce results as they come. Nothing relies on that: at
 * each tick the run compares Redis with what it is waiting for, and sends again whatever is missing.
 */
export class QueueSession implements Session {
  private readonly redis: Redis;
  private readonly listener: Redis;
  private readonly store: Store;
  private readonly queue: Queue<Ticket>;
  private readonly id: string;
  private readonly named: boolean;
  private readonly pending = new Map<string, Pending>();
  private readonly timer = setInterval(() => this.tick(), TICK_MS);
  private round?: { name: string; shared: Buffer };
  private threads = 0;
  private started = false;
  private repairing = false;
  // Counted in ticks, so that time in which this thread was itself busy is not held against Redis.
  private waited = { forRedis: 0, forWorker: 0 };

  constructor(
    private readonly settings: QueueSettings,
    id: string | undefined,
    private readonly run: AbortController,
  ) {
    this.id = digest(id ?? randomUUID());
    this.named = id !== undefined;
    [this.redis, this.listener] = [connect(settings.connection), connect(settings.connection)];
    this.store = new Store(this.redis, settings.queue);
    this.queue = new Queue<Ticket>(settings.queue, {
      connection: this.redis,
      prefix: PREFIX,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: 1 } },
    });
    this.queue.on('error', () => {});
    this.listener.on('message', (_, message: string) => this.hear(message));
  }

  /** Waits for Redis, and for a worker. */
  async start(): Promise<void> {
    const { signal } = this.run;
    const ready = async (): Promise<void> => {
      await this.listener.subscribe(this.store.channel(this.id));
      while (!signal.aborted && (this.threads = await this.store.countThreads()) === 0) {
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    };
    await abortable(this.watch(ready()), signal);
    signal.throwIfAborted();
    this.started = true;
  }

  workers = (): number => this.threads;

  open(task: TaskName, value: unknown): Send<Outcome> {
    const round = digest([task, value]);
    // Rounds that run to a tolerance share their data, which then stays where it is.
    if (round !== this.round?.name) {
      if (this.round) void this.watch(this.store.dropRound(this.id, this.round.name));
      this.round = { name: round, shared: toStoredBytes('the data', value) };
      void this.watch(this.store.putRound(this.id, round, this.round.shared, this.life));
    }
    return (part, index, report) =>
      new Promise((resolve) => {
        const key = digest([round, index, part]);
        const ticket = {
          ...task,
          run: this.id,
          round,
          key,
          part: toStoredBytes('a part', part).toString('base64'),
        };
        this.pending.set(key, { ticket, report, resolve });
        void this.watch(this.named ? this.collect(key).then(() => this.submit(key)) : this.submit(key));
      });
  }

  async end(error?: unknown): Promise<void> {
    clearInterval(this.timer);
    const tickets = [...this.pending.values()].map(({ ticket }) => ticket);
    const { round } = this;
    this.pending.clear();
    this.round = undefined;
    const tidy = async (): Promise<void> => {
      if (round) await this.store.dropRound(this.id, round.name);
      await Promise.all(tickets.map((ticket) => this.queue.remove(jobId(ticket))));
      // Only a fault of the pool leaves a run worth resuming.
      if (!(this.named && error instanceof PoolError)) await this.store.dropResults(this.id);
    };
    if (this.redis.status === 'ready') await within(TIDY_MS, tidy());
    this.redis.disconnect();
    this.listener.disconnect();
    await within(TIDY_MS, this.queue.close());
  }

  private get life(): number {
    return this.named ? NAMED_LIFE_MS : UNNAMED_LIFE_MS;
  }

  /** Commands wait through an outage, so one that fails was refused: Redis is full, say, or read-only. */
  private async watch(work: Promise<unknown>): Promise<void> {
    try {
      await work;
    } catch (cause) {
      this.run.abort(
        new PoolError(`Redis at ${addressOf(this.redis)} refused: ${messageOf(cause)}`, { cause }),
      );
    }
  }

  private async submit(key: string): Promise<void> {
    const ticket = this.pending.get(key)?.ticket;
    if (ticket) await this.queue.add(ticket.job, ticket, { jobId: jobId(ticket) });
  }

  private async collect(key: string): Promise<void> {
    const part = this.pending.get(key);
    const bytes = part && (await this.store.collect(part.ticket, this.named));
    if (bytes && this.pending.delete(key)) part.resolve(fromBytes(bytes) as Outcome);
  }

  private hear(message: string): void {
    const [key, news] = message.split(' ');
    if (news === 'done') void this.watch(this.collect(key));
    else this.pending.get(key)?.report(Number(news));
  }

  private tick(): void {
    const { waited, settings } = this;
    const limit = this.started ? settings.outageTimeout : settings.startTimeout;
    const connected = this.redis.status === 'ready';
    waited.forRedis += TICK_MS;
    waited.forWorker = this.threads > 0 ? 0 : waited.forWorker + (connected ? TICK_MS : 0);
    if (waited.forRedis > limit && waited.forRedis > TICK_MS)
      return this.run.abort(unreachable(this.redis, limit));
    if (waited.forWorker >= limit && waited.forRedis <= 2 * TICK_MS) {
      const where = `the queue '${settings.queue}' at ${addressOf(this.redis)}`;
      return this.run.abort(
        new PoolError(`${where} has had no worker for ${limit / 1000} s; see startWorker`),
      );
    }
    // On the listener, because the other connection may be busy with a large transfer.
    void this.watch(this.listener.ping().then(() => connected && (waited.forRedis = 0)));
    if (this.started && !this.repairing) void this.watch(this.repair());
  }

  private async repair(): Promise<void> {
    this.repairing = true;
    this.threads = await this.store.countThreads();
    const { id, store, round } = this;
    const keys = [...this.pending.keys()];
    if (round && keys.length > 0) {
      const [present, states] = await Promise.all([
        store.renew(id, round.name, this.life),
        store.survey(id, round.name, keys),
      ]);
      if (!present && this.round === round) await store.putRound(id, round.name, round.shared, this.life);
      await Promise.all(
        keys.map((key, i) => (states[i] === 2 ? this.collect(key) : states[i] || this.submit(key))),
      );
    }
    this.repairing = false;
  }
}
