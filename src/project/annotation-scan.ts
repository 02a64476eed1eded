/** Finds, without parsing, a superset of the names that a file's annotations declare. */

export interface DeclaredNames {
  /** Each name as it is spelled, and under each `@namespace` before it. */
  readonly types: ReadonlySet<string>;
  /** Each name under the last `@namespace` before it: what the file most likely declares. */
  readonly likelyTypes: readonly string[];
  readonly metaNames: ReadonlySet<string>;
}

const declaringTag =
  /@[ \t]*(class|interface|alias|enum|namespace|meta)\b[ \t]*(?:\([^)\r\n@]*\)[ \t]*)?([\w\x80-\uffff][\w.*\x80-\uffff-]*)/g;

/** Files have one namespace at most; more are the text of tests or documentation. */
const MAX_NAMESPACES = 8;

export function scanAnnotations(text: string): DeclaredNames {
  const types = new Set<string>();
  const likelyTypes: string[] = [];
  const metaNames = new Set<string>();
  const prefixes: string[] = [];
  for (let match = declaringTag.exec(text); match; match = declaringTag.exec(text)) {
    const tag = match[1];
    const name = detached(match[2] ?? "");
    if (tag === "meta") {
      metaNames.add(name);
    } else if (tag === "namespace") {
      if (prefixes.push(`${name}.`) > MAX_NAMESPACES) prefixes.shift();
    } else {
      types.add(name);
      for (const prefix of prefixes) types.add(prefix + name);
      likelyTypes.push((prefixes.at(-1) ?? "") + name);
    }
  }
  return { types, likelyTypes, metaNames };
}

/** V8 lets a substring point into its source, which would keep the whole text of a file alive. */
export function detached(substring: string): string {
  return ` ${substring}`.slice(1);
}
