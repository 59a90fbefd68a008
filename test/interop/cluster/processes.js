import { once } from 'node:events';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Generous, as a broker on a busy machine takes a minute to start. A test that passes never waits it out. */
const PATIENCE_MS = 180_000;
const POLL_MS = 100;
const STOP_MS = 20_000;

/** Gives the path of something that .ci/install-cluster has installed. */
export const cached = (name) =>
  path.join(process.env.NMALIGN_CACHE ?? path.join(os.homedir(), '.cache/nmalign'), 'cluster', name);

/** Different ports, each free a moment ago. */
export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => net.createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** Gives the first truthy value of `check`. `detail` says what is known if there is none. */
export async function until(check, detail = () => '') {
  for (const giveUpAt = Date.now() + PATIENCE_MS; Date.now() < giveUpAt; await sleep(POLL_MS)) {
    const value = await check();
    if (value) return value;
  }
  throw new Error(`gave up waiting for ${check}\n${detail()}`);
}

/** Whether a port on loopback, or a socket's path, takes connections. */
export async function listens(address) {
  const socket = typeof address === 'number' ? net.connect(address, '127.0.0.1') : net.connect(address);
  const isOpen = await once(socket, 'connect').then(Boolean, () => false);
  socket.destroy();
  return isOpen;
}

const running = new Set();

/** Watches a program from `run` that goes on until it is stopped. */
export function service(started) {
  const { child } = started;
  const self = {
    child,
    output: '',
    ended: started.finally(() => running.delete(self)),
    /** Fails at once if the program ends instead. */
    until: (check) =>
      until(
        async () => {
          const value = await check();
          if (!value && !running.has(self)) throw new Error(`${child.spawnargs} has ended:\n${self.output}`);
          return value;
        },
        () => `${check}\n${self.output}`,
      ),
    logs: (text, times = 1) => self.until(() => self.output.split(text).length > times),
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      const timer = setTimeout(() => child.kill('SIGKILL'), STOP_MS);
      return self.ended.finally(() => clearTimeout(timer));
    },
  };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (self.output += text));
  running.add(self);
  return self;
}

/** The latest first, so that no client outlives its server. */
export async function stopServices() {
  for (const each of [...running].reverse()) await each.stop();
}
