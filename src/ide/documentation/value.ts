/** A variable or a member as hover and completion describe it. */
import type { Local } from "../../binder/bound-file.ts";
import { initialValue } from "../../binder/paths.ts";
import { boundOf, type Context } from "../../semantic/context.ts";
import { accessedMembers, deprecationOf } from "../../semantic/members/access.ts";
import { docOf } from "../../semantic/members/declarations.ts";
import { globalSeenFrom } from "../../semantic/members/globals.ts";
import { declarationsInForce } from "../../semantic/members/member-type.ts";
import type { Binding, Expression } from "../../syntax/ast.ts";
import type { DeprecatedTag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { dottedName, findTag } from "../../syntax/queries.ts";
import { printKey } from "../../types/print.ts";
import type { Declaration, Member, Signature, Type } from "../../types/type.ts";

export interface NamedValue {
  readonly role: "local" | "parameter" | "global" | "field";
  readonly name: string;
  /** What a field is written after: its class or its table. */
  readonly owner: string | undefined;
  readonly type: Type;
  readonly declarations: readonly (Declaration | Binding)[];
  readonly deprecation: DeprecatedTag | "version" | undefined;
  /** Where it is called: the signatures that the call means, each with its instance. */
  readonly called?: ReadonlyMap<Signature, Signature>;
  /** Whether it is written after a colon; undefined where it is not written at all. */
  readonly isMethod?: boolean;
}

/** The members that an expression reads. */
export function membersReadBy(cx: Context, expression: Expression | undefined): Member[] {
  if (expression?.kind === Kind.Member || expression?.kind === Kind.Index) return accessedMembers(cx, expression);
  if (expression?.kind !== Kind.Name || boundOf(cx, expression).localOf[expression.id]) return [];
  const member = globalSeenFrom(cx, expression.name, expression);
  return member ? [member] : [];
}

export function localValue(cx: Context, local: Local, type: Type): NamedValue {
  const { binding, kind, name } = local;
  // `local api = vim.api` is another name for what is documented there.
  const aliased = local.writes.length === 0 ? membersReadBy(cx, initialValue(local)) : [];
  return {
    role: kind === "parameter" || kind === "self" ? "parameter" : "local",
    name,
    owner: undefined,
    type,
    declarations: [binding, ...aliased.flatMap(declarationsInForce)],
    deprecation: findTag(docOf(binding), Kind.DeprecatedTag),
  };
}

export function globalValue(cx: Context, name: string, member: Member | undefined, type: Type): NamedValue {
  return { ...fieldValue(cx, name, member ? [member] : [], type), role: "global", owner: undefined };
}

function ownerName(member: Member | undefined, object: Expression | undefined): string | undefined {
  const path = object && dottedName(object);
  const [first] = member?.declarations ?? [];
  const declared = first?.kind === Kind.Member ? dottedName(first.object) : undefined;
  // The class of a library, such as `mathlib`, is not the name by which people know it.
  return path !== undefined && path === declared && path !== "self" ? path : (member?.owner?.name ?? path ?? declared);
}

/** `members` are what the key means in each part of a union. */
export function fieldValue(
  cx: Context,
  key: Member["key"],
  members: readonly Member[],
  type: Type,
  object?: Expression,
): NamedValue {
  const [first] = members;
  const isDeprecated = members.every((member) => deprecationOf(cx, member));
  return {
    role: "field",
    name: printKey(key),
    owner: ownerName(first, object),
    type,
    declarations: members.flatMap(declarationsInForce),
    deprecation: first && isDeprecated ? deprecationOf(cx, first) : undefined,
  };
}
