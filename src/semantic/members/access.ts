import { visibilityByName } from "../../config/name-patterns.ts";
import type { SourceFile } from "../../project/program.ts";
import type { FunctionExpression, IndexExpression, MemberExpression, Node } from "../../syntax/ast.ts";
import type { ClassTag, DeprecatedTag, Visibility } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import type { Key } from "../../syntax/queries.ts";
import { accessKey, targetOf } from "../../syntax/queries.ts";
import { type Declaration, type Member, TypeKind } from "../../types/type.ts";
import { classTagOfMethod, classTagOfVariable } from "../annotations/scope.ts";
import { classOfTag } from "../annotations/symbols.ts";
import { type Context, fileOf, memo } from "../context.ts";
import { asAncestor } from "./ancestry.ts";
import { assignedValue, isForThisVersion, isSelfAssignment, tagsOf } from "./declarations.ts";
import { findMembers } from "./lookup.ts";

/** The members that `a.b` or `a["b"]` may be. */
export function accessedMembers(cx: Context, access: MemberExpression | IndexExpression): Member[] {
  const key = accessKey(access);
  return key === undefined ? [] : findMembers(cx, cx.typeOf(access.object), key);
}

/** `internal` members are for their own library. */
export type Reach = Visibility | "internal";

const restrictions = new Set(["private", "protected", "package", "internal", "public"]);

function statedReach(declaration: Declaration): Reach | undefined {
  if (declaration.kind === Kind.FieldTag && declaration.visibility) return declaration.visibility;
  const tag = tagsOf(declaration).find((each) => each.kind === Kind.FlagTag && restrictions.has(each.flag));
  return tag?.kind === Kind.FlagTag ? (tag.flag as Reach) : undefined;
}

export const reachOf = memo((cx, member: Member): Reach => {
  for (const declaration of member.declarations) {
    const reach = statedReach(declaration);
    if (reach) return reach;
  }
  return (member.owner && typeof member.key === "string" && visibilityByName(cx.settings, member.key)) || "public";
});

/** `Class.method = wrap(function(self) end)` */
function classTagOfWrapped(cx: Context, { parent }: FunctionExpression): ClassTag | undefined {
  const target = parent?.kind === Kind.Call ? targetOf(parent) : undefined;
  return target?.kind === Kind.Member ? classTagOfVariable(cx, target.object) : undefined;
}

/** Whether code at `from` may use the member; `object` is the expression that it is reached through. */
export function isVisible(cx: Context, member: Member, from: Node, object?: MemberExpression["object"]): boolean {
  const reach = reachOf(cx, member);
  if (reach === "public") return true;
  const file = fileOf(cx, from);
  const homes = member.declarations.map((declaration) => fileOf(cx, declaration));
  if (reach === "internal") return homes.some((home) => home.root === file.root);
  const { owner } = member;
  // A table that is no class has only its file to go by, and no subclasses to tell from strangers.
  if (reach === "package" || !owner) return homes.includes(file) || (!owner && reach !== "package");
  const tags = [object && classTagOfVariable(cx, object)];
  for (let at: Node | undefined = from; at; at = at.parent)
    if (at.kind === Kind.Function) tags.push(classTagOfMethod(cx, at) ?? classTagOfWrapped(cx, at));
  return tags.some((tag) => {
    const type = tag && classOfTag(cx, tag);
    return (
      type?.kind === TypeKind.Class &&
      (reach === "private" ? type.symbol === owner : asAncestor(cx, type, owner) !== undefined)
    );
  });
}

export function deprecatedTagOf(declaration: Declaration): DeprecatedTag | undefined {
  return tagsOf(declaration).find((tag) => tag.kind === Kind.DeprecatedTag);
}

/** `@deprecated` over `A.f = A.f`, by which a project marks what another declares. */
export function isDeprecationMark(declaration: Declaration): boolean {
  if (declaration.kind !== Kind.Member && declaration.kind !== Kind.Name) return false;
  const value = assignedValue(declaration);
  return (
    value?.kind === declaration.kind && value.name === declaration.name && deprecatedTagOf(declaration) !== undefined
  );
}

const spelledMark = /@deprecated\b(?:.*\r?\n\s*--)*?.*\r?\n\s*([\w.]+) *= *\1\b/;

/** Kept across edits, so that a keystroke scans one file. */
const markScans = new WeakMap<SourceFile, { readonly text: string; readonly mayHaveMarks: boolean }>();

function mayHaveMarks(file: SourceFile): boolean {
  const { text } = file;
  let scan = markScans.get(file);
  if (scan?.text !== text) {
    scan = { text, mayHaveMarks: text.includes("@deprecated") && spelledMark.test(text) };
    markScans.set(file, scan);
  }
  return scan.mayHaveMarks;
}

/** A mark may reach its member by any way, such as through `require`. */
const marksByName = memo((cx, _all: null) => {
  const marks = new Map<Key, MemberExpression[]>();
  for (const { owner } of flatMapped(cx.program.workspaceFiles().filter(mayHaveMarks), ({ tree }) => tree.docBlocks)) {
    const target = owner?.kind === Kind.Assign ? owner.targets[0] : undefined;
    if (target?.kind === Kind.Member && isSelfAssignment(target) && deprecatedTagOf(target))
      marks.set(target.name, [...(marks.get(target.name) ?? []), target]);
  }
  return marks;
});

/** Why a member should not be used: a `@deprecated` tag, or that it is for other Lua versions. */
export const deprecationOf = memo((cx, member: Member): DeprecatedTag | "version" | undefined => {
  const { declarations } = member;
  const isOfMember = (mark: MemberExpression) =>
    accessedMembers(cx, mark).some((each) => each.declarations[0] === declarations[0]);
  const mark = marksByName(cx, null).get(member.key)?.find(isOfMember);
  if (mark) return deprecatedTagOf(mark);
  const current = declarations.filter(isForThisVersion);
  if (current.length === 0) return declarations.length > 0 ? "version" : undefined;
  const binding = current.find((each) =>
    each.kind === Kind.FieldTag ? deprecatedTagOf(each) : deprecatedTagOf(each)?.isFinal || isDeprecationMark(each),
  );
  if (binding) return deprecatedTagOf(binding);
  const definitions = current.filter((each) => each.kind !== Kind.FieldTag);
  const [first] = definitions;
  return first && definitions.every(deprecatedTagOf) ? deprecatedTagOf(first) : undefined;
});
