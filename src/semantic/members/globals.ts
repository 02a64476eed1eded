import { pathOf } from "../../binder/paths.ts";
import type { MemberExpression, Node } from "../../syntax/ast.ts";
import type { Member, Type } from "../../types/type.ts";
import { TypeKind } from "../../types/type.ts";
import { boundOf, type Context, fileOf, memo } from "../context.ts";
import { annotationOf } from "./declarations.ts";
import { globalPlace, writesTo } from "./places.ts";
import { newMember } from "./tables.ts";

/** A global with the assignments of all files. */
export const globalMember = memo((cx, name: string): Member | undefined => {
  const place = globalPlace(cx, name);
  const writes = writesTo(cx, place);
  return writes.length > 0 ? newMember(name, writes, place) : undefined;
});

const isSeenByAll = memo((cx, member: Member) =>
  member.declarations.every((each) => cx.program.isVisibleToAll(fileOf(cx, each))),
);

const membersByDeclarations = memo((_cx, _member: Member) => new Map<string, Member>());

/** The global as one file sees it: the definitions of a test framework may be for specs alone. */
export function globalSeenFrom(cx: Context, name: string, from: Node): Member | undefined {
  const member = globalMember(cx, name);
  if (!member || isSeenByAll(cx, member)) return member;
  const user = fileOf(cx, from);
  const isVisible = (declaration: Node): boolean => cx.program.isVisibleFrom(fileOf(cx, declaration), user);
  if (member.declarations.every(isVisible)) return member;
  const declarations = member.declarations.filter(isVisible);
  if (declarations.length === 0) return undefined;
  const variants = membersByDeclarations(cx, member);
  const signature = member.declarations.map(isVisible).join();
  if (!variants.has(signature)) variants.set(signature, { ...member, declarations });
  return variants.get(signature);
}

const annotatedAt = memo((cx, globalName: string): Member | undefined => {
  const writes = writesTo(cx, globalPlace(cx, globalName)).filter((write) => annotationOf(write));
  return writes.length > 0
    ? newMember(globalName.slice(globalName.lastIndexOf(".") + 1), writes, undefined)
    : undefined;
});

/** What `@type` over `vim.g.name = ...` declares, on a global whose class admits any name. */
export function annotatedGlobalMember(cx: Context, access: MemberExpression, object: Type): Member | undefined {
  if (object.kind !== TypeKind.Class || cx.findMember(object, access.name)) return undefined;
  const globalName = pathOf(boundOf(cx, access), access)?.globalName;
  return globalName === undefined ? undefined : annotatedAt(cx, globalName);
}
