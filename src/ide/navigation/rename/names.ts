/** Which names may be given up, and which may be taken. Each check gives the reason against, or undefined. */
import type { Dialect } from "../../../syntax/dialect.ts";
import { isKeyword, isValidName } from "../../../syntax/keywords.ts";

const metamethods = new Set(
  `add band bnot bor bxor call close concat div eq gc idiv index ipairs le len lt metatable mod mode mul name new
  newindex pairs pow shl shr sub tostring unm`
    .split(/\s+/)
    .map((name) => `__${name}`),
);

export function metamethodFault(name: string): string | undefined {
  return metamethods.has(name) ? `\`${name}\` is a metamethod, which Lua looks up by this name.` : undefined;
}

export function environmentFault(name: string): string | undefined {
  return name === "_ENV" ? "`_ENV` holds the globals, and Lua looks it up by this name." : undefined;
}

const beyondAscii = /[^\0-\x7f]/g;

export function identifierFault(name: string, { version, unicodeNames }: Dialect): string | undefined {
  if (isKeyword(name, version)) return `\`${name}\` is a keyword.`;
  const isValid = isValidName(unicodeNames ? name.replace(beyondAscii, "_") : name, version);
  return isValid ? undefined : `\`${name}\` is not a valid Lua name.`;
}

/** For a key that is only ever written as a string, in any kind of quotes. */
export function quotedKeyFault(name: string): string | undefined {
  return /^[^"'`\\\]\r\n]+$/.test(name) ? undefined : `\`${name}\` cannot stand in a string without escapes.`;
}

export function typeNameFault(name: string): string | undefined {
  const isValid = /^[A-Za-z_][\w*]*(?:[.-][\w*]+)*$/.test(name.replace(beyondAscii, "_"));
  return isValid ? undefined : `\`${name}\` is not a valid type name.`;
}
