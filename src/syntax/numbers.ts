import type { NumberLiteral } from "./ast.ts";
import { matchAt } from "./chars.ts";
import type { Features } from "./features.ts";

// How far each compiler reads before it asks whether that is a number.
const EXTENT_5_1 = /[\d.]+(?:e[+-]?)?\w*/iy;
const EXTENT_5_2 = /0x(?:p[+-]?|[\da-f.])*|(?:e[+-]?|[\da-f.])+/iy;
const EXTENT_GREEDY = /0x(?:p[+-]?|[\w.])*|(?:e[+-]?|[\w.])+/iy;

const DECIMAL = /^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)(\.[\da-f]*)?(?:p([+-]?\d+))?$/i;
const BINARY = /^0b[01]+$/i;
const CDATA_SUFFIX = /(?:u?ll|llu|i)$/i;

export interface Numeral {
  readonly value: number;
  readonly form: NumberLiteral["form"];
  readonly needsJit: boolean;
}

/** The text of the numeral at `start`, well-formed or not. */
export function numeralAt(text: string, start: number, features: Features): string {
  const greedy = matchAt(EXTENT_GREEDY, text, start) ?? "";
  if (features.isJit || features.minor >= 4) return greedy;
  if (features.minor === 1) {
    const own = matchAt(EXTENT_5_1, text, start) ?? "";
    return own.length < greedy.length && readNumeral(own) && greedy.startsWith("..", own.length) ? own : greedy;
  }
  // Here `1then` is two tokens. A numeral of another dialect stays whole, for a better message.
  return readNumeral(greedy.replaceAll("_", "")) ? greedy : (matchAt(EXTENT_5_2, text, start) ?? "");
}

export function readNumeral(numeral: string): Numeral | undefined {
  const suffix = CDATA_SUFFIX.exec(numeral)?.[0];
  if (!suffix) return readPlainNumeral(numeral);
  const plain = readPlainNumeral(numeral.slice(0, -suffix.length));
  if (!plain || (suffix.length > 1 && plain.form !== "integer")) return undefined;
  return { value: plain.value, form: "cdata", needsJit: true };
}

function readPlainNumeral(numeral: string): Numeral | undefined {
  if (DECIMAL.test(numeral)) {
    return { value: Number(numeral), form: /[.e]/i.test(numeral) ? "float" : "integer", needsJit: false };
  }
  if (BINARY.test(numeral)) return { value: Number(numeral), form: "integer", needsJit: true };
  const parts = HEXADECIMAL.exec(numeral);
  if (!parts) return undefined;
  const [, whole = "", fraction, exponent] = parts;
  const fractionDigits = fraction?.slice(1) ?? "";
  const value = Number.parseInt(whole + fractionDigits, 16) * 2 ** (Number(exponent ?? 0) - 4 * fractionDigits.length);
  return { value, form: fraction || exponent ? "float" : "integer", needsJit: false };
}
