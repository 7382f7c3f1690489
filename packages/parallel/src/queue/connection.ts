import { InputError } from '@finetti/core';
import { checkNumber, describeValue, isRecord } from '@finetti/core/internal';
import { Redis, type RedisOptions } from 'ioredis';
import { PoolError, messageOf } from '../pool/error.js';

/** Where Redis is: a `redis://` or `rediss://` URL, or ioredis's options, such as `{ host, port, password, tls }`. */
export type Connection = string | { host?: string; port?: number; [option: string]: unknown };

/** What a pool and its workers have in common. */
export interface QueueOptions {
  connection: Connection;
  /** The name of the queue, `'default'` unless you give one. All the workers of a queue must run all its jobs. */
  queue?: string;
  /** How long to wait at the start, in milliseconds: for Redis and, in a pool, for a worker. By default 5000. */
  startTimeout?: number;
}

export const QUEUE_OPTIONS = ['connection', 'queue', 'startTimeout'] as const;

export function resolveQueueOptions(options: QueueOptions): Required<QueueOptions> {
  const { connection, queue = 'default', startTimeout = 5000 } = options;
  const isUrl =
    typeof connection === 'string' && /^rediss?:\/\//.test(connection) && URL.canParse(connection);
  // The text is not repeated, as it may hold a password.
  if (!isUrl && (!isRecord(connection) || 'duplicate' in connection || connection instanceof URL)) {
    throw new InputError(
      "connection must be { host, port } or a URL as text, as in 'redis://localhost:6379'; finetti opens its own clients",
    );
  }
  if (typeof queue !== 'string' || !/^[\w.-]+$/.test(queue)) {
    throw new InputError(
      `queue must be a name of letters, digits, dots and dashes, got ${describeValue(queue)}`,
    );
  }
  return { connection, queue, startTimeout: checkNumber('startTimeout', startTimeout, { above: 0 }) };
}

const lastErrors = /* @__PURE__ */ new WeakMap<Redis, unknown>();

/** A client that holds its commands through an outage, and tries again twice a second. Callers set the deadlines. */
export function connect(connection: Connection): Redis {
  const options: RedisOptions = {
    maxRetriesPerRequest: null,
    enableOfflineQueue: true,
    lazyConnect: false,
    keyPrefix: '',
    retryStrategy: () => 500,
    disconnectTimeout: 100,
  };
  const redis =
    typeof connection === 'string'
      ? new Redis(connection, options)
      : new Redis({ ...connection, ...options });
  redis.on('error', (error) => lastErrors.set(redis, error));
  redis.on('ready', () => lastErrors.delete(redis));
  return redis;
}

export const addressOf = ({ options }: Redis): string => options.path ?? `${options.host}:${options.port}`;

export function unreachable(redis: Redis, milliseconds: number): PoolError {
  const reason = lastErrors.has(redis) ? `: ${messageOf(lastErrors.get(redis))}` : '';
  return new PoolError(`Redis at ${addressOf(redis)} has not answered for ${milliseconds / 1000} s${reason}`);
}

/** Whether `work` succeeded in time. Commands to a Redis that is down would wait for ever. */
export function within(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, Math.min(milliseconds, 2 ** 31 - 1), false);
    const settle = (ok: boolean) => (): void => (clearTimeout(timer), resolve(ok));
    work.then(settle(true), settle(false));
  });
}
