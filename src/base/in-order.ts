/** Works on up to `width` items at a time, and gives the results in the order of the items. */
export async function* inOrder<Item, Result>(
  items: Item[],
  width: number,
  work: (item: Item) => Promise<Result>,
) {
  const underWay: Promise<Result>[] = [];
  for (let done = 0; done < items.length; done++) {
    while (underWay.length < width && done + underWay.length < items.length) {
      underWay.push(work(items[done + underWay.length]));
      // A failure is thrown in its turn below. Until then it must not count as an unhandled rejection.
      underWay.at(-1)!.catch(() => {});
    }
    yield await underWay.shift()!;
  }
}
