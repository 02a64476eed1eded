import { matchAt } from "./chars.ts";
import type { Features } from "./features.ts";

export interface Escape {
  /** The length of its source, backslash included. */
  readonly length: number;
  readonly value: string;
  readonly fault?: { readonly code: "err-esc" | "miss-esc-x"; readonly message: string };
}

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\\": "\\",
  '"': '"',
  "'": "'",
  "`": "`",
};

const LINE_BREAK = /\r\n?|\n\r?/y;
const DECIMAL_BYTE = /\d{1,3}/y;
const HEXADECIMAL_BYTE = /x[\da-fA-F]{2}/y;
const CODE_POINT = /u\{[\da-fA-F]+\}/y;
const SKIPPED_SPACE = /z[ \t-\r]*/y;

const MAX_BYTE = 255;
const MAX_UNICODE = 0x10ffff;
/** From Lua 5.4 on, an escape may encode anything that fits six bytes of UTF-8. */
const MAX_EXTENDED_UNICODE = 0x7fffffff;

/** Reads the escape whose backslash is at `offset`. */
export function readEscape(text: string, offset: number, features: Features): Escape {
  const at = offset + 1;
  const letter = text.charAt(at);
  const simple = SIMPLE_ESCAPES[letter];
  if (simple && (letter !== "`" || features.symbols.has("`"))) return { length: 2, value: simple };
  const lineBreak = matchAt(LINE_BREAK, text, at);
  if (lineBreak) return { length: 1 + lineBreak.length, value: "\n" };
  const digits = matchAt(DECIMAL_BYTE, text, at);
  if (digits) {
    if (Number(digits) > MAX_BYTE) return faulty(digits, `The escape \`\\${digits}\` is above ${MAX_BYTE}.`);
    return { length: 1 + digits.length, value: String.fromCharCode(Number(digits)) };
  }
  // Lua 5.1 drops the backslash of any escape that it does not know.
  if (letter === "" || (features.minor === 1 && !features.isJit)) return { length: 1 + letter.length, value: letter };
  if (letter === "x") return readHexadecimalByte(text, at);
  if (letter === "u") return readCodePoint(text, at, features);
  const skipped = matchAt(SKIPPED_SPACE, text, at);
  if (skipped) return { length: 1 + skipped.length, value: "" };
  return faulty(letter, `\`\\${letter}\` is not an escape. Write \`\\\\\` for a backslash.`);
}

function readHexadecimalByte(text: string, at: number): Escape {
  const source = matchAt(HEXADECIMAL_BYTE, text, at);
  if (!source) return faulty("x", "`\\x` needs two hexadecimal digits.", "miss-esc-x");
  return { length: 1 + source.length, value: String.fromCharCode(Number(`0${source}`)) };
}

function readCodePoint(text: string, at: number, features: Features): Escape {
  const source = matchAt(CODE_POINT, text, at);
  if (!source) return faulty("u", "`\\u` needs hexadecimal digits in braces, as in `\\u{20AC}`.");
  if (features.minor === 2) return faulty(source, "`\\u{...}` needs Lua 5.3 or later.");
  const point = Number.parseInt(source.slice(2), 16);
  const isSurrogate = point >= 0xd800 && point <= 0xdfff;
  if (point > (features.minor >= 4 ? MAX_EXTENDED_UNICODE : MAX_UNICODE) || (isSurrogate && features.isJit)) {
    return faulty(source, `\`\\${source}\` is not a valid code point.`);
  }
  return { length: 1 + source.length, value: point > MAX_UNICODE ? "\ufffd" : String.fromCodePoint(point) };
}

function faulty(source: string, message: string, code: "err-esc" | "miss-esc-x" = "err-esc"): Escape {
  return { length: 1 + source.length, value: source, fault: { code, message } };
}
