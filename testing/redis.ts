import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const hasRedis = (): boolean => spawnSync('redis-server', ['--version']).status === 0;

/** A private Redis on loopback. */
export interface RedisServer {
  port: number;
  url: string;
  /** The CPU time that it has used, by its own account. */
  cpuSeconds(): number;
  /** Kills it without warning. */
  kill(): Promise<void>;
  /** Starts it again on the same port and files. */
  revive(): Promise<void>;
  /** Kills it, and removes its files. */
  remove(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** @param flags - More of redis-server's arguments, such as `--appendonly yes`. */
export async function startRedis(...flags: string[]): Promise<RedisServer> {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'finetti-redis-'))];
  let child: ChildProcess;
  const killNow = (): void => void child.kill('SIGKILL');
  const revive = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const place = ['--bind', '127.0.0.1', '--port', `${port}`, '--dir', folder, '--save', ''];
      let log = '';
      child = spawn('redis-server', [...place, ...flags], { stdio: ['ignore', 'pipe', 'inherit'] });
      child.stdout!.on('data', (text) => /ready to accept/i.test((log += text)) && resolve());
      child.on('error', reject).on('exit', () => reject(new Error(`redis-server stopped:\n${log}`)));
    });
  const kill = async (): Promise<void> => {
    if (child.kill('SIGKILL')) await once(child, 'exit');
  };
  process.on('exit', killNow);
  await revive();
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    cpuSeconds() {
      const { stdout } = spawnSync('redis-cli', ['-h', '127.0.0.1', '-p', `${port}`, 'info', 'cpu']);
      return [...String(stdout).matchAll(/used_cpu_(?:sys|user):([\d.]+)/g)].reduce(
        (sum, [, time]) => sum + +time,
        0,
      );
    },
    kill,
    revive,
    async remove() {
      process.off('exit', killNow);
      await kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
