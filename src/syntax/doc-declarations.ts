// The tags that declare a type, and the members of a class.
import { Char } from "./chars.ts";
import type { Tag, TypeNode, TypeParameterNode, Visibility, Word } from "./doc-ast.ts";
import { parseEnumMembers, parseTagType } from "./doc-members.ts";
import type { DocScanner } from "./doc-scanner.ts";
import { parseTypeParameters } from "./doc-signatures.ts";
import { parseKeyType, parseLabelledType } from "./doc-tables.ts";
import { parseType, parseUnit, startsType } from "./doc-types.ts";
import { seesClause } from "./doc-words.ts";
import { Kind } from "./kind.ts";

/** Only where a name and a type follow; otherwise the word is the field's name. */
const VISIBILITY =
  /(?:public|protected|private|package)(?=[ \t]+(?:\[|[^\s?|#<([]+(?:[ \t]*\?[ \t]*|[ \t]+)(?:[^\s#@|?-]|-\d)))/y;

export function parseClass(d: DocScanner, start: number): Tag | undefined {
  const attributes = parseAttributes(d);
  const name = parseDeclaredName(d, "luadoc-miss-class-name");
  if (!name) return undefined;
  const typeParameters = parseOwnTypeParameters(d);
  const parents = d.accept(Char.Colon) ? parseParents(d) : [];
  return d.add(0, {
    kind: Kind.ClassTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    name,
    attributes,
    typeParameters,
    parents,
    fields: [],
    operators: [],
    overloads: [],
  });
}

function parseParents(d: DocScanner): TypeNode[] {
  const parents: TypeNode[] = [];
  do {
    if (parents.length > 0 && seesClause(d, false)) break;
    if (startsType(d)) parents.push(parseUnit(d));
    else d.fail("luadoc-miss-class-extends-name", "a parent class");
  } while (d.accept(Char.Comma));
  return parents;
}

export function parseAlias(d: DocScanner, start: number): Tag | undefined {
  const attributes = parseAttributes(d);
  const name = parseDeclaredName(d, "luadoc-miss-alias-name");
  if (!name) return undefined;
  const typeParameters = parseOwnTypeParameters(d);
  const type = parseTagType(d, "luadoc-miss-alias-extends");
  return d.add(0, {
    kind: Kind.AliasTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    name,
    attributes,
    typeParameters,
    type,
  });
}

export function parseEnum(d: DocScanner, start: number): Tag | undefined {
  const attributes = parseAttributes(d);
  // An enum without a name is no fault in LuaLS, and declares nothing.
  const name = d.peekName() ? parseDeclaredName(d, "luadoc-miss-class-name") : undefined;
  if (!name) return undefined;
  const base = d.attempt(() => (d.accept(Char.Colon) && !seesClause(d, true) ? parseType(d) : undefined));
  const members = parseEnumMembers(d);
  return d.add(0, {
    kind: Kind.EnumTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    name,
    attributes,
    base,
    members,
  });
}

export function parseField(d: DocScanner, start: number): Tag | undefined {
  parseAttributes(d);
  const visibility = d.acceptMatch(VISIBILITY)?.text as Visibility | undefined;
  const key = d.peek() === Char.OpenBracket ? parseKeyType(d) : undefined;
  const name = key ? undefined : d.expectName("luadoc-miss-field-name", "a field name");
  if (!key && !name) return undefined;
  const isOptional = d.accept(Char.Question);
  const type = parseTagType(d, "luadoc-miss-field-extends");
  return d.add(0, {
    kind: Kind.FieldTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    name,
    key,
    isOptional,
    type,
    visibility,
    owner: undefined,
    modifiers: [],
  });
}

export function parseOperator(d: DocScanner, start: number): Tag | undefined {
  const name = d.expectName("luadoc-miss-operator-name", "the name of an operator");
  if (!name) return undefined;
  const operands = d.peek() === Char.OpenParen ? d.list(Char.CloseParen, false, parseLabelledType) : [];
  const result = d.accept(Char.Colon) ? parseType(d) : undefined;
  return d.add(0, {
    kind: Kind.OperatorTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    name,
    operands,
    result,
    owner: undefined,
  });
}

function parseAttributes(d: DocScanner): string[] {
  return d.peek() === Char.OpenParen ? d.list(Char.CloseParen, false, () => d.acceptName()?.text) : [];
}

function parseDeclaredName(d: DocScanner, code: "luadoc-miss-class-name" | "luadoc-miss-alias-name"): Word | undefined {
  const name = d.expectName(code, "a name");
  if (name) d.declaredNames.add(name.text);
  return name;
}

function parseOwnTypeParameters(d: DocScanner): TypeParameterNode[] {
  if (d.touching() === Char.Less) return parseTypeParameters(d);
  return (d.peek() === Char.Less ? d.attempt(parseTypeParameters) : undefined) ?? [];
}
