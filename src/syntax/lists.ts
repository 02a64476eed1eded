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

/** `flatMap`, which V8 runs several times slower than this loop. */
export function flatMapped<T, U>(list: readonly T[], change: (item: T, index: number) => U | readonly U[]): U[] {
  const all: U[] = [];
  for (let index = 0; index < list.length; index++) {
    const part = change(list[index] as T, index);
    if (!Array.isArray(part)) all.push(part as U);
    else for (let at = 0; at < part.length; at++) all.push(part[at]);
  }
  return all;
}
