import type { TextChange } from "../../../project/rewritten-text.ts";
import { type Context, fileOf } from "../../../semantic/context.ts";
import { printType } from "../../../semantic/display.ts";
import type { Node } from "../../../syntax/ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import type { FileSpan } from "../../symbols/file-span.ts";
import { declarersOf } from "../../symbols/identity.ts";
import { type Found, occurrencesLike } from "../../symbols/search.ts";
import type { MemberSymbol, Occurrence } from "../../symbols/symbol.ts";
import {
  labelConflict,
  lineOf,
  localConflict,
  memberConflict,
  typeConflict,
  typeParameterConflict,
} from "./conflicts.ts";
import { type Family, familyOf } from "./family.ts";
import { environmentFault, identifierFault, metamethodFault, quotedKeyFault, typeNameFault } from "./names.ts";

export interface Edit extends FileSpan, TextChange {}

export type Renaming = { readonly edits: readonly Edit[] } | { readonly refusal: string };

/** The name as this occurrence spells it, which for a type may be only a part of its whole name. */
export function writtenName({ node, start, end, symbol }: Occurrence): string {
  if (symbol.kind !== "type") return symbol.name;
  return node.kind === Kind.String ? node.value : node.tree.text.slice(start, end);
}

function libraryFault(cx: Context, name: string, nodes: Iterable<Node>): string | undefined {
  const foreign = [...nodes].find((node) => fileOf(cx, node).origin !== "workspace");
  if (!foreign) return undefined;
  if (fileOf(cx, foreign).origin === "builtin") return `\`${name}\` belongs to a built-in library.`;
  return `\`${name}\` belongs to a library (${lineOf(cx, foreign)}).`;
}

function ownFault({ symbol }: Occurrence): string | undefined {
  const { name } = symbol;
  switch (symbol.kind) {
    case "module":
      return "To rename a module, rename its file.";
    case "local":
      if (name === "self" && symbol.local.binding.parent?.kind === Kind.Function)
        return "`self` names the object of a method and cannot be renamed.";
      return name === "..." ? "`...` has no name to change." : environmentFault(name);
    case "member":
      if (symbol.members.length === 0) return `Nothing declares \`${name}\`, so its other uses are not known.`;
      return metamethodFault(name);
    default:
      return undefined;
  }
}

/** Why the name cannot be changed at all, if so. */
export function renameObstacle(cx: Context, origin: Occurrence): string | undefined {
  const { node, symbol } = origin;
  return ownFault(origin) ?? libraryFault(cx, symbol.name, [...declarersOf(cx, symbol), node]);
}

function replacing(uses: readonly Found[], text: string, refusal: string | undefined): Renaming {
  return refusal ? { refusal } : { edits: uses.map(({ file, start, end }) => ({ file, start, end, text })) };
}

function dictatedFault(cx: Context, name: string, { dictator }: Family): string | undefined {
  return dictator && `\`${printType(cx, dictator)}\` demands the string \`"${name}"\`, whose other uses are not known.`;
}

function renameMember(cx: Context, origin: Occurrence, symbol: MemberSymbol, name: string): Renaming {
  const family = familyOf(cx, origin, symbol);
  const isQuoted = family.occurrences.every(({ node }) => node.kind === Kind.String || node.kind === Kind.LiteralType);
  const refusal =
    (isQuoted ? quotedKeyFault(name) : identifierFault(name, origin.node.tree.dialect)) ??
    metamethodFault(name) ??
    libraryFault(cx, symbol.name, family.declarations) ??
    dictatedFault(cx, symbol.name, family) ??
    memberConflict(cx, symbol, family, name);
  return replacing(family.occurrences, name, refusal);
}

/** What a namespace or a backtick generic puts round the written name of a type. */
function impliedParts(use: Occurrence): { prefix: string; suffix: string } {
  const { name } = use.symbol;
  const written = writtenName(use);
  const start = name.lastIndexOf(written);
  return { prefix: name.slice(0, start), suffix: name.slice(start + written.length) };
}

function renameType(cx: Context, origin: Occurrence, written: string): Renaming {
  const implied = impliedParts(origin);
  const name = implied.prefix + written + implied.suffix;
  const edits: Edit[] = [];
  for (const use of occurrencesLike(cx, origin)) {
    const { prefix, suffix } = impliedParts(use);
    const text = name.slice(prefix.length, name.length - suffix.length);
    const isSpellable = text !== "" && prefix + text + suffix === name;
    const refusal =
      typeNameFault(name) ??
      (isSpellable
        ? typeConflict(cx, use, name, text)
        : `At ${lineOf(cx, use.node)} the name has to be of the form \`${prefix}NAME${suffix}\`.`);
    if (refusal) return { refusal };
    edits.push({ file: use.file, start: use.start, end: use.end, text });
  }
  return { edits };
}

function conflictOf(cx: Context, { symbol }: Occurrence, uses: readonly Found[], name: string): string | undefined {
  if (symbol.kind === "local") return environmentFault(name) ?? localConflict(cx, symbol.local, uses, name);
  if (symbol.kind === "label") return labelConflict(cx, symbol.label, name);
  return symbol.kind === "typeParameter" ? typeParameterConflict(cx, symbol.parameter, uses, name) : undefined;
}

/** Changes a name wherever it is used, or says why that would change what the code means. */
export function rename(cx: Context, origin: Occurrence, name: string): Renaming {
  const { node, symbol } = origin;
  const refusal = renameObstacle(cx, origin);
  if (refusal) return { refusal };
  if (name === writtenName(origin)) return { edits: [] };
  if (symbol.kind === "member") return renameMember(cx, origin, symbol, name);
  if (symbol.kind === "type") return renameType(cx, origin, name);
  const uses = occurrencesLike(cx, origin);
  return replacing(uses, name, identifierFault(name, node.tree.dialect) ?? conflictOf(cx, origin, uses, name));
}
