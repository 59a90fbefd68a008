// Ways to hold a job at a known point, so that no test depends on timing.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll } from '@jest/globals';
import { until } from './processes.js';

const closers = [];
afterAll(() => closers.forEach((close) => close()));

async function listening(server) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket));
  const cut = () => sockets.forEach((socket) => socket.destroy());
  closers.push(cut, () => server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { port: server.address().port, cut };
}

/** Makes an input a pipe. Its reader blocks its whole thread, as a very long page does. */
export function holdInput(folder, name) {
  const file = path.join(folder, name);
  const content = fs.readFileSync(file);
  fs.rmSync(file);
  execFileSync('mkfifo', [file]);
  let pipe;
  function hasReader() {
    try {
      return (pipe = fs.openSync(file, fs.constants.O_WRONLY | fs.constants.O_NONBLOCK));
    } catch (error) {
      if (error.code !== 'ENXIO') throw error;
    }
  }
  return {
    /** Waits for a reader. Any later one gets the plain file. */
    async reached() {
      await until(hasReader);
      fs.rmSync(file);
      fs.writeFileSync(file, content);
    },
    release() {
      fs.writeSync(pipe, content);
      fs.closeSync(pipe);
    },
    abandon: () => fs.closeSync(pipe),
  };
}

/** An HTTP server that lists what it gets. `answer(response, call)` may also leave a call open. */
export async function receiver(answer = (response) => response.end()) {
  const calls = [];
  const { port } = await listening(
    http.createServer(async (request, response) => {
      const call = { path: request.url, headers: request.headers, body: await text(request) };
      calls.push(call);
      answer(response, call);
    }),
  );
  return { url: `http://127.0.0.1:${port}`, calls };
}

/** Passes TCP on to a port or socket until it is `cut`. `holds(chunk)` swallows what a client sends. */
export function relay(target, holds = () => false) {
  return listening(
    net.createServer((client) => {
      const server = typeof target === 'number' ? net.connect(target, '127.0.0.1') : net.connect(target);
      client.on('data', (chunk) => holds(chunk) || server.write(chunk));
      server.pipe(client);
      client.on('error', () => {}).on('close', () => server.destroy());
      server.on('error', () => client.destroy());
    }),
  );
}
