// Gives back what the pool sends, or ends its thread.
export default function echo(errand) {
  if (errand.task !== 'crash') return errand;
  return new Promise(() =>
    setImmediate(() => {
      throw new Error('crashed');
    }),
  );
}
