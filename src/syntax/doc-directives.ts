// The tags that hold no type.
import { Char } from "./chars.ts";
import { cleanDescription } from "./comments.ts";
import type { AttributeTag, DiagnosticTag, Flag, Tag, Word } from "./doc-ast.ts";
import type { DocScanner } from "./doc-scanner.ts";
import type { Features } from "./features.ts";
import { Kind } from "./kind.ts";

const DIAGNOSTIC_MODES: readonly DiagnosticTag["mode"][] = ["disable", "enable", "disable-line", "disable-next-line"];
const VERSION_RANGE = /(?:[<>]=?[ \t]*)?(?:Lua[ \t]*)?\w[\w.]*/y;

export function addFlag(d: DocScanner, start: number, flag: Flag): Tag {
  return d.leaf({
    kind: Kind.FlagTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    flag,
  });
}

export function parseDeprecated(d: DocScanner, start: number): Tag {
  const isFinal = d.acceptSymbol("(final)");
  return addDeprecated(d, start, isFinal, cleanDescription(d.restOfLine()), d.lineEnd);
}

function addDeprecated(d: DocScanner, start: number, isFinal: boolean, message: string, descriptionEnd: number): Tag {
  return d.leaf({
    kind: Kind.DeprecatedTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd,
    isFinal,
    message,
  });
}

export function parseDiagnostic(d: DocScanner, start: number): Tag | undefined {
  const modes = "`disable`, `enable`, `disable-line` or `disable-next-line`";
  const word = d.expectName("luadoc-miss-diag-mode", modes);
  const mode = DIAGNOSTIC_MODES.find((known) => known === word?.text);
  if (word && !mode)
    d.report("luadoc-error-diag-mode", `Expected ${modes}, but found \`${word.text}\`.`, word.start, word.end);
  if (!mode) return undefined;
  const codes: Word[] = [];
  for (let more = d.accept(Char.Colon); more; more = d.accept(Char.Comma)) {
    const code = d.expectName("luadoc-miss-diag-name", "a diagnostic code");
    if (code) codes.push(code);
  }
  return d.leaf({
    kind: Kind.DiagnosticTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    mode,
    codes,
  });
}

export function parseModule(d: DocScanner, start: number): Tag | undefined {
  // LDoc has a `@module` of its own, with a bare name.
  if (d.match(/\w/y)) return undefined;
  return addNamed(
    d,
    Kind.ModuleTag,
    start,
    d.acceptString() ?? d.fail("luadoc-miss-module-name", "a module name in quotes"),
  );
}

export function addNamed(
  d: DocScanner,
  kind: Kind.ModuleTag | Kind.NamespaceTag | Kind.UsingTag,
  start: number,
  name: Word | undefined,
): Tag | undefined {
  return (
    name &&
    d.leaf({ kind, id: d.nextId, tree: d.tree, parent: undefined, start, end: d.end, descriptionEnd: d.lineEnd, name })
  );
}

export function parseMeta(d: DocScanner, start: number): Tag {
  const written = (d.acceptString() ?? d.acceptMatch(/\w[\w./-]*/y))?.text;
  const name = written === "no-require" ? "_" : written;
  return d.leaf({
    kind: Kind.MetaTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    name,
  });
}

export function parseSee(d: DocScanner, start: number): Tag {
  const name = d.match(/\w+:\/\//y) ? undefined : d.acceptMatch(/\w+(?:[.:#-]\w+)*/y);
  return d.leaf({
    kind: Kind.SeeTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    name,
  });
}

export function parseSource(d: DocScanner, start: number): Tag | undefined {
  d.peek();
  const text = d.restOfLine().trimEnd();
  if (!text) return undefined;
  d.take(text.length);
  const place = /:(\d+)(?::(\d+))?$/.exec(text);
  const [line, column] = [place?.[1], place?.[2]].map((digits) => (digits === undefined ? undefined : Number(digits)));
  const path = text.slice(0, place?.index);
  return d.leaf({
    kind: Kind.SourceTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    path,
    line,
    column,
  });
}

export function parseVersion(d: DocScanner, start: number): Tag {
  const verdicts: (boolean | undefined)[] = [];
  do {
    const range = d.acceptMatch(VERSION_RANGE) ?? d.fail("luadoc-miss-version", "a Lua version");
    if (range) verdicts.push(holdsVersion(range.text, d.features));
  } while (d.accept(Char.Comma));
  const applies = verdicts.includes(true) || !verdicts.includes(false);
  return d.leaf({
    kind: Kind.VersionTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end: d.end,
    descriptionEnd: d.lineEnd,
    applies,
  });
}

/** Undefined where the range names no version of Lua, as in a library's own `@version 1.2`. */
function holdsVersion(range: string, { minor, isJit }: Features): boolean | undefined {
  const parts = /^([<>]?)=?\s*(?:Lua\s*)?(?:5\.(\d)|JIT)$/i.exec(range);
  if (!parts) return undefined;
  const [, comparison, digit] = parts;
  const bound = Number(digit ?? 1);
  if (comparison) return comparison === ">" ? minor >= bound : minor <= bound;
  return digit ? minor === bound : isJit;
}

/** `@[name(args), other]` */
export function parseAttributeList(d: DocScanner, start: number): Tag[] | undefined {
  return d.attempt(() => {
    let isFirst = true;
    return d.list(Char.CloseBracket, false, () => {
      const name = d.acceptName();
      const tagStart = isFirst ? start : name?.start;
      isFirst = false;
      return name && parseAttribute(d, tagStart ?? start, name);
    });
  });
}

function parseAttribute(d: DocScanner, start: number, name: Word): Tag {
  const args =
    d.peek() === Char.OpenParen ? d.list(Char.CloseParen, false, parseArgument).map(({ value }) => value) : [];
  const { end } = d;
  if (name.text === "deprecated") return addDeprecated(d, start, false, String(args[0] ?? ""), end);
  return d.leaf({
    kind: Kind.AttributeTag,
    id: d.nextId,
    tree: d.tree,
    parent: undefined,
    start,
    end,
    descriptionEnd: end,
    name,
    args,
  });
}

function parseArgument(d: DocScanner): { value: AttributeTag["args"][number] } {
  const literal = d.acceptString()?.text ?? d.acceptNumber();
  if (literal !== undefined) return { value: literal };
  const word = d.acceptName()?.text;
  if (word === "true" || word === "false") return { value: word === "true" };
  return { value: word === "nil" ? undefined : word };
}
