import { InputError } from '../../../src/base/errors.js';
import { send } from '../../../src/ocrd/network/http.js';
import { serve } from '../../support/servers.js';

test.each([
  ['never answers', () => {}],
  ['never ends its answer', (_, response) => response.write('more')],
])('a server that %s is given up', async (_, answer) => {
  const url = new URL(await serve(answer));
  const outcome = await send({ url, method: 'POST', timeoutSeconds: 1 }).catch((error) => error.message);
  expect(outcome).toBe('no answer in 1 s');
});

test('a server that hangs up is no bug of ours', async () => {
  const url = new URL(await serve((_, response) => response.destroy()));
  await expect(send({ url, method: 'GET', timeoutSeconds: 10 })).rejects.toThrow(InputError);
});
