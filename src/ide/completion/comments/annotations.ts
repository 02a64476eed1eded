/** Completion in comments, by the text before the word. */
import { catalogue } from "../../../rules/catalogue/codes.ts";
import { explanationOf } from "../../../rules/catalogue/explain.ts";
import { findTypeParameter } from "../../../semantic/annotations/scope.ts";
import { symbolSeenFrom } from "../../../semantic/annotations/symbols.ts";
import { paramTagOf } from "../../../semantic/functions/parameters.ts";
import { keysOf } from "../../../semantic/members/lookup.ts";
import type { Node } from "../../../syntax/ast.ts";
import type { DocBlock } from "../../../syntax/doc-ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import { primitivesByName } from "../../../types/primitives.ts";
import { ownersNamed } from "../../symbols/keyed-types.ts";
import type { Cursor } from "../cursor.ts";
import { type Completion, type CompletionKind, Rank } from "../item.ts";
import { moduleItems } from "../modules.ts";
import { visibleLocals } from "../names.ts";
import { declaredTypeItems } from "../type-names.ts";
import { signatureBlockItems } from "./signature-block.ts";
import { tagItems } from "./tags.ts";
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

/** `Order.GUARD` and `Class.field`. */
function memberTypeItems({ cx, node, typed }: Cursor): Completion[] {
  const owner = typed.slice(0, Math.max(0, typed.lastIndexOf(".")));
  const symbol = owner ? symbolSeenFrom(cx, owner, node) : undefined;
  const keys = symbol ? ownersNamed(cx, symbol).flatMap((type) => keysOf(cx, cx.expand(type))) : [];
  return plain(
    keys.flatMap((key) => (typeof key === "string" ? `${owner}.${key}` : [])),
    "enumMember",
    Rank.Far,
  );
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

function codeItems(): Completion[] {
  return plain(catalogue.keys(), "value").map((item) => ({
    ...item,
    describe: () => explanationOf(item.label)?.summary ?? "",
  }));
}

function modeItems(): Completion[] {
  return plain(["disable-next-line", "disable-line", "disable", "enable"]);
}

function localItems(cursor: Cursor): Completion[] {
  return plain(
    visibleLocals(cursor).map(({ name }) => name),
    "variable",
  );
}

/** The first pattern that fits the text between the comment's opening and the word decides. */
const positions: readonly (readonly [RegExp, (cursor: Cursor) => Completion[]])[] = [
  [/^@$/, tagItems],
  [/^@(?:param|return_cast)\s+$/, parameterItems],
  [/^@cast\s+$/, localItems],
  [/^@diagnostic\s+$/, modeItems],
  [/^@diagnostic\s+[\w-]+\s*:(?:\s*[\w-]+\s*,)*\s*$/, codeItems],
  [/^@module\s+["']$/, moduleItems],
  [/^@field\s+$/, () => plain(["private", "protected", "package", "public"])],
  [/^@(?:class|interface)\s+\((?:\w+,\s*)*$/, () => plain(["exact", "partial"])],
  [/^@enum\s+\($/, () => plain(["key"])],
  [/^@see\s+$/, (cursor) => [...localItems(cursor), ...declaredTypeItems(cursor)]],
];

/** Where the word starts: the names of types, codes and modules have dots and dashes in them. */
export function annotationWordStart(text: string, commentStart: number, offset: number): number {
  return offset - (/\w[\w./-]*$/.exec(text.slice(commentStart, offset))?.[0].length ?? 0);
}

export function annotationItems(cursor: Cursor, commentStart: number): Completion[] {
  const { file, node, start, typed } = cursor;
  const before = file.text.slice(commentStart, start);
  const func = blockOf(node)?.func;
  if (/^--- ?$/.test(before) && typed === "") {
    const isBare = file.text.slice(start, file.lines.lineEnd(file.lines.lineOf(start))).trim() === "";
    return func && isBare ? signatureBlockItems(cursor, func) : [];
  }
  const head = /^(?:---|--\[=*\[)\s*([@|].*)$/.exec(before)?.[1];
  if (head === undefined) return [];
  const [, items] = positions.find(([pattern]) => pattern.test(head)) ?? [];
  return items?.(cursor) ?? (isTypePosition(head) ? typeItems(cursor) : []);
}
