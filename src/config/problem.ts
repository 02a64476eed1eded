export interface Place {
  /** A file, or a phrase such as "client settings" for what has no file. */
  readonly path: string;
  /** From 1, as is the column. */
  readonly line?: number;
  readonly column?: number;
}

/** Something amiss in setting a project up, as opposed to a fault in its code. */
export interface Problem extends Place {
  /** `error`: a file could not be used at all. `warning`: a value was left out. `note`: nothing is wrong. */
  readonly severity: "error" | "warning" | "note";
  readonly message: string;
}

export function formatPlace({ path, line, column }: Place): string {
  return [path, line, column].filter((part) => part !== undefined).join(":");
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
