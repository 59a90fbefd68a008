import { once } from 'node:events';
import http from 'node:http';
import { send } from '../../../src/ocrd/network/http.js';

test.each([
  ['never answers', () => {}],
  ['never ends its answer', (_, response) => response.write('more')],
])('a server that %s is given up', async (_, answer) => {
  const server = http.createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = new URL(`http://127.0.0.1:${server.address().port}`);
  const outcome = await send({ url, method: 'POST', timeoutSeconds: 1 }).catch((error) => error.message);
  server.close().closeAllConnections();
  expect(outcome).toBe('no answer in 1 s');
});
