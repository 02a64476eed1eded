/** A longer line would wrap in a floating window. */
export const LINE_WIDTH = 80;

const INDENT = "  ";

/** The offsets of the characters outside quotes and brackets, and of the outermost brackets themselves. */
function outerOffsets(text: string): number[] {
  const offsets: number[] = [];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\]|\\.)*"|[()[\]{}<>,|]/g)) {
    if (")]}>".includes(token)) depth--;
    if (depth === 0 && token.length === 1) offsets.push(index);
    if ("([{<".includes(token)) depth++;
  }
  return offsets;
}

function splitAt(text: string, separator: string): string[] {
  const cuts = outerOffsets(text).filter((offset) => text[offset] === separator);
  return [-1, ...cuts].map((cut, index) => text.slice(cut + 1, cuts[index]).trim());
}

function breakTables(text: string, indent: string): string {
  if (indent.length + text.length <= LINE_WIDTH || !text.includes("{")) return text;
  const brackets = outerOffsets(text).filter((offset) => !",|".includes(text[offset] ?? ""));
  let result = "";
  let done = 0;
  for (let index = 0; index + 1 < brackets.length; index += 2) {
    const [open = 0, close = 0] = brackets.slice(index, index + 2);
    const inner = text.slice(open + 1, close);
    result += text.slice(done, open + 1);
    done = close;
    if (text[open] !== "{" || !inner) result += breakTables(inner, indent);
    else {
      const fields = splitAt(inner, ",").map((field) => indent + INDENT + breakTables(field, indent + INDENT));
      result += `\n${fields.join(",\n")}\n${indent}`;
    }
  }
  return result + text.slice(done);
}

/** Breaks a printed type that is too long for one line: a table at each field, a union between its members. */
export function layOut(type: string): string {
  if (type.length <= LINE_WIDTH) return type;
  const lines: string[] = [];
  for (const member of splitAt(type, "|")) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + member.length < LINE_WIDTH) lines[lines.length - 1] = `${last}|${member}`;
    else lines.push(member);
  }
  return lines.map((line, index) => breakTables(line, index === 0 ? "" : INDENT)).join(`\n${INDENT}|`);
}
