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

test('a thread gets the setup as it is at its first task, and again when it was replaced', () => {
  const setup = { early: 1 };
  return withPool({ setup }, async (pool) => {
    setup.late = 2;
    expect(await pool.run('a')).toEqual({ task: 'a', setup });
    expect(await pool.run('b')).toEqual({ task: 'b' });
    await expect(pool.run('crash')).rejects.toThrow('crashed');
    expect(await pool.run('c')).toEqual({ task: 'c', setup });
  });
});

test('after a stop, the tasks that have begun end, and those that wait do not begin', () => {
  let reason;
  return withPool({ stopReason: () => reason }, async (pool) => {
    const tasks = [...'abcd'].map((name) => pool.run(name).then(({ task }) => task, String));
    await null;
    reason = 'stopped';
    expect(await Promise.all(tasks)).toEqual(['a', 'b', 'stopped', 'stopped']);
  });
});
