import { integerType, stringType } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";

/** The types of the captures in a Lua pattern: `()` gives a position, any other a string. */
export function captureTypes(pattern: string): Type[] {
  const captures: Type[] = [];
  let inSet = false;
  for (let at = 0; at < pattern.length; at++) {
    const char = pattern[at];
    if (char === "%") at += !inSet && pattern[at + 1] === "b" ? 3 : 1;
    else if (inSet) inSet = char !== "]";
    else if (char === "(") captures.push(pattern[at + 1] === ")" ? integerType : stringType);
    else if (char === "[") {
      inSet = true;
      if (pattern[at + 1] === "^") at++;
      // A `]` that comes first is part of the set.
      if (pattern[at + 1] === "]") at++;
    }
  }
  return captures;
}
