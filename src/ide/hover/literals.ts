import type { Settings } from "../../config/settings.ts";
import type { NumberLiteral, StringLiteral } from "../../syntax/ast.ts";
import { textOf } from "../../syntax/queries.ts";
import { codeBlock } from "../documentation/markdown.ts";

/** The content of a string whose escapes hide it. */
export function describeString(settings: Settings, literal: StringLiteral): string {
  if (!settings["hover.viewString"] || !/^["'].*\\/s.test(textOf(literal))) return "";
  const characters = Array.from(literal.value);
  const shown = characters.slice(0, settings["hover.viewStringMax"]);
  const text = shown.join("").replace(/[^\P{Cc}\n\t]/gu, (control) => `\\${control.charCodeAt(0)}`);
  return codeBlock(shown.length < characters.length ? `${text}…` : text, "text");
}

/** The decimal value of a number in another base. */
export function describeNumber(settings: Settings, literal: NumberLiteral): string {
  const text = textOf(literal);
  if (!settings["hover.viewNumber"] || !/^0[xb]/i.test(text)) return "";
  const digits = /^(0x[\da-f]+|0b[01]+)(u?ll)?$/i.exec(text);
  if (!digits?.[1]) return Number.isNaN(literal.value) ? "" : codeBlock(String(literal.value));
  // Lua's integers wrap round at 64 bits, which is more than a JavaScript number holds.
  const wraps = settings["runtime.version"] >= "Lua 5.3" && settings["runtime.version"] !== "LuaJIT";
  return codeBlock(String(wraps ? BigInt.asIntN(64, BigInt(digits[1])) : BigInt(digits[1])));
}
