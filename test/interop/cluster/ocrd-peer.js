import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { service } from './processes.js';

/** Gives a function that calls those of ocrd_peer.py, one at a time. */
export function startOcrdPeer(broker, database) {
  const script = fileURLToPath(new URL('ocrd_peer.py', import.meta.url));
  const child = spawn(path.join(process.env.NMALIGN_VENV, 'bin/python'), [script, broker.url, database.url]);
  const peer = service(Object.assign(once(child, 'close'), { child }));
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  return async (name, argument) => {
    child.stdin.write(`${JSON.stringify([name, argument])}\n`);
    const { value, done } = await answers.next();
    if (done) throw new Error(peer.output);
    return JSON.parse(value);
  };
}
