/**
 * Starts work on each item as it arrives, and yields the results in the items' order, each as soon as it
 * is ready. At most `limit` results are ever unclaimed, so a slow consumer holds back the reading.
 */
export async function* mapInOrder<Item, Result>(
  items: AsyncIterator<Item>,
  limit: number,
  start: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const started: Promise<Result>[] = [];
  let reading: Promise<void> | undefined;
  let isOver = false;
  let isAbandoned = false;

  const add = (result: Promise<Result>): void => {
    // A failure waits for its turn like any other result.
    result.catch(() => {});
    started.push(result);
  };
  const readOne = async (): Promise<void> => {
    try {
      const next = await items.next();
      if (next.done || isAbandoned) isOver = true;
      else add(start(next.value));
    } catch (error) {
      isOver = true;
      add(Promise.reject(error));
    }
    reading = undefined;
  };

  try {
    while (!isOver || started.length > 0) {
      if (!isOver && started.length < limit) reading ??= readOne();
      const oldest = started[0]?.then((result) => ({ result }));
      const ready = await Promise.race([oldest, reading].filter((event) => event !== undefined));
      if (!ready) continue;
      started.shift();
      yield ready.result;
    }
  } finally {
    isAbandoned = true;
    // Not awaited: a read from an idle pipe may never end.
    items.return?.().catch(() => {});
  }
}
