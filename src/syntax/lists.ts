/** V8 makes room for 17 items at an array's first `push`. Most lists of a tree hold one or two, and live long. */

/** Shared by all empty lists. */
export const none: readonly never[] = [];

/** A finished list, without room to spare. */
export function compact<T>(list: readonly T[]): readonly T[] {
  return list.length === 0 ? none : list.length === 1 ? [list[0] as T] : list.slice();
}

/** The list with one more item. A long one is changed in place. */
export function appended<T>(list: readonly T[], item: T): readonly T[] {
  if (list.length === 0) return [item];
  if (list.length === 1) return [list[0] as T, item];
  (list as T[]).push(item);
  return list;
}
