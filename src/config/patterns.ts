/** Compiles the patterns of settings for V8's linear-time engine, so that none of them can hang the process. */
import { setFlagsFromString } from "node:v8";

/** @throws SyntaxError with the cause, also for what needs backtracking: look-around and back-references. */
export function compileRegex(source: string, flags = ""): RegExp {
  setFlagsFromString("--enable-experimental-regexp-engine");
  try {
    return new RegExp(source.replaceAll("(?P<", "(?<"), `${flags}l`);
  } catch (error) {
    const message = error instanceof Error ? error.message : "";
    throw new SyntaxError(message.slice(message.lastIndexOf(": ") + 2).toLowerCase());
  }
}

const literal = (character: string) => (/[\0-/:-@[-`{-~]/.test(character) ? `\\${character}` : character);

/** Matches a whole name against `*`, `?`, `[set]` and `{a,b}`. */
export function compileGlob(glob: string): RegExp {
  const source = glob.replace(/\[[!^]?[^\]]+\]|\{[^{}]*\}|\*+|./gs, function translate(part: string): string {
    if (part[0] === "*") return ".*";
    if (part === "?") return ".";
    if (part.length === 1) return literal(part);
    if (part[0] === "[") return part.replace("[!", "[^");
    const choices = part.slice(1, -1).split(",");
    return `(?:${choices.map((choice) => choice.replace(/./gs, translate)).join("|")})`;
  });
  return compileRegex(`^${source}$`);
}

const luaClasses: Readonly<Record<string, string>> = {
  a: "A-Za-z",
  c: "\\x00-\\x1f\\x7f",
  d: "0-9",
  g: "!-~",
  l: "a-z",
  p: "!-\\/:-@\\[-`{-~",
  s: "\\t-\\r ",
  u: "A-Z",
  w: "0-9A-Za-z",
  x: "0-9A-Fa-f",
};

/** What `%letter` stands for inside the brackets of a regular expression. */
function escapedSet(letter: string): string {
  const members = luaClasses[letter.toLowerCase()];
  if (members === undefined) return literal(letter);
  if (letter === letter.toLowerCase()) return members;
  const isMember = new RegExp(`[${members}]`);
  const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
  const others = ascii.filter((character) => !isMember.test(character));
  return `${others.map(literal).join("")}\\x80-\\uffff`;
}

function translateItem(item: string): string {
  if (item === ".") return "[^]";
  if (item === "%") throw new SyntaxError("it ends with `%`");
  if (item === "[") throw new SyntaxError("a `]` is missing");
  if (/^%[bf1-9]/.test(item)) throw new SyntaxError(`\`${item}\` is not supported`);
  if (item[0] === "%") return `[${escapedSet(item.charAt(1))}]`;
  if (item[0] !== "[") return literal(item);
  const members = item.slice(1, -1);
  return `[${members.replace(/%.|[\\\]]/gs, (part) => (part[0] === "%" ? escapedSet(part.charAt(1)) : `\\${part}`))}]`;
}

/** Matches anywhere in a text, as `string.find` does. */
export function compileLuaPattern(pattern: string): RegExp {
  const parts = /^\^|\$$|[()]|(\[\^?\]?(?:%.|[^\]%])*\]|%.|.)([*+?-]?)/gs;
  const source = pattern.replace(parts, (part, item: string | undefined, repeat: string) => {
    if (item === undefined) return part === "(" || part === ")" ? "" : part;
    return translateItem(item) + (repeat === "-" ? "*?" : repeat);
  });
  return compileRegex(source);
}

/** No name holds a slash, so slashes can mark a regular expression among Lua patterns. */
export function compileGlobalPattern(pattern: string): RegExp {
  return /^\/.*\/$/s.test(pattern) ? compileRegex(pattern.slice(1, -1)) : compileLuaPattern(pattern);
}

/** Leaves out the faulty patterns; validation has reported them. */
export function compileValid<P, T>(patterns: readonly P[], compile: (pattern: P) => T): T[] {
  return patterns.flatMap((pattern) => {
    try {
      return [compile(pattern)];
    } catch {
      return [];
    }
  });
}

/** Path globs are matched by backtracking, whose time grows with this power of a name's length. */
const MAX_WILDCARDS = 3;

/** @throws SyntaxError for a glob or ignore pattern that could take unbounded time. */
export function checkPathPattern(pattern: string): void {
  const segments = pattern.split("/");
  const counts = segments.map((segment) => segment.match(/\*+/g)?.length ?? 0);
  counts.push(segments.filter((segment) => segment.includes("**")).length, pattern.split("{").length - 1);
  if (counts.some((count) => count > MAX_WILDCARDS) || (pattern.match(/\*+/g)?.length ?? 0) > 2 * MAX_WILDCARDS) {
    throw new SyntaxError(`it has too many wildcards (the limit is ${MAX_WILDCARDS} of a kind)`);
  }
}
