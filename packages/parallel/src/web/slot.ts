import { PoolError } from '../pool/error.js';
import type { Outcome } from '../travel/outcome.js';
import type { Reply, Request } from './messages.js';

/** What the pool needs of a `Worker`. It is spelt out so that the types do not need the DOM's. */
export interface WorkerLike {
  postMessage(message: unknown): void;
  addEventListener(type: 'message' | 'messageerror' | 'error', listener: (event: object) => void): void;
  terminate(): void;
}

/** A part that waits for a worker, or is on one. */
export interface Errand {
  request: Omit<Request, 'live'>;
  report(fraction: number): void;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

// Long enough to fetch a script over a poor connection.
const START_MS = 60_000;

/** A place for one Web Worker, which is started when it is first needed, and again after it is stopped. */
export class Slot {
  errand?: Errand;
  private worker?: WorkerLike;
  private timer?: ReturnType<typeof setTimeout>;
  private rounds = new Set<string>();

  constructor(
    private readonly createWorker: () => WorkerLike,
    private readonly live: ReadonlySet<string>,
    private readonly onIdle: () => void,
  ) {}

  take(errand: Errand): void {
    this.errand = errand;
    this.attempt(() => (this.worker ? this.post() : this.start()));
  }

  /** Ends the worker, even in mid-part. */
  stop(): void {
    clearTimeout(this.timer);
    this.worker?.terminate();
    this.worker = this.errand = undefined;
    this.rounds.clear();
  }

  private start(): void {
    const worker = this.createWorker();
    const listen = (type: 'message' | 'messageerror' | 'error', listener: (event: object) => void): void =>
      worker.addEventListener(type, (event) => this.worker === worker && listener(event));
    const fail = (reason: string): void => this.fail(new PoolError(`a Web Worker ${reason}`));
    listen('message', (event) => this.receive(Reflect.get(event, 'data')));
    listen('messageerror', () => fail('sent a message that cannot be read'));
    listen('error', (event) => fail(`failed: ${Reflect.get(event, 'message') ?? 'its script did not load'}`));
    this.worker = worker;
    this.timer = setTimeout(() => fail('did not start; its script must call startWebWorker'), START_MS);
  }

  private post(): void {
    const { shared, ...request } = this.errand!.request;
    const known = this.rounds.has(request.round);
    this.rounds = new Set([...this.rounds, request.round].filter((round) => this.live.has(round)));
    this.worker!.postMessage({
      ...request,
      live: [...this.live],
      ...(known ? {} : { shared }),
    } satisfies Request);
  }

  private receive(reply: Reply | undefined): void {
    const { errand } = this;
    if (!errand) return;
    if (reply?.finetti === 'progress') errand.report(reply.fraction);
    else if (reply?.finetti === 'ready') {
      clearTimeout(this.timer);
      this.attempt(() => this.post());
    } else if (reply?.finetti === 'done') {
      // The set-up may be what failed, so the next part brings the shared data again.
      if (!('result' in reply.outcome)) this.rounds.delete(errand.request.round);
      this.errand = undefined;
      errand.resolve(reply.outcome);
      this.onIdle();
    }
  }

  private attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.fail(error);
    }
  }

  private fail(error: unknown): void {
    this.errand?.reject(error);
    this.stop();
    // Not at once: the run that has failed should first withdraw its other parts.
    setTimeout(this.onIdle);
  }
}
