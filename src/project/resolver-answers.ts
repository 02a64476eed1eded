import type { ModuleResolver, Resolution } from "./options.ts";

interface Question {
  answer: Resolution;
  /** Settles when the answer is there; unset from then on. */
  arrival: Promise<void> | undefined;
  /** Someone has waited for it in vain, so nobody waits again. */
  isOverdue: boolean;
}

/** Asks each question of the resolvers once, and keeps track of those that are still open. */
export class ResolverAnswers {
  private resolvers: readonly ModuleResolver[] = [];
  private questions = new Map<string, Question>();
  private met: Set<Question> | undefined;
  /** Whether results may be cached that lack an answer for which it is still worth waiting. */
  private hasProvisionalResults = false;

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
  }

  ask(name: string, fromPath: string): Resolution | "pending" {
    if (!this.isActive) return undefined;
    const key = `${fromPath}\0${name}`;
    const question = this.questions.get(key) ?? this.pose(key, name, fromPath);
    if (!question.arrival) return question.answer;
    if (!question.isOverdue) {
      this.met?.add(question);
      this.hasProvisionalResults = true;
    }
    return "pending";
  }

  async settle<T>(compute: () => T, patienceMs: number): Promise<T> {
    const deadline = Date.now() + patienceMs;
    for (;;) {
      // Cached results would hide from this computation the questions that it depends on.
      if (this.hasProvisionalResults) this.invalidate();
      this.hasProvisionalResults = false;
      const met = new Set<Question>();
      this.met = met;
      let result: T;
      try {
        result = compute();
      } finally {
        this.met = undefined;
      }
      if (met.size === 0) return result;
      await waitFor(met, deadline);
    }
  }

  private pose(key: string, name: string, fromPath: string): Question {
    const question: Question = { answer: undefined, arrival: undefined, isOverdue: false };
    const { questions } = this;
    questions.set(key, question);
    const answer = askInTurn(this.resolvers, name, fromPath);
    if (!(answer instanceof Promise)) return Object.assign(question, { answer });
    question.arrival = answer.then((late) => {
      question.answer = late;
      question.arrival = undefined;
      if (questions !== this.questions) return;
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

async function waitFor(questions: ReadonlySet<Question>, deadline: number): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise((resolve) => {
    if (Number.isFinite(deadline)) timer = setTimeout(resolve, Math.max(deadline - Date.now(), 0));
  });
  await Promise.race([Promise.all([...questions].map((question) => question.arrival)), timeUp]);
  clearTimeout(timer);
  for (const question of questions) question.isOverdue = true;
}
