import type { ModuleResolver, Resolution } from "./options.ts";

interface Question {
  answer: Resolution;
  /** Settles when the answer is there; unset from then on. */
  arrival: Promise<void> | undefined;
  readonly askedAt: number;
}

/** Asks each question of the resolvers once, and keeps track of those that are still open. */
export class ResolverAnswers {
  private resolvers: readonly ModuleResolver[] = [];
  private questions = new Map<string, Question>();
  /** The open questions for which a cached result may hold a stand-in. */
  private met = new Set<Question>();

  constructor(
    /** Drops the results that were computed so far. */
    private readonly invalidate: () => void,
    private readonly onLateAnswer: () => void,
  ) {}

  get isActive(): boolean {
    return this.resolvers.length > 0;
  }

  /** Forgets all answers. */
  reset(resolvers: readonly (ModuleResolver | undefined)[]): void {
    this.resolvers = resolvers.filter((resolver) => resolver !== undefined);
    this.questions = new Map();
    this.met = new Set();
  }

  ask(name: string, fromPath: string): Resolution | "pending" {
    if (!this.isActive) return undefined;
    const key = `${fromPath}\0${name}`;
    const question = this.questions.get(key) ?? this.pose(key, name, fromPath);
    if (!question.arrival) return question.answer;
    this.met.add(question);
    return "pending";
  }

  async settle<T>(compute: () => T, patienceMs: number): Promise<T> {
    const start = performance.now();
    const deadlineOf = (question: Question) => Math.min(question.askedAt, start) + patienceMs;
    const worthWaiting = () =>
      [...this.met].filter((question) => question.arrival && deadlineOf(question) > performance.now());
    for (;;) {
      // Cached results would hide from this computation the questions that it depends on.
      if (worthWaiting().length > 0) {
        this.invalidate();
        this.met = new Set();
      }
      const result = compute();
      const open = worthWaiting();
      if (open.length === 0) return result;
      await waitFor(open, Math.min(...open.map(deadlineOf)));
    }
  }

  private pose(key: string, name: string, fromPath: string): Question {
    const question: Question = { answer: undefined, arrival: undefined, askedAt: performance.now() };
    const { questions } = this;
    questions.set(key, question);
    const answer = askInTurn(this.resolvers, name, fromPath);
    if (!(answer instanceof Promise)) return Object.assign(question, { answer });
    question.arrival = answer.then((late) => {
      question.answer = late;
      question.arrival = undefined;
      if (questions !== this.questions) return;
      this.met = new Set();
      this.invalidate();
      this.onLateAnswer();
    });
    return question;
  }
}

/** A resolver that fails leaves the question to the next; reporting the failure is its own affair. */
function askInTurn(resolvers: readonly ModuleResolver[], name: string, fromPath: string): ReturnType<ModuleResolver> {
  const [first, ...rest] = resolvers;
  if (!first) return undefined;
  const orNext = (answer: Resolution) => answer ?? askInTurn(rest, name, fromPath);
  const answer = first(name, fromPath);
  return answer instanceof Promise ? answer.then(orNext, () => orNext(undefined)) : orNext(answer);
}

async function waitFor(questions: readonly Question[], deadline: number): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise((resolve) => {
    if (Number.isFinite(deadline)) timer = setTimeout(resolve, Math.max(deadline - performance.now(), 0));
  });
  await Promise.race([Promise.all(questions.map((question) => question.arrival)), timeUp]);
  clearTimeout(timer);
}
