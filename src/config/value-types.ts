/** The kinds of value that a setting can have: how each is read, documented and described in the JSON schema. */

/** Reports a fault of the value, or of its item or entry `at`. */
export type Complain = (cause: string, at?: string | number) => void;

export interface ValueType<T> {
  /** Completes the sentence "It must be ...". */
  readonly expected: string;
  readonly schema: Readonly<Record<string, unknown>>;
  /** Gives nothing for a value of the wrong kind. Wrong parts of a collection are complained of and left out. */
  read(value: unknown, complain: Complain): T | undefined;
}

/** Has no prototype, so that any name can be looked up. */
export type Dictionary<T> = Readonly<Record<string, T>>;

export function dictionary<T>(entries: Iterable<readonly [string, T]> = []): Dictionary<T> {
  const result: Record<string, T> = Object.create(null);
  for (const [key, value] of entries) result[key] = value;
  return result;
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function mismatch(type: ValueType<unknown>, value: unknown): string {
  const found = Array.isArray(value) ? "a list" : isRecord(value) ? "an object" : JSON.stringify(value);
  return `must be ${type.expected}, not ${found}`;
}

export const flag: ValueType<boolean> = {
  expected: "`true` or `false`",
  schema: { type: "boolean" },
  read: (value) => (typeof value === "boolean" ? value : undefined),
};

export const count: ValueType<number> = {
  expected: "a whole number",
  schema: { type: "integer", minimum: 0 },
  read: (value) => (typeof value === "number" && Number.isInteger(value) && value >= 0 ? value : undefined),
};

export const text: ValueType<string> = {
  expected: "a string",
  schema: { type: "string" },
  read: (value) => (typeof value === "string" ? value : undefined),
};

export const anyValue: ValueType<unknown> = { expected: "any value", schema: {}, read: (value) => value };

const spelling = (value: unknown) => String(value).replaceAll(" ", "").toLowerCase();

/** Case and spaces do not matter, since the tools whose settings are read differ in them. */
export function oneOf<const T extends string>(
  choices: readonly T[],
  synonyms: Readonly<Record<string, NoInfer<T>>> = {},
): ValueType<T> {
  const booleans = "true" in synonyms ? [true, false] : [];
  return {
    expected: `one of ${choices.map((choice) => `\`${choice}\``).join(", ")}`,
    schema: { enum: [...choices, ...booleans] },
    read(value) {
      if (typeof value === "object") return undefined;
      const given = spelling(value);
      return (
        choices.find((choice) => spelling(choice) === given) ??
        Object.entries(synonyms).find(([synonym]) => spelling(synonym) === given)?.[1]
      );
    },
  };
}

/** An object stands for the list of its keys that are not switched off. */
export function listOf<T>(item: ValueType<T>, expected = "a list of strings"): ValueType<readonly T[]> {
  return {
    expected,
    schema: { type: "array", items: item.schema },
    read(value, complain) {
      const items: unknown = isRecord(value) ? Object.keys(value).filter((key) => value[key] !== false) : value;
      if (!Array.isArray(items)) return undefined;
      return items.flatMap((given: unknown, index) => {
        const read = item.read(given, (cause) => complain(cause, index));
        if (read === undefined) complain(mismatch(item, given), index);
        return read === undefined ? [] : [read];
      });
    },
  };
}

export function mapOf<T>(entry: ValueType<T>): ValueType<Dictionary<T>> {
  return {
    expected: `an object whose values are ${entry.expected}`,
    schema: { type: "object", additionalProperties: entry.schema },
    read(value, complain) {
      // An empty Lua table arrives as a list.
      if (Array.isArray(value) && value.length === 0) return dictionary();
      if (!isRecord(value)) return undefined;
      const entries: [string, T][] = [];
      for (const [key, given] of Object.entries(value)) {
        const read = entry.read(given, (cause) => complain(cause, key));
        if (read === undefined) complain(mismatch(entry, given), key);
        else entries.push([key, read]);
      }
      return dictionary(entries);
    },
  };
}

export const texts = listOf(text);

export const textOrTexts: ValueType<readonly string[]> = {
  expected: "a string or a list of strings",
  schema: { anyOf: [text.schema, texts.schema] },
  read: (value, complain) => (typeof value === "string" ? [value].filter(Boolean) : texts.read(value, complain)),
};

export interface Rewrite {
  readonly pattern: string;
  readonly replace: string;
}

export const rewrite: ValueType<Rewrite> = {
  expected: "an object with the strings `pattern` and `replace`",
  schema: {
    type: "object",
    properties: { pattern: text.schema, replace: text.schema },
    required: ["pattern", "replace"],
  },
  read: (value) =>
    isRecord(value) && typeof value.pattern === "string" && typeof value.replace === "string"
      ? { pattern: value.pattern, replace: value.replace }
      : undefined,
};
