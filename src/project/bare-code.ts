/** Reads just enough of Lua, forwards and backwards from a point, to find what a statement assigns. */

const commentOrString =
  /--\[(=*)\[[\s\S]*?(?:\]\1\]|$)|--[^\r\n]*(?:\s*---[^\r\n]*){0,99}|\[(=*)\[[\s\S]*?(?:\]\2\]|$)|"[^"\\\r\n]*(?:\\(?:z\s*|\r\n|\n\r|[\s\S])[^"\\\r\n]*)*"?|'[^'\\\r\n]*(?:\\(?:z\s*|\r\n|\n\r|[\s\S])[^'\\\r\n]*)*'?/g;

/** The text with a blank for each comment and one `"` for each string. */
export function bareCode(text: string): string {
  return text.replace(commentOrString, (match) => (match[0] === "-" ? " " : '"'));
}

/** Thrown where the code is too unusual to be read this way. */
export class TooUnusual extends Error {}

/** Bounds the search for a matching bracket, so that unbalanced code is still read in linear time. */
const MAX_BRACKETED_LENGTH = 2000;
/** The same for the search forwards. */
const MAX_DEPTH = 20;

const keywords = new Set(
  "and break do else elseif end false for function if in local nil not or repeat return then true until while".split(
    " ",
  ),
);
const continuingWords = new Set(["and", "or", "not", "for"]);

function isWordAt(code: string, offset: number): boolean {
  const char = code.charCodeAt(offset);
  return (
    (char >= 97 && char <= 122) || (char >= 65 && char <= 90) || char === 95 || (char >= 48 && char <= 57) || char > 127
  );
}

function beforeBlanks(code: string, end: number): number {
  let at = end;
  while (at > 0 && code.charCodeAt(at - 1) <= 32) at--;
  return at;
}

function wordStart(code: string, end: number): number {
  let at = end;
  while (at > 0 && isWordAt(code, at - 1)) at--;
  return at;
}

/** The start of the name that ends here, or -1. */
function nameStart(code: string, end: number): number {
  const start = wordStart(code, end);
  return start === end || code.charCodeAt(start) <= 57 || keywords.has(code.slice(start, end)) ? -1 : start;
}

function openingBracket(code: string, end: number): number {
  const close = code[end - 1];
  const open = close === "]" ? "[" : "(";
  let depth = 0;
  for (let at = end - 1; at >= 0 && end - at < MAX_BRACKETED_LENGTH; at--) {
    if (code[at] === close) depth++;
    else if (code[at] === open && --depth === 0) return at;
  }
  throw new TooUnusual();
}

/** The start of the variable, such as `a.b[c]` or `f(x).y`, that ends here; -1 if something else does. */
function variableStart(code: string, end: number): number {
  if (code[end - 1] === ")") return -1;
  let parenthesis = -1;
  for (let at = end; ; ) {
    const last = code[at - 1];
    if (last === "]" || last === ")") {
      const open = openingBracket(code, at);
      parenthesis = last === ")" ? open : -1;
      at = beforeBlanks(code, open);
      // In `function f() (a).b = 1` and `local x (a).b = 1` the parenthesis opens a statement and is no call.
      if (last === ")" && (code[at - 1] === ")" || (at < open && nameStart(code, at) >= 0))) throw new TooUnusual();
      continue;
    }
    const start = nameStart(code, at);
    if (start < 0) return parenthesis;
    const before = beforeBlanks(code, start);
    const joint = code[before - 1];
    if ((joint !== "." && joint !== ":") || code[before - 2] === joint) return start;
    parenthesis = -1;
    at = beforeBlanks(code, before - 1);
    // Such as `f"text".x`, or the number `1.` before a new statement.
    if (code[at - 1] !== "]" && code[at - 1] !== ")" && nameStart(code, at) < 0) throw new TooUnusual();
  }
}

/** The starts of the targets before this `=`; none where it belongs to a table field or a `for`. */
export function assignmentTargets(code: string, equals: number): number[] | undefined {
  let starts: number[] | undefined;
  for (let end = equals; ; ) {
    const start = variableStart(code, beforeBlanks(code, end));
    if (start < 0) return undefined;
    const before = beforeBlanks(code, start);
    const previous = code[before - 1] ?? ";";
    if (previous !== "," && "{=([+-*/%^#<~&|".includes(previous)) return undefined;
    starts ??= [];
    starts.push(start);
    if (previous !== ",") return continuingWords.has(code.slice(wordStart(code, before), before)) ? undefined : starts;
    end = before - 1;
  }
}

export interface Chain {
  readonly root: string;
  /** Such as `.a.b`, or empty. */
  readonly members: string;
  /** What follows the last member: an index that may be a literal, another index, a call, or none of those. */
  readonly next: "literal" | "computed" | "call" | "end";
}

const chainPattern =
  /[\s(]*([A-Za-z_\x80-\uffff][\w\x80-\uffff]*)((?:[\s)]*\.\s*[A-Za-z_\x80-\uffff][\w\x80-\uffff]*)*)([\s)]*)(?:(\[\s*(?:["\d.-]|true\b|false\b))|(\[)|([("{]|:(?!:)))?/y;

/** Reads the `a.b.c` that starts here, seeing through parentheses. */
export function chainAt(code: string, start: number): Chain | undefined {
  chainPattern.lastIndex = start;
  const match = chainPattern.exec(code);
  const root = match?.[1];
  if (!match || !root || keywords.has(root)) return undefined;
  const members = match[2] ? match[2].replace(/[\s)]+/g, "") : "";
  return { root, members, next: match[4] ? "literal" : match[5] ? "computed" : match[6] ? "call" : "end" };
}

const listLandmark =
  /[,;([{)\]}]|\bfunction\b\s*\(?|\b(?:local|end|if|return|for|while|do|else|elseif|until|repeat)\b/g;

/** Where the next value of a list starts, or -1. May run on into the next statement, which only adds candidates. */
export function nextValueStart(code: string, start: number): number {
  let depth = 0;
  listLandmark.lastIndex = start;
  for (let match = listLandmark.exec(code); match; match = listLandmark.exec(code)) {
    const [landmark] = match;
    const isLiteralFunction = landmark.length > 1 && landmark.endsWith("(");
    if ((isLiteralFunction && depth === 0) || depth > MAX_DEPTH) throw new TooUnusual();
    if (isLiteralFunction || "([{".includes(landmark)) depth++;
    else if (")]}".includes(landmark)) depth--;
    else if (depth === 0) return landmark === "," ? listLandmark.lastIndex : -1;
    if (depth < 0) break;
  }
  return -1;
}
