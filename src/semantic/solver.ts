/** Nearly every assumption comes true after one change or two; one that still changes after these never will. */
const MAX_CHANGES = 9;

/** A change moves on by one assumption a round, as through nested loops, which nest no deeper than this. */
const MAX_CYCLE_ROUNDS = 250;

/**
 * Questions nested deeper would overflow the stack. This cuts nothing off: the deepest question is answered first,
 * from an empty stack, and the outer one is then asked again.
 */
const MAX_NESTED_QUESTIONS = 300;

export interface Store<K, V> {
  get(key: K): V | Tentative<V> | undefined;
  set(key: K, value: V | Tentative<V>): unknown;
  delete(key: K): unknown;
}

/** How a question that may depend on itself is solved. Every cycle passes through at least one such question. */
export interface Cycle<V> {
  /** What is assumed in the first round. */
  readonly seed: V;
  same(left: V, right: V): boolean;
  /** An answer that rests on nothing but itself is not the seed, but the fallback: its start lies out of sight. */
  readonly needsStart?: boolean;
}

export interface Question<C, K, V> {
  compute(context: C, key: K): V;
  /** The answer where none can be found. */
  readonly fallback: V;
  readonly cycle: Cycle<V> | undefined;
  /** Orders questions by their place in the code. A cycle is solved from its first, wherever it was entered. */
  rank(context: C, key: K): string | undefined;
}

enum State {
  Running,
  /** Holds for this round. */
  Answered,
  /** From the round before: the assumption for when it is asked again. */
  Stale,
}

/** An answer that rests on an assumption about an unfinished cycle. */
export class Tentative<V> {
  state = State.Running;
  wasAssumed = false;

  constructor(
    readonly question: Question<unknown, unknown, unknown>,
    readonly store: Store<unknown, V>,
    readonly key: unknown,
    public value: V,
    /** The number of the earliest running question that it depends on. */
    public low: number,
    /** How often it was assumed wrongly. */
    public changes: number,
  ) {}
}

export function isFinal<V>(known: V | Tentative<V> | undefined): known is V {
  return known !== undefined && !(known instanceof Tentative);
}

/** Unwinds the stack to answer a deep question first. */
class TooDeep {
  constructor(
    readonly question: Question<unknown, unknown, unknown>,
    readonly store: Store<unknown, unknown>,
    readonly key: unknown,
  ) {}
}

/**
 * Answers questions on demand and keeps the answers. Questions that depend on each other are repeated together,
 * starting from the same one, until nothing changes. So it does not matter which of them was asked first.
 */
export class Solver<C> {
  private depth = 0;
  private count = 0;
  /** The number of the question at which the latest cycle was solved. */
  private lastCycle = 0;
  private low = Number.POSITIVE_INFINITY;
  private changed = false;
  private givingUp = false;
  private readonly running: Tentative<unknown>[] = [];
  private readonly journal: Tentative<unknown>[] = [];

  constructor(private readonly context: C) {}

  ask<K, V>(question: Question<C, K, V>, store: Store<K, V>, key: K): V {
    const known = store.get(key);
    return isFinal(known) ? known : this.answer(question, store, key, known);
  }

  /** The rest of `ask`, for a caller that has looked into the store: each then reads one kind of store, which is quicker. */
  answer<K, V>(question: Question<C, K, V>, store: Store<K, V>, key: K, found: unknown): V {
    const known = found as Tentative<V> | undefined;
    if (!known) return this.depth === 0 ? this.drive(question, store, key) : this.run(question, store, key, undefined);
    if (known.state === State.Stale) return this.run(question, store, key, known);
    if (known.low < this.low) this.low = known.low;
    if (known.state === State.Answered) return known.value;
    known.wasAssumed = true;
    return this.givingUp ? question.fallback : known.value;
  }

  private drive<K, V>(question: Question<C, K, V>, store: Store<K, V>, key: K): V {
    let waiting: TooDeep[] | undefined;
    for (;;) {
      const next = waiting?.at(-1);
      try {
        if (!next) return this.run(question, store, key, undefined);
        if (next.store.get(next.key) === undefined) this.run(next.question, next.store, next.key, undefined);
        waiting?.pop();
      } catch (error) {
        this.abandon();
        if (!(error instanceof TooDeep)) throw error;
        waiting ??= [];
        const isCycle = waiting.some((each) => each.store === error.store && each.key === error.key);
        if (isCycle) error.store.set(error.key, error.question.fallback);
        else waiting.push(error);
      }
    }
  }

  private abandon(): void {
    for (const entry of [...this.running.splice(0), ...this.journal.splice(0)]) {
      if (entry.store.get(entry.key) === entry) entry.store.delete(entry.key);
    }
    this.depth = 0;
    this.low = Number.POSITIVE_INFINITY;
    this.changed = false;
    this.givingUp = false;
  }

  private run<K, V>(question: Question<C, K, V>, store: Store<K, V>, key: K, stale: Tentative<V> | undefined): V {
    if (this.depth >= MAX_NESTED_QUESTIONS) throw new TooDeep(question, store, key);
    const { cycle } = question;
    const number = ++this.count;
    const outerLow = this.low;
    const outerChanged = this.changed;
    const mark = this.journal.length;
    const entry =
      cycle && new Tentative(question, store, key, stale ? stale.value : cycle.seed, number, stale ? stale.changes : 0);
    if (entry) {
      store.set(key, entry);
      this.running.push(entry);
    }
    this.depth++;
    this.low = Number.POSITIVE_INFINITY;
    this.changed = false;
    let value = question.compute(this.context, key);
    if (entry && this.low === number) value = this.iterate(question, entry, value, mark);
    this.depth--;
    if (entry) this.running.pop();

    const first = entry && this.low === number ? this.earlierInCycle(entry, mark) : undefined;
    if (first) {
      store.delete(key);
      for (const each of this.journal.splice(mark)) if (each.store.get(each.key) === each) each.store.delete(each.key);
      this.low = outerLow;
      this.changed = outerChanged;
      this.run(first.question, first.store, first.key, undefined);
      return this.ask(question, store, key);
    }
    if (this.low >= number) {
      if (this.journal.length > mark) {
        this.commit(mark);
        this.lastCycle = number;
      } else if (!entry && this.lastCycle > number) {
        // It may have been asked again as a part of that cycle, whose answer is the one that others have got.
        const known = store.get(key);
        if (isFinal(known)) value = known;
      }
      store.set(key, value);
      this.low = outerLow;
      this.changed = outerChanged;
      return value;
    }
    const answer = entry ?? new Tentative(question, store, key, value, this.low, 0);
    const wasWrong = answer.wasAssumed && !cycle?.same(answer.value, value);
    if (wasWrong) answer.changes++;
    this.changed ||= outerChanged || wasWrong;
    answer.value = value;
    answer.low = this.low;
    answer.state = State.Answered;
    store.set(key, answer);
    this.journal.push(answer);
    if (outerLow < this.low) this.low = outerLow;
    return value;
  }

  /** Repeats the cycle that began at `head` until every assumption has come true. */
  private iterate<K, V>(question: Question<C, K, V>, head: Tentative<V>, first: V, mark: number): V {
    const wasGivingUp = this.givingUp;
    let value = first;
    for (let round = 1; this.low === head.low && !this.givingUp; round++) {
      if (!question.cycle?.same(head.value, value)) head.changes++;
      else if (!this.changed) {
        head.value = value;
        if (!this.supplyStarts([head, ...this.journal.slice(mark)])) break;
        value = head.value;
      }
      this.givingUp = round >= MAX_CYCLE_ROUNDS || head.changes > MAX_CHANGES;
      for (const entry of this.journal.slice(mark)) {
        entry.state = State.Stale;
        this.givingUp ||= entry.changes > MAX_CHANGES;
      }
      head.value = value;
      this.low = Number.POSITIVE_INFINITY;
      this.changed = false;
      value = question.compute(this.context, head.key as K);
    }
    this.givingUp = wasGivingUp;
    return value;
  }

  private supplyStarts(entries: readonly Tentative<unknown>[]): boolean {
    const unfounded = entries.filter(
      ({ question: { cycle }, state, value, wasAssumed }) =>
        cycle?.needsStart && wasAssumed && state !== State.Stale && value === cycle.seed,
    );
    for (const entry of unfounded) {
      entry.value = entry.question.fallback;
      entry.changes++;
    }
    return unfounded.length > 0;
  }

  /** Types grow by guesses, so a cycle may have several fixed points, and the entry decides which is found. */
  private earlierInCycle(head: Tentative<unknown>, mark: number): Tentative<unknown> | undefined {
    let first = head;
    let firstRank = head.question.rank(this.context, head.key);
    for (const entry of this.journal.slice(mark)) {
      const rank = entry.state === State.Stale ? undefined : entry.question.rank(this.context, entry.key);
      if (rank === undefined || (firstRank !== undefined && rank >= firstRank)) continue;
      first = entry;
      firstRank = rank;
    }
    return first === head ? undefined : first;
  }

  private commit(mark: number): void {
    for (const entry of this.journal.splice(mark)) {
      if (entry.store.get(entry.key) !== entry) continue;
      if (entry.state === State.Stale) entry.store.delete(entry.key);
      else entry.store.set(entry.key, entry.value);
    }
  }
}
