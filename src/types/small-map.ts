/** Up to this many keys, comparing them is quicker than hashing. */
const MAX_LISTED = 8;

/** A map for where there are thousands, most with a key or two: a `Map` is large and slow to make. */
export class SmallMap<K, V> {
  /** Keys and values in turn. */
  private listed: unknown[] = [];
  private hashed: Map<K, V> | undefined = undefined;

  get(key: K): V | undefined {
    if (this.hashed) return this.hashed.get(key);
    const { listed } = this;
    for (let at = 0; at < listed.length; at += 2) if (listed[at] === key) return listed[at + 1] as V;
    return undefined;
  }

  set(key: K, value: V | undefined): void {
    const { listed, hashed } = this;
    if (hashed) {
      hashed.set(key, value as V);
      return;
    }
    let at = 0;
    while (at < listed.length && listed[at] !== key) at += 2;
    if (at < listed.length) listed[at + 1] = value;
    else if (at === 0) this.listed = [key, value];
    else if (at < 2 * MAX_LISTED) listed.push(key, value);
    else {
      this.hashed = new Map([[key, value as V]]);
      for (at = 0; at < listed.length; at += 2) this.hashed.set(listed[at] as K, listed[at + 1] as V);
      listed.length = 0;
    }
  }

  delete(key: K): void {
    this.set(key, undefined);
  }
}
