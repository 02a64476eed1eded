import type { Options, Values } from "./options.ts";

/** A higher status beats a lower one. */
export const ExitStatus = { clean: 0, faults: 1, failure: 2 } as const;
export type ExitStatus = (typeof ExitStatus)[keyof typeof ExitStatus];

export interface Command<O extends Options = Options> {
  /** As they appear in the help, such as `[PATH...]`. */
  readonly operands: string;
  readonly summary: string;
  readonly options: O;
  /** A command that leaves a server or a watcher running keeps the process alive after it has returned. */
  run(values: Values<O>, operands: readonly string[]): ExitStatus | Promise<ExitStatus>;
}

export function defineCommand<const O extends Options>(command: Command<O>): Command<O> {
  return command;
}
