/** Completion in comments, by the text before the word. */

import { catalogue } from "../../../rules/catalogue/codes.ts";
import { explanationOf } from "../../../rules/catalogue/explain.ts";
import { findTypeParameter } from "../../../semantic/annotations/scope.ts";
import { symbolSeenFrom } from "../../../semantic/annotations/symbols.ts";
import type { Context } from "../../../semantic/context.ts";
import { paramTagOf } from "../../../semantic/functions/parameters.ts";
import { globalSeenFrom } from "../../../semantic/members/globals.ts";
import { readMember } from "../../../semantic/members/indexing.ts";
import { keysOf } from "../../../semantic/members/lookup.ts";
import type { Node } from "../../../syntax/ast.ts";
import type { DocBlock } from "../../../syntax/doc-ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import { primitivesByName, unknownType } from "../../../types/primitives.ts";
import type { Type } from "../../../types/type.ts";
import { explainTag, tagNames } from "../../documentation/tags.ts";
import { keyOwners } from "../../symbols/key-strings.ts";
import { ownersNamed } from "../../symbols/keyed-types.ts";
import type { Cursor } from "../cursor.ts";
import { type Completion, type CompletionKind, Rank } from "../item.ts";
import { moduleItems } from "../modules.ts";
import { visibleLocals } from "../names.ts";
import { declaredTypeItems } from "../type-names.ts";
import { signatureBlockItems } from "./signature-block.ts";
import { isTypePosition } from "./type-position.ts";

function plain(labels: Iterable<string>, kind: CompletionKind = "keyword", rank = Rank.Near): Completion[] {
  return [...labels].map((label) => ({ label, kind, rank }));
}

function blockOf(node: Node | undefined): DocBlock | undefined {
  return !node || node.kind === Kind.DocBlock ? node : blockOf(node.parent);
}

/** Those without a tag come first. */
function parameterItems({ node, start }: Cursor): Completion[] {
  const { func, owner } = blockOf(node) ?? {};
  if (owner?.kind === Kind.GenericFor)
    return plain(
      owner.names.map(({ name }) => name),
      "variable",
    );
  if (!func) return [];
  return [...func.parameters, ...(func.vararg ? [func.vararg] : []), ...(func.self ? [func.self] : [])].map(
    (binding) => {
      const tag = paramTagOf(func, binding);
      const isDone = binding === func.self || (tag !== undefined && tag.name.start !== start);
      return { label: binding.name, kind: "variable", rank: isDone ? Rank.Unlikely : Rank.Expected };
    },
  );
}

function namedKeys(cx: Context, owners: readonly Type[]): string[] {
  return owners.flatMap((type) => keysOf(cx, cx.expand(type))).filter((key) => typeof key === "string");
}

/** The word that an item replaces is the whole path, of which the menu shows only the last key. */
function keysAfter(owner: string, keys: readonly string[], kind: CompletionKind): Completion[] {
  return plain(keys, kind).map((item) => ({
    ...item,
    text: `${owner}.${item.label}`,
    filter: `${owner}.${item.label}`,
  }));
}

/** `Order.GUARD` and `Class.field`. */
function memberTypeItems({ cx, node, typed }: Cursor): Completion[] {
  const owner = typed.slice(0, Math.max(0, typed.lastIndexOf(".")));
  const symbol = owner ? symbolSeenFrom(cx, owner, node) : undefined;
  const keys = symbol ? namedKeys(cx, ownersNamed(cx, symbol)) : [];
  return keysAfter(owner, keys, "enumMember").map((item) => ({ ...item, rank: Rank.Far }));
}

function typeItems(cursor: Cursor): Completion[] {
  const generics: string[] = [];
  findTypeParameter(cursor.cx, cursor.node, ({ name }) => {
    generics.push(name.text);
    return false;
  });
  const builtIn = [...primitivesByName.keys(), "fun", "true", "false", "self", "never", "keyof"];
  return [
    ...plain(generics, "typeParameter"),
    ...plain(builtIn, "keyword", Rank.Keyword),
    ...declaredTypeItems(cursor),
    ...memberTypeItems(cursor),
  ];
}

function tagItems(): Completion[] {
  return plain(tagNames).map((item) => ({ ...item, describe: () => explainTag(item.label) }));
}

function codeItems(): Completion[] {
  return plain(catalogue.keys(), "value").map((item) => ({
    ...item,
    describe: () => explanationOf(item.label)?.summary ?? "",
  }));
}

function modeItems(): Completion[] {
  return plain(["disable-next-line", "disable-line", "disable", "enable"]);
}

/** The locals in scope, and after `a.b.` the members of that path. */
function pathItems(cursor: Cursor): Completion[] {
  const { cx, typed } = cursor;
  const locals = visibleLocals(cursor);
  const path = typed.split(".").slice(0, -1);
  if (path.length === 0)
    return plain(
      locals.map(({ name }) => name),
      "variable",
    );
  const [rootName = "", ...keys] = path;
  const local = locals.find(({ name }) => name === rootName);
  const global = local ? undefined : globalSeenFrom(cx, rootName, cursor.node);
  const root = local ? cx.typeOfLocal(local) : global ? cx.typeOfMember(global) : unknownType;
  const owner = keys.reduce((type, key) => readMember(cx, type, key), cx.expand(root));
  return keysAfter(path.join("."), namedKeys(cx, [owner]), "field");
}

/** Between the quotes of `Unit["name"]` or `Pick<Unit, "name">`. */
function keyItems({ cx, node }: Cursor): Completion[] {
  return node.kind === Kind.LiteralType ? plain(namedKeys(cx, keyOwners(cx, node)), "field") : [];
}

const operatorNames = "add sub mul div mod pow idiv band bor bxor shl shr concat unm bnot len call".split(" ");

/** The first pattern that fits the text between the comment's opening and the word decides. */
const positions: readonly (readonly [RegExp, (cursor: Cursor) => Completion[]])[] = [
  [/^@$/, tagItems],
  [/^@(?:param|return_cast)\s+$/, parameterItems],
  [/^@cast\s+$/, pathItems],
  [/^@diagnostic\s+$/, modeItems],
  [/^@diagnostic\s+[\w-]+\s*:(?:\s*[\w-]+\s*,)*\s*$/, codeItems],
  [/^@module\s+["']$/, moduleItems],
  [/^@field\s+$/, () => plain(["private", "protected", "package", "public"])],
  [/^@(?:class|interface)\s+\((?:\w+,\s*)*$/, () => plain(["exact", "partial"])],
  [/^@enum\s+\($/, () => plain(["key"])],
  [/^@see\s+$/, (cursor) => [...pathItems(cursor), ...declaredTypeItems(cursor), ...memberTypeItems(cursor)]],
  [/^@operator\s+$/, () => plain(operatorNames)],
  [/^@version\s+(?:.*,\s*)?[<>]?$/, () => plain(["5.1", "5.2", "5.3", "5.4", "5.5", "JIT"], "value")],
  [/["']$/, keyItems],
];

/** Where the word starts: the names of types, codes and modules have dots and dashes in them. */
export function annotationWordStart(text: string, commentStart: number, offset: number): number {
  return offset - (/\w[\w./-]*$/.exec(text.slice(commentStart, offset))?.[0].length ?? 0);
}

/** On a line that goes on with the open bracket of a tag above: the text from that tag on, as one line. */
function openedHead({ file, node, start }: Cursor, before: string): string | undefined {
  const tag = /^---\s*[@|]/.test(before) ? undefined : blockOf(node)?.tags.findLast((each) => each.start < start);
  const lines = tag ? file.text.slice(tag.start, start).split(/\r?\n\s*---/) : [];
  const above = lines.slice(0, -1).join("");
  return above.split(/[{(]/).length > above.split(/[})]/).length ? lines.join(" ") : undefined;
}

export function annotationItems(cursor: Cursor, commentStart: number): Completion[] {
  const { file, node, start, typed } = cursor;
  const before = file.text.slice(commentStart, start);
  const func = blockOf(node)?.func;
  const opened = openedHead(cursor, before);
  if (opened) return isTypePosition(opened) ? typeItems(cursor) : [];
  if (/^--- ?$/.test(before) && typed === "") {
    const isBare = file.text.slice(start, file.lines.lineEnd(file.lines.lineOf(start))).trim() === "";
    return func && isBare ? signatureBlockItems(cursor, func) : [];
  }
  const head = /^(?:---|--\[=*\[)\s*([@|].*)$/.exec(before)?.[1];
  if (head === undefined) return [];
  const [, items] = positions.find(([pattern]) => pattern.test(head)) ?? [];
  return items?.(cursor) ?? (isTypePosition(head) ? typeItems(cursor) : []);
}
