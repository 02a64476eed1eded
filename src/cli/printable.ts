/** Users' text reaches a terminal or a log only through here, so that it can neither move the cursor nor hide. */

/** Control characters, line separators and the marks that reorder text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what this is for
const unsafe = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

const TAB = "    ";

const hexOf = (character: string) => character.charCodeAt(0).toString(16);

/** One line of text, with what is unsafe spelled as a Lua escape. */
export function printable(text: string): string {
  return text.replace(unsafe, (character) => (character === "\t" ? TAB : `\\u{${hexOf(character)}}`));
}

export function printableLines(text: string): string {
  return text.split("\n").map(printable).join("\n");
}

/** JSON that is safe to print and parses to the same value. */
export function printableJson(value: unknown, indent?: number): string {
  const escaped = (character: string) => (character === "\n" ? "\n" : `\\u${hexOf(character).padStart(4, "0")}`);
  return JSON.stringify(value, undefined, indent).replace(unsafe, escaped);
}
