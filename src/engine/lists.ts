/** Many lists in one array: list `n` is `items[from[n]]` up to `items[from[n + 1]]`. */
export interface Lists {
  readonly from: Int32Array;
  readonly items: Int32Array;
}

export function packLists(lists: readonly (readonly number[] | undefined)[]): Lists {
  const from = new Int32Array(lists.length + 1);
  for (let list = 0; list < lists.length; list++) from[list + 1] = from[list] + (lists[list]?.length ?? 0);
  const items = new Int32Array(from[lists.length]);
  lists.forEach((list, index) => list && items.set(list, from[index]));
  return { from, items };
}

export const emptyLists = <T>(count: number): T[][] => Array.from({ length: count }, () => []);
