import { Char } from "./chars.ts";
import type { MappedTypeNode, TypeField, TypeNode } from "./doc-ast.ts";
import type { DocScanner } from "./doc-scanner.ts";
import { addPlainTypeParameter, LABEL } from "./doc-signatures.ts";
import { Kind } from "./kind.ts";

const MAPPED_KEY = /(?:[+-]?readonly[ \t]*)?\[[ \t]*\w+[ \t]+in\b/y;

type MappedParts = Pick<MappedTypeNode, "parameter" | "keys" | "rename" | "optional" | "readonly" | "value">;

/** A table type or a mapped type. */
export function parseBraces(d: DocScanner): TypeNode {
  const { tree } = d;
  const mark = d.mark();
  const start = d.start();
  let isFirst = true;
  let mapped: MappedParts | undefined;
  const fields = d.list(Char.CloseBrace, true, () => {
    if (mapped) return d.fail("luadoc-miss-symbol", "`}`");
    if (isFirst && d.match(MAPPED_KEY)) mapped = parseMappedParts(d);
    isFirst = false;
    return mapped ? undefined : parseTypeField(d);
  });
  const { end } = d;
  if (mapped)
    return d.add(mark, { kind: Kind.MappedType, id: d.nextId, tree, parent: undefined, start, end, ...mapped });
  return d.add(mark, { kind: Kind.TableType, id: d.nextId, tree, parent: undefined, start, end, fields });
}

export function parseTuple(d: DocScanner): TypeNode {
  const mark = d.mark();
  const start = d.start();
  const elements = d.list(Char.CloseBracket, false, parseLabelledType);
  return d.add(mark, {
    kind: Kind.TupleType,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    elements,
  });
}

/** A type, after a `name:` that only documents it. */
export function parseLabelledType(d: DocScanner): TypeNode {
  d.acceptMatch(LABEL);
  return d.parseType(d);
}

/** The `[K]` of a field or of an indexed type. */
export function parseKeyType(d: DocScanner): TypeNode {
  return d.enclosed(Char.CloseBracket, false, parseLabelledType);
}

function parseTypeField(d: DocScanner): TypeField | undefined {
  return d.peek() === Char.OpenParen ? d.enclosed(Char.CloseParen, false, parseBareTypeField) : parseBareTypeField(d);
}

function parseBareTypeField(d: DocScanner): TypeField | undefined {
  const mark = d.mark();
  const start = d.start();
  const key = d.peek() === Char.OpenBracket ? parseKeyType(d) : undefined;
  const name = key ? undefined : d.expectName("luadoc-miss-field-name", "a field name");
  if (!key && !name) return undefined;
  const isOptional = d.accept(Char.Question);
  const type = d.accept(Char.Colon) ? d.parseType(d) : undefined;
  return d.add(mark, {
    kind: Kind.TypeField,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    name,
    key,
    isOptional,
    type,
  });
}

function parseMappedParts(d: DocScanner): MappedParts | undefined {
  const readonly = acceptModifier(d, "readonly");
  const head = d.enclosed(Char.CloseBracket, false, () => {
    const name = d.acceptName();
    if (!name) return undefined;
    const parameter = addPlainTypeParameter(d, name);
    d.acceptWord("in");
    return { parameter, keys: d.parseType(d), rename: d.acceptWord("as") ? d.parseType(d) : undefined };
  });
  if (!head) return undefined;
  const optional = acceptModifier(d, "?");
  d.expect(Char.Colon);
  return { ...head, optional, readonly, value: d.parseType(d) };
}

function acceptModifier(d: DocScanner, symbol: string): "add" | "remove" | undefined {
  if (d.acceptSymbol(`-${symbol}`)) return "remove";
  return d.acceptSymbol(symbol) || d.acceptSymbol(`+${symbol}`) ? "add" : undefined;
}
