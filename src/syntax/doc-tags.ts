import { Char } from "./chars.ts";
import type { CastStep, Slot, Tag, TypeNode, TypeParameterNode, Word } from "./doc-ast.ts";
import { parseAlias, parseClass, parseEnum, parseField, parseOperator } from "./doc-declarations.ts";
import {
  addFlag,
  addNamed,
  parseAttributeList,
  parseDeprecated,
  parseDiagnostic,
  parseMeta,
  parseModule,
  parseSee,
  parseSource,
  parseVersion,
} from "./doc-directives.ts";
import { parseTagType, withMemberLines } from "./doc-members.ts";
import { type DocScanner, END } from "./doc-scanner.ts";
import { addSlot, BARE_DOTS, DOTS, parseTypeParameter } from "./doc-signatures.ts";
import { parseType, parseTypeArguments, startsType } from "./doc-types.ts";
import { plainWord, seesClause, seesConnective } from "./doc-words.ts";
import { Kind } from "./kind.ts";

const RESULT_NAME = /[A-Za-z_]\w*(?:[.-]\w+)*|\.\.\./y;

/** Adds to `tags` what the comment holds; the scanner stands after its `@`. An unknown tag is prose. */
export function parseTags(d: DocScanner, tags: Tag[]): void {
  const start = d.end - 1;
  if (d.touching() === Char.OpenBracket) {
    for (const tag of parseAttributeList(d, start) ?? []) tags.push(tag);
    return;
  }
  const tag = d.touching() === Char.Less ? parseCallTypeArguments(d, start) : parseNamedTag(d, start);
  if (tag) tags.push(tag);
}

function parseNamedTag(d: DocScanner, start: number): Tag | undefined {
  const word = d.acceptName();
  switch (word?.text) {
    case "param":
      return parseParam(d, start);
    case "return":
      return parseReturn(d, start, Kind.ReturnTag);
    case "field":
      return parseField(d, start);
    case "type":
      return parseTypeTag(d, start);
    case "class":
    case "interface":
      return parseClass(d, start);
    case "alias":
      return parseAlias(d, start);
    case "enum":
      return parseEnum(d, start);
    case "generic":
      return parseGeneric(d, start);
    case "overload":
      return parseOverload(d, start);
    case "operator":
      return parseOperator(d, start);
    case "vararg":
      return addParam(d, start, { ...word, text: "..." }, false, parseTagType(d, "luadoc-miss-vararg-type"));
    case "return_overload":
      return parseReturn(d, start, Kind.ReturnOverloadTag);
    case "return_cast":
      return d.attempt(() => parseReturnCast(d, start));
    case "cast":
      return parseCast(d, start);
    case "as":
      return parseAs(d, start);
    case "diagnostic":
      return parseDiagnostic(d, start);
    case "deprecated":
      return parseDeprecated(d, start);
    case "module":
      return parseModule(d, start);
    case "meta":
      return parseMeta(d, start);
    case "see":
      return parseSee(d, start);
    case "source":
      return parseSource(d, start);
    case "version":
      return parseVersion(d, start);
    case "namespace":
      return addNamed(d, Kind.NamespaceTag, start, d.acceptName());
    case "using":
      return addNamed(d, Kind.UsingTag, start, d.acceptName());
    case "public":
    case "protected":
    case "private":
    case "package":
    case "nodiscard":
    case "async":
    case "override":
    case "readonly":
    case "internal":
      return addFlag(d, start, word.text);
    default:
      return undefined;
  }
}

function parseParam(d: DocScanner, start: number): Tag | undefined {
  const written = d.acceptMatch(DOTS) ?? d.expectName("luadoc-miss-param-name", "a parameter name");
  if (!written) return undefined;
  // `args...` can only mean the varargs.
  const name = (d.touching() === Char.Dot && d.acceptMatch(DOTS)) || written;
  const isOptional = d.accept(Char.Question);
  return addParam(d, start, name, isOptional, parseTagType(d, "luadoc-miss-param-extends"));
}

function addParam(d: DocScanner, start: number, name: Word, isOptional: boolean, type: TypeNode): Tag {
  return d.add(0, {
    kind: Kind.ParamTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    name,
    isOptional,
    type,
  });
}

/** Parses what follows a comma, unless that is the rest of a sentence. */
function parseAfterComma<T>(
  d: DocScanner,
  followsName: boolean,
  parse: (d: DocScanner) => T | undefined,
): T | undefined {
  if (d.peek() !== Char.Comma) return undefined;
  return d.attempt(() =>
    d.accept(Char.Comma) && d.peek() !== END && !seesClause(d, followsName) ? parse(d) : undefined,
  );
}

function parseReturn(d: DocScanner, start: number, kind: Kind.ReturnTag | Kind.ReturnOverloadTag): Tag | undefined {
  // The second tag is prose to LuaLS, and so must not draw a warning.
  if (kind === Kind.ReturnOverloadTag && !startsType(d)) return undefined;
  const results: Slot[] = [];
  for (
    let slot: Slot | undefined = parseResult(d);
    slot;
    slot = parseAfterComma(d, slot.name !== undefined, parseResult)
  ) {
    results.push(slot);
  }
  return d.add(0, {
    kind,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    results,
  });
}

function parseResult(d: DocScanner): Slot {
  const mark = d.mark();
  const start = d.start();
  const dots = d.acceptMatch(BARE_DOTS);
  if (dots) {
    const hasType = d.match(/[a-z]/y) !== undefined && !plainWord(d);
    return addSlot(d, mark, start, dots, false, hasType ? d.attempt(parseType) : undefined);
  }
  if (!startsType(d)) {
    const type = parseTagType(d, "luadoc-miss-type-name");
    return addSlot(d, mark, type.start, undefined, false, type);
  }
  const head = parseType(d);
  const name = seesConnective(d) ? undefined : d.acceptMatch(RESULT_NAME);
  const isOptional = name !== undefined && d.touching() === Char.Question && d.accept(Char.Question);
  return addSlot(d, mark, start, name, isOptional, d.peek() === Char.Comma ? head : withMemberLines(d, head));
}

function parseTypeTag(d: DocScanner, start: number): Tag {
  const types: TypeNode[] = [];
  for (
    let type: TypeNode | undefined = parseTagType(d, "luadoc-miss-type-name");
    type;
    type = parseAfterComma(d, false, parseType)
  ) {
    types.push(type);
  }
  return d.add(0, {
    kind: Kind.TypeTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    types,
  });
}

function parseGeneric(d: DocScanner, start: number): Tag {
  const typeParameters: TypeParameterNode[] = [];
  for (let next = parseTypeParameter(d); next; next = parseAfterComma(d, false, parseTypeParameter))
    typeParameters.push(next);
  return d.add(0, {
    kind: Kind.GenericTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    typeParameters,
  });
}

function parseOverload(d: DocScanner, start: number): Tag | undefined {
  if (!d.match(/\(?(?:(?:async|sync)[ \t]+)?fun\b/y)) return d.fail("luadoc-miss-fun-after-overload", "`fun(...)`");
  const type = parseType(d);
  return d.add(0, {
    kind: Kind.OverloadTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    type,
    owner: undefined,
  });
}

function parseCast(d: DocScanner, start: number): Tag | undefined {
  // emmylua lets `--[[@cast -?]]` follow an expression. That has no effect here, but is no fault.
  if (d.peek() === Char.Minus || d.peek() === Char.Plus) return undefined;
  const name = d.expectName("luadoc-miss-local-name", "the name of a variable");
  if (!name) return undefined;
  const steps: CastStep[] = [];
  for (let step: CastStep | undefined = parseCastStep(d); step; step = parseAfterComma(d, false, parseCastStep))
    steps.push(step);
  return d.add(0, {
    kind: Kind.CastTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    name,
    steps,
  });
}

function parseCastStep(d: DocScanner): CastStep {
  if (!d.accept(Char.Plus) && !d.accept(Char.Minus)) return { mode: "replace", type: parseType(d) };
  const mode = d.text.charCodeAt(d.end - 1) === Char.Plus ? "add" : "remove";
  return { mode, type: d.accept(Char.Question) ? undefined : parseType(d) };
}

function parseReturnCast(d: DocScanner, start: number): Tag | undefined {
  const name = d.acceptName();
  if (!name) return undefined;
  const whenTrue = parseCastStep(d);
  const whenFalse = d.acceptWord("else") ? parseCastStep(d) : undefined;
  return d.add(0, {
    kind: Kind.ReturnCastTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    name,
    whenTrue,
    whenFalse,
  });
}

function parseAs(d: DocScanner, start: number): Tag {
  const type = parseType(d);
  return d.add(0, {
    kind: Kind.AsTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    type,
  });
}

function parseCallTypeArguments(d: DocScanner, start: number): Tag | undefined {
  const types = d.attempt(parseTypeArguments);
  return (
    types &&
    d.add(0, {
      kind: Kind.TypeArgumentsTag,
      id: d.nextId,
      tree: d.tree,
      parent: undefined,
      start,
      end: d.end,
      descriptionEnd: d.lineEnd,
      types,
    })
  );
}
