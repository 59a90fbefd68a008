import { setImmediate as turn } from 'node:timers/promises';
import { Dispatch } from '../../src/base/dispatch.js';

/** Tasks that run until they are ended. A name with `!` is special. */
function tasksOn(threads, tasksPerThread) {
  const dispatch = new Dispatch(threads, tasksPerThread);
  const running = new Map();
  const settled = async () => {
    for (let turns = 0; turns < 3; turns++) await turn();
    const names = (thread) => [...running].filter(([, task]) => task.thread === thread).map(([name]) => name);
    return Array.from({ length: threads }, (_, thread) => names(thread).join(' '));
  };
  const results = {};
  return {
    results,
    add(...names) {
      for (const name of names) {
        const work = (thread) => new Promise((end) => running.set(name, { thread, end }));
        results[name] = dispatch.run(work, name.includes('!')).catch((error) => error.message);
      }
      return settled();
    },
    end(name, result) {
      running.get(name).end(result);
      running.delete(name);
      return settled();
    },
  };
}

test('every thread gets one task before any gets two, and the rest wait in order', async () => {
  const { add, end, results } = tasksOn(2, 2);
  expect(await add(...'abcdef')).toEqual(['a c', 'b d']);
  expect(await end('b', 7)).toEqual(['a c', 'd e']);
  expect(await results.b).toBe(7);
});

test('special tasks stay on every second thread, and no other waits there', async () => {
  const { add, end } = tasksOn(2, 2);
  expect(await add('x!', 'a', 'b', 'c', 'y!', 'z!')).toEqual(['a b', 'x! y!']);
  expect(await end('a')).toEqual(['b c', 'x! y!']);
  expect(await end('b')).toEqual(['c', 'x! y!']);
});

test('an idle thread takes any task, also if it is the only one', async () => {
  expect(await tasksOn(2, 1).add('x!', 'y!')).toEqual(['y!', 'x!']);
  expect(await tasksOn(1, 2).add('x!', 'a')).toEqual(['x! a']);
});

test('a task that fails frees its thread', async () => {
  const { add, end, results } = tasksOn(1, 1);
  await add('a', 'b');
  expect(await end('a', Promise.reject(new Error('lost')))).toEqual(['b']);
  expect(await results.a).toBe('lost');
});
