import { once } from 'node:events';
import net from 'node:net';
import { processor } from '../../support/commands.js';

const QUEUE = ['--queue', 'amqp://user:secret@127.0.0.1:1'];
const DATABASE = ['--database', 'mongodb://user:secret@127.0.0.1:1'];

test.each([
  [['worker', ...QUEUE], 'needs --queue and --database'],
  [DATABASE, 'needs --queue and --database'],
  [['worker', QUEUE[1]], 'unexpected argument "amqp://user:***@'],
  [['worker', ...QUEUE, ...DATABASE, '-I', 'A,B'], '--input-file-grp does not apply'],
  [['worker', '--queue', DATABASE[1], ...DATABASE], '--queue takes amqp://'],
  [['worker', '--queue', 'amqp://secret:1/2@127.0.0.1', ...DATABASE], '--queue takes amqp://'],
  [['worker', ...QUEUE, '--database', 'mongodb://user:secret@'], '--database takes mongodb://'],
])('%j is wrong usage, and shows no password', async (args, message) => {
  const { status, stderr } = await processor(args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toContain('secret');
});

test('a database that is not there ends the worker with one line', async () => {
  const server = net.createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `mongodb://user:secret@127.0.0.1:${server.address().port}/?serverSelectionTimeoutMS=200`;
  const { status, stderr } = await processor(['worker', ...QUEUE, '--database', url]);
  server.close();
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^ocrd-nmalign-merge: database: .*\n$/)]);
  expect(stderr).not.toContain('secret');
});
