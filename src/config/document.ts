/** Turns the text of a settings file into a value whose parts can be traced back to their lines. */
import { type Node, type ParseError, parse, parseTree, printParseErrorCode } from "jsonc-parser";
import { causeOf, type Place, type Problem } from "./problem.ts";
import { isRecord } from "./value-types.ts";

export type ValuePath = readonly (string | number)[];

export interface SettingsDocument {
  readonly value: unknown;
  placeOf(at: ValuePath): Place;
}

/** Runs a settings file that is written in Lua. Throws an error whose message may start with `LINE: `. */
export type EvaluateLua = (text: string) => unknown;

export function valueDocument(label: string, value: unknown): SettingsDocument {
  return { value, placeOf: () => ({ path: label }) };
}

function placeAt(path: string, text: string, offset: number): Place {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { path, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

function broken(place: Place, cause: string): Problem {
  return { ...place, severity: "error", message: `The settings cannot be read: ${cause}.` };
}

/** Of two equal keys `parse` keeps the last, while the library's `findNodeAtLocation` finds the first. */
export function nodeAt(root: Node | undefined, at: ValuePath): Node | undefined {
  return at.reduce((node, part) => {
    if (node?.type === "array") return node.children?.[Number(part)];
    return node?.children?.findLast((property) => property.children?.[0]?.value === part)?.children?.[1];
  }, root);
}

const jsonOptions = { allowTrailingComma: true, allowEmptyContent: true };

export function readJsonDocument(path: string, text: string): SettingsDocument | Problem {
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, errors, jsonOptions) ?? {};
  } catch {
    return broken({ path }, "they are nested too deeply");
  }
  const [first] = errors;
  if (first) {
    const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&");
    return broken(placeAt(path, text, first.offset), cause.toLowerCase());
  }
  if (!isRecord(value)) return broken(placeAt(path, text, 0), "the file must hold an object");
  let tree: ReturnType<typeof parseTree>;
  return {
    value,
    placeOf(at) {
      tree ??= parseTree(text, [], jsonOptions);
      for (let length = at.length; tree && length > 0; length--) {
        const node = nodeAt(tree, at.slice(0, length));
        if (node) return placeAt(path, text, node.offset);
      }
      return { path };
    },
  };
}

export function readLuaDocument(path: string, text: string, evaluate: EvaluateLua): SettingsDocument | Problem {
  let value: unknown;
  try {
    value = evaluate(text);
  } catch (error) {
    const [, line, cause = causeOf(error)] = /^(\d+): (.*)/s.exec(causeOf(error)) ?? [];
    return broken(line ? { path, line: Number(line) } : { path }, cause);
  }
  const isTable = isRecord(value) || (Array.isArray(value) && value.length === 0);
  if (!isTable) return broken({ path }, "the file must return a table of settings");
  return {
    value,
    // A computed value has no place; the nearest thing is where its keys are spelled out.
    placeOf(at) {
      const keys = at.filter((part) => typeof part === "string");
      const offset = keys.reduce((from, key) => Math.max(from, text.indexOf(key, from)), 0);
      return placeAt(path, text, offset);
    },
  };
}
