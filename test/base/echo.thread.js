// Gives back what the pool sends, or ends its thread.
export default function echo({ name, input, news }) {
  if (name === 'echo') return { result: { input, ...news } };
  return new Promise(() =>
    setImmediate(() => {
      throw new Error('crashed');
    }),
  );
}
