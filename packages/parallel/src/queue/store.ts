// What a run keeps in Redis, beside BullMQ's own keys. Every key expires unless its client or worker renews it.
//
//   finetti:<queue>:workers              sorted set: "<threads> <worker>", scored by when it is presumed dead
//   finetti:<queue>:run:<run>            hash: the result of each part; also the channel that announces them
//   finetti:<queue>:run:<run>:<round>    hash: the shared data, and each part's attempts and failure
//
// Rounds and parts are named by digests of their contents, so a restarted client asks for the same ones. A round is
// wanted for as long as its key exists.
import type { Redis } from 'ioredis';
import type { TaskName } from '../pool/jobs.js';

export const PREFIX = 'finetti';

/** Names a part in the store. */
export interface PartId {
  run: string;
  round: string;
  key: string;
}

/** The data of a BullMQ job. `part` is in base64, which keeps typed arrays and infinities from JSON. */
export interface Ticket extends TaskName, PartId {
  part: string;
}

const WORKER_LIFE_MS = 4000;
const NOW = "local time = redis.call('TIME'); local now = time[1] * 1000 + math.floor(time[2] / 1000)";
const HAS_OUTCOME = `local function done(key)
  return redis.call('HEXISTS', KEYS[1], key) + redis.call('HEXISTS', KEYS[2], 'failure:' .. key) > 0 end`;

export class Store {
  private readonly root: string;

  constructor(
    private readonly redis: Redis,
    queue: string,
  ) {
    this.root = `${PREFIX}:${queue}`;
  }

  channel(run: string): string {
    return `${this.root}:run:${run}`;
  }

  private roundKey(run: string, round: string): string {
    return `${this.channel(run)}:${round}`;
  }

  /** Runs a script whose keys are the run's results and the round. */
  private script(
    lua: string,
    run: string,
    round: string,
    ...args: (string | number | Buffer)[]
  ): Promise<unknown> {
    return this.redis.callBuffer('EVAL', lua, 2, this.channel(run), this.roundKey(run, round), ...args);
  }

  // The client's side.

  /** The threads of all living workers. */
  async countThreads(): Promise<number> {
    const lua = `${NOW} return redis.call('ZRANGEBYSCORE', KEYS[1], now, '+inf')`;
    const workers = (await this.redis.eval(lua, 1, `${this.root}:workers`)) as string[];
    return workers.reduce((sum, worker) => sum + parseInt(worker), 0);
  }

  async putRound(run: string, round: string, shared: Buffer, life: number): Promise<void> {
    const key = this.roundKey(run, round);
    // Not a script, as Lua would copy the data.
    const transaction = this.redis.multi().del(key).hset(key, { shared, life }).pexpire(key, life);
    await transaction.exec().catch((error) => Promise.reject(error.previousErrors?.[0] ?? error));
  }

  /** Renews the keys, and says whether the round is still there. */
  async renew(run: string, round: string, life: number): Promise<boolean> {
    const lua = `redis.call('PEXPIRE', KEYS[1], ARGV[1]) return redis.call('PEXPIRE', KEYS[2], ARGV[1])`;
    return (await this.script(lua, run, round, life)) === 1;
  }

  /** For each part: 2 if it has an outcome, 1 if BullMQ has it, and 0 if it has been lost. */
  async survey(run: string, round: string, keys: string[]): Promise<number[]> {
    const lua = `${HAS_OUTCOME}
      local states = {}
      for i = 2, #ARGV do states[i - 1] = done(ARGV[i]) and 2 or redis.call('EXISTS', ARGV[1] .. ARGV[i]) end
      return states`;
    return (await this.script(
      lua,
      run,
      round,
      `${this.root}:${jobId({ run, round, key: '' })}`,
      ...keys,
    )) as number[];
  }

  /** A part's outcome, if it has one. With `keep`, a result stays for a client that restarts. */
  async collect({ run, round, key }: PartId, keep: boolean): Promise<Buffer | null> {
    const lua = `local bytes = redis.call('HGET', KEYS[1], ARGV[1])
      if ARGV[2] == '0' then redis.call('HDEL', KEYS[1], ARGV[1]) end
      return bytes or redis.call('HGET', KEYS[2], 'failure:' .. ARGV[1])`;
    return (await this.script(lua, run, round, key, Number(keep))) as Buffer | null;
  }

  async dropRound(run: string, round: string): Promise<void> {
    await this.redis.del(this.roundKey(run, round));
  }

  /** Also BullMQ's log of events, which nothing reads. */
  async dropResults(run: string): Promise<void> {
    await this.redis.del(this.channel(run), `${this.root}:events`);
  }

  // A worker's side.

  async announce(worker: string, threads: number): Promise<void> {
    const lua = `${NOW}
      redis.call('ZREMRANGEBYSCORE', KEYS[1], 0, now)
      redis.call('ZADD', KEYS[1], now + ARGV[2], ARGV[1])
      redis.call('PEXPIRE', KEYS[1], ARGV[2])`;
    await this.redis.eval(lua, 1, `${this.root}:workers`, `${threads} ${worker}`, WORKER_LIFE_MS);
  }

  async retire(worker: string, threads: number): Promise<void> {
    await this.redis.zrem(`${this.root}:workers`, `${threads} ${worker}`);
  }

  async isWanted(run: string, round: string): Promise<boolean> {
    return (await this.redis.exists(this.roundKey(run, round))) === 1;
  }

  getShared(run: string, round: string): Promise<Buffer | null> {
    return this.redis.hgetBuffer(this.roundKey(run, round), 'shared');
  }

  /** Adds to a part's attempts and returns them, or 0 if there is nothing to do. */
  async attempt({ run, round, key }: PartId, change: 1 | -1): Promise<number> {
    const lua = `${HAS_OUTCOME}
      if redis.call('EXISTS', KEYS[2]) == 0 or done(ARGV[1]) then return 0 end
      return redis.call('HINCRBY', KEYS[2], 'attempts:' .. ARGV[1], ARGV[2])`;
    return (await this.script(lua, run, round, key, change)) as number;
  }

  async report({ run, key }: PartId, fraction: number): Promise<void> {
    await this.redis.publish(this.channel(run), `${key} ${fraction}`);
  }

  /** Stores an outcome and announces it, unless the round is no longer wanted. A failure goes with its round. */
  async deliver({ run, round, key }: PartId, outcome: Buffer, failed: boolean): Promise<void> {
    const lua = `local life = redis.call('HGET', KEYS[2], 'life')
      if not life then return end
      if ARGV[3] == '1' then redis.call('HSET', KEYS[2], 'failure:' .. ARGV[1], ARGV[2])
      else redis.call('HSET', KEYS[1], ARGV[1], ARGV[2]); redis.call('PEXPIRE', KEYS[1], life) end
      redis.call('HDEL', KEYS[2], 'attempts:' .. ARGV[1])
      redis.call('PUBLISH', KEYS[1], ARGV[1] .. ' done')`;
    await this.script(lua, run, round, key, outcome, Number(failed));
  }
}

/** BullMQ ignores a job whose id it has, so a part that is sent twice is queued once. */
export const jobId = ({ run, key }: PartId): string => `${run}-${key}`;
