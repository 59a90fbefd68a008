/** The textbook table, over code points. */
export function naiveDistance(a, b) {
  const { min } = Math;
  const columns = [...b];
  let row = Array.from({ length: columns.length + 1 }, (_, at) => at);
  for (const character of a) {
    const next = [row[0] + 1];
    columns.forEach((other, at) => {
      next.push(min(next[at] + 1, row[at + 1] + 1, row[at] + (character === other ? 0 : 1)));
    });
    row = next;
  }
  return row[columns.length];
}
