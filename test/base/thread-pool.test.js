import { openPool } from '../../src/base/thread-pool.js';

const file = new URL('echo.thread.js', import.meta.url);

async function withPool(options, use) {
  const pool = await openPool({ file, threads: 1, ...options });
  try {
    return await use(pool);
  } finally {
    await pool.close();
  }
}

test('a thread gets the setup and a shared value once, and again when it was replaced', () => {
  const [setup, shared, other] = [{ setup: 1 }, { model: 1 }, { model: 2 }];
  return withPool({ setup }, async (pool) => {
    expect(await pool.run('echo', 'a', shared)).toEqual({ input: 'a', setup, shared });
    expect(await pool.run('echo', 'b')).toEqual({ input: 'b' });
    expect(await pool.run('echo', 'c', shared)).toEqual({ input: 'c' });
    expect(await pool.run('echo', 'd', other)).toEqual({ input: 'd', shared: other });
    await expect(pool.run('crash')).rejects.toThrow('crashed');
    expect(await pool.run('echo', 'e', other)).toEqual({ input: 'e', setup, shared: other });
  });
});

test('after a stop, the tasks that have begun end, and those that wait do not begin', () => {
  const stop = new AbortController();
  return withPool({ signal: stop.signal }, async (pool) => {
    const tasks = [...'abcd'].map((name) => pool.run('echo', name).then(({ input }) => input, String));
    await new Promise(process.nextTick);
    stop.abort('stopped');
    expect(await Promise.all(tasks)).toEqual(['a', 'b', 'stopped', 'stopped']);
  });
});
