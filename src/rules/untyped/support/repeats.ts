/** An item whose key another item has too. */
export interface Repeat<T, K> {
  readonly item: T;
  readonly key: K;
  /** The second item of that key for the first, and the first for all others. */
  readonly other: T;
}

/** Every item that shares its key with another. An undefined key is equal to none. */
export function findRepeats<T, K>(items: readonly T[], keyOf: (item: T) => K | undefined): Repeat<T, K>[] {
  const repeats: Repeat<T, K>[] = [];
  const firsts = new Map<K, T>();
  let repeated: Set<K> | undefined;
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    const first = firsts.get(key);
    if (first === undefined) {
      firsts.set(key, item);
      continue;
    }
    if (!repeated?.has(key)) repeats.push({ item: first, key, other: item });
    repeated ??= new Set();
    repeated.add(key);
    repeats.push({ item, key, other: first });
  }
  return repeats;
}
