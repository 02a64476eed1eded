import type { Expression, FunctionExpression, MemberExpression, TableField } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { fieldKey, type Key, targetOf } from "../../syntax/queries.ts";
import { unionMembers } from "../../types/primitives.ts";
import { type Member, type Type, TypeKind } from "../../types/type.ts";
import { classTagOfMethod } from "../annotations/scope.ts";
import { classOfTag } from "../annotations/symbols.ts";
import type { Context } from "../context.ts";
import { ancestralMember, classBases } from "../members/classes.ts";
import { definedFunction, hasSignatureTags } from "../members/declarations.ts";
import { findMember } from "../members/lookup.ts";
import { declaredMemberType } from "../members/member-type.ts";
import { inheritedMember, memberOfAny, objectOfLiteral } from "../members/objects.ts";

/** A subclass's constructor takes what it likes. */
const constructorNames = new Set<Key>([
  "new",
  "New",
  "init",
  "_init",
  "__init",
  "initialize",
  "constructor",
  "ctor",
  "create",
]);

export function takesSelf(func: FunctionExpression): boolean {
  return func.self !== undefined || func.parameters[0]?.name === "self";
}

/** Where a function is stored as a member. */
interface MemberSite {
  readonly target: MemberExpression | TableField;
  readonly owner: Type;
  readonly key: Key;
}

function tableOf(cx: Context, func: FunctionExpression, table: Expression): Type | undefined {
  const tag = classTagOfMethod(cx, func);
  return tag ? classOfTag(cx, tag) : table.kind === Kind.Table ? objectOfLiteral(cx, table) : undefined;
}

function memberSiteOf(cx: Context, func: FunctionExpression): MemberSite | undefined {
  const target = targetOf(func);
  if (target?.kind === Kind.Member) {
    const [owner] = unionMembers(cx.typeOf(target.object));
    return owner && { target, owner, key: target.name };
  }
  if (target?.kind !== Kind.TableField || target.parent?.kind !== Kind.Table || target.position > 0) return undefined;
  const key = fieldKey(target);
  const owner = tableOf(cx, func, target.parent);
  return key !== undefined && owner ? { target, owner, key } : undefined;
}

function parentMember(cx: Context, { owner, key }: MemberSite): Member | undefined {
  if (owner.kind === TypeKind.Object) return inheritedMember(cx, owner, key);
  if (owner.kind !== TypeKind.Class) return undefined;
  return ancestralMember(cx, owner, key) ?? memberOfAny(cx, unionMembers(classBases(cx, owner.symbol)), key);
}

/** The member of a parent, or of the object's class, that a function takes the place of. */
export function overriddenMember(cx: Context, func: FunctionExpression): Member | undefined {
  const site = memberSiteOf(cx, func);
  const member = site && findMember(cx, site.owner, site.key);
  if (!site || !member) return undefined;
  return member.declarations.includes(site.target) ? parentMember(cx, site) : member;
}

/** The type that a function stored as a member has to have: that of its `@field`, or of what it replaces. */
export function implementedType(cx: Context, func: FunctionExpression): Type | undefined {
  const site = memberSiteOf(cx, func);
  const member = site && findMember(cx, site.owner, site.key);
  if (!site || !member) return undefined;
  const declared = declaredMemberType(cx, member);
  if (declared) return declared;
  const replaced = member.declarations
    .map(definedFunction)
    .some((other) => other && other !== func && hasSignatureTags(other));
  if (!member.declarations.includes(site.target) || (replaced && !hasSignatureTags(func)))
    return cx.typeOfMember(member);
  const parent = constructorNames.has(site.key) ? undefined : parentMember(cx, site);
  if (!parent) return undefined;
  return takesSelf(func) ? cx.typeOfMember(parent) : declaredMemberType(cx, parent);
}
